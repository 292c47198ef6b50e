import { FLAT_GROUND } from '../state/ground';
import { createHeightField } from '../world/height-field';
import { landAttributes } from '../world/land-attributes';
import { component, settingsOf } from './component';

export class ChunkStreamer extends component('chunkStreamer', landAttributes) {
  override initialize(): void {
    const land = { ...settingsOf(this, landAttributes), seed: this.stage.launch.seed ?? this.seed };
    const { water, shore, treeline, alpine, snow } = land.levels;
    const levels = { waterLevel: water, shoreLevel: shore, treeline, rockline: alpine, snowline: snow };
    this.stage.ground = { ...FLAT_GROUND, ...levels, seed: land.seed, heightAt: createHeightField(land) };
  }
}
