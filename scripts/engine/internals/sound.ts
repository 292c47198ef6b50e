import { type AppBase, AudioHandler, SoundComponentSystem, SoundManager } from 'playcanvas';

/**
 * The engine's sound system and loader, on a context that is ours to start and stop. It is asked for only once a sound
 * needs it. The system does not place its sounds: it would use the entities' own positions.
 */
export function createSoundSystem(app: AppBase, contextOf: () => BaseAudioContext | null) {
  const manager = Object.defineProperty(new SoundManager(), 'context', { get: contextOf });
  const system = Object.assign(new SoundComponentSystem(app), { manager });
  app.systems.off('update', system.onUpdate, system);
  return { system, handler: Object.assign(new AudioHandler(app), { manager }) };
}
