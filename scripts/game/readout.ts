import type { Stage } from '../state/stage';
import { capitalised } from './menu-entries';

function counted(count: number, things: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${things}`;
}

/** The lines of the HUD's readout. */
export function describeCounts(stage: Stage, frameRate: number, blades: number): string {
  const { player, chunks, flora, quality } = stage;
  const { companion } = stage.wildlife;
  let tiles = 0;
  let trees = 0;
  for (const layer of chunks?.ground ?? []) for (const { tile } of layer.slots) tiles += Number(tile !== null);
  for (const { tile } of chunks?.farPlants.slots ?? []) {
    for (let plant = 0; tile && plant < flora.plants.length; plant++) {
      if (flora.plants[plant].placement === 'woodland') trees += tile.starts[plant + 1] - tile.starts[plant] || 0;
    }
  }
  return [
    `${Math.round(frameRate)} fps, ${quality.name}`,
    capitalised(companion.radius > 0 ? companion.gait : player.gait),
    counted(tiles, 'tiles'),
    counted(trees, 'trees'),
    counted(blades, 'blades'),
  ].join('\n');
}
