import { expect, test } from 'vitest';
import { createStage } from '../../scripts/core/stage';
import { HintSequence } from '../../scripts/features/hints/sim/hint-sequence';
import { menuOf } from '../../scripts/features/menu/sim/menu-model';

function hintsShown(device, prepare = () => {}) {
  const stage = createStage({});
  stage.intents.device = device;
  prepare(stage);
  const sequence = new HintSequence(stage, menuOf(stage), { showSeconds: 9 });
  const shown = {};
  do {
    sequence.update(0.1);
    if (sequence.showing) shown[sequence.showing.title] = sequence.showing.text;
  } while (!sequence.finished);
  return shown;
}

test.each([
  ['keyboard', /Shift/, /Space/],
  ['gamepad', /trigger/, /A/],
  ['touch', /Run/, /Jump/],
  ['controllers', /grip/, /X/],
])('with %s, hints teach sprinting and jumping, but not to a player who does both', (device, sprint, jump) => {
  expect(hintsShown(device)).toMatchObject({
    Sprint: expect.stringMatching(sprint),
    Jump: expect.stringMatching(jump),
  });
  const shown = hintsShown(device, ({ player, intents }) => {
    player.sprinting = intents.jump = true;
  });
  expect(Object.keys(shown).filter((title) => ['Sprint', 'Jump', 'Menu'].includes(title))).toEqual(['Menu']);
});

test('a player who only teleports is not taught to sprint', () => {
  const teleporting = ({ preferences }) => Object.assign(preferences, { movement: 'teleport' });
  for (const shown of [hintsShown('hands'), hintsShown('controllers', teleporting)])
    expect(shown.Sprint).toBeUndefined();
});
