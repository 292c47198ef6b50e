import type { Stage } from '../../core/stage';
import { capitalised } from '../menu/sim';
import { countGroundTiles, countTrees } from '../terrain';

function counted(count: number, things: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${things}`;
}

/** The lines of the HUD's readout. */
export function describeCounts(stage: Stage, frameRate: number, blades: number): string {
  const { player, chunks, quality } = stage;
  const { companion } = stage.wildlife;
  return [
    `${Math.round(frameRate)} fps, ${quality.name}`,
    capitalised(companion.radius > 0 ? companion.gait : player.gait),
    counted(chunks ? countGroundTiles(chunks) : 0, 'tiles'),
    counted(chunks ? countTrees(chunks) : 0, 'trees'),
    counted(blades, 'blades'),
  ].join('\n');
}
