import { expect, test } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { XrGestures } from '../../scripts/features/player/input/xr-gestures';

test.each(['keyboard', 'touch', 'gamepad'])('a player who came to VR by %s goes back to it on leaving', (device) => {
  const stage = createStage();
  const gestures = new XrGestures({ stage });
  const deviceWhen = (tracking) => {
    Object.assign(stage.tracking, tracking);
    gestures.read();
    return stage.intents.device;
  };
  stage.intents.device = device;
  stage.tracking.pointers[0].kind = 'controller';
  expect(deviceWhen({ active: true, focused: true })).toBe('controllers');
  expect(deviceWhen({ focused: false })).toBe('controllers');
  expect(deviceWhen({ active: false, focused: true })).toBe(device);
});
