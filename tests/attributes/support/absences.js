import { createStage } from '../../../scripts/core/stage';

/** The parts of the stage that the tour plays in place of each script. */
const PARTS = {
  skyController: ['sky'],
  weatherDriver: ['weather'],
  windDriver: ['wind'],
  orbs: ['score'],
  playerInput: ['intents'],
  headset: ['tracking', 'view.inVr', 'view.hands', 'intents.aimingPointer'],
  playerController: ['steps', 'strokes', 'gait', 'sprinting'].map((name) => `player.${name}`),
  chunkStreamer: ['strokes', 'gait', 'surface'].map((name) => `player.${name}`),
  crowFlocks: ['wildlife.flocks'],
  peekingCreatures: ['wildlife.peek'],
  orbitCamera: ['requests.boom'],
};

/** Puts back what a script would have changed, as in a scene that lacks it. */
export function leaveOut(script, stage) {
  const fresh = PARTS[script] && createStage();
  for (const [part, field] of (PARTS[script] ?? []).map((path) => path.split('.'))) {
    Object.assign(stage[part], field ? { [field]: fresh[part][field] } : fresh[part]);
  }
}
