import type { Plant } from '../../flora/plant-attributes';
import type { Edit } from '../../world/land-edits';
import { type Condition, conditionsOn } from './condition';

const edit = conditionsOn<unknown, Edit>('edits[].');
const plant = conditionsOn<unknown, Plant>('plants[].');

export const SCRIPT_CONDITIONS: Readonly<Record<string, readonly Condition[]>> = {
  chunkStreamer: [
    edit('height', 'a "kind" of "level" or "raise"', ({ item }) => item.kind === 'level' || item.kind === 'raise'),
    edit('groundType', 'a "kind" of "repaint"', ({ item }) => item.kind === 'repaint'),
  ],
  vegetation: [
    plant(
      'biome biomeThreshold aboveWater clustering patchSize spacing',
      'a "placement" of "scatter"',
      ({ item }) => item.placement === 'scatter',
    ),
  ],
};
