import { expect, test } from 'vitest';
import { XrGestures } from '../../scripts/input/xr-gestures';
import { createStage } from '../../scripts/state/stage';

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
