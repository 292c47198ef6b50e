import { createStage } from '../../scripts/core/stage';
import { SaveStore } from '../../scripts/features/saves/sim/save-store';
import { SavedWorld } from '../../scripts/features/saves/sim/saved-world';

/** Behaves as the browser's storage does, with room for `room` characters. It counts what is read from it. */
export function createStorage(room = 5_000_000) {
  const items = new Map();
  let used = 0;
  const sizeOf = (key) => (items.has(key) ? key.length + items.get(key).length : 0);
  return {
    items,
    room,
    charactersRead: 0,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem(key) {
      this.charactersRead += items.get(key)?.length ?? 0;
      return items.get(key) ?? null;
    },
    setItem(key, value) {
      const after = used - sizeOf(key) + key.length + value.length;
      if (after > this.room) throw new Error('QuotaExceededError');
      used = after;
      items.set(key, value);
    },
    removeItem(key) {
      used -= sizeOf(key);
      items.delete(key);
    },
  };
}

/** One tab's visit to a world. */
export function visit(storage, { launch = {}, scene = 'forest', seed = 42 } = {}) {
  const stage = createStage(launch);
  stage.ground = { ...stage.ground, seed };
  const told = [];
  const store = new SaveStore(typeof storage === 'function' ? storage : () => storage, (text) => told.push(text));
  const world = new SavedWorld(store, stage, scene);
  world.sync();
  const walkTo = (x, z) => {
    Object.assign(stage.player.position, { x, z });
    world.sync();
  };
  return { stage, score: stage.score, store, world, told, walkTo };
}
