import { expect, test } from 'vitest';
import { cuesOf, textAt } from '../../scripts/features/recordings/sim/cues';
import { metresFrom, Playhead } from '../../scripts/features/recordings/sim/playhead';

/** Stands for a second at each distance from a recording 3 s long, and marks the seconds in which it plays. */
function visit(plays, distances) {
  const playhead = new Playhead({ plays, radius: 5, fade: 10 });
  const marks = distances.map((metres) => {
    playhead.approach(metres);
    if (!playhead.playing) return '.';
    const mark = playhead.seconds;
    playhead.advance(playhead.seconds + 1, 3);
    return mark;
  });
  return marks.join('');
}

test.each([
  ['starts on entering, and not again for one who stays', 'onEntry', [9, 4, 4, 4, 4, 4], '.012..'],
  ['does not start again for one who sways on the edge', 'onEntry', [4, 4, 4, 5.3, 4.8, 5.3, 4.8], '012....'],
  ['starts again for one who comes back', 'onEntry', [4, 4, 4, 9, 4], '012.0'],
  ['plays on while it fades', 'onEntry', [4, 9, 12], '012'],
  ['is spent once it has been heard out', 'once', [4, 4, 4, 99, 4], '012..'],
  ['is not spent by one who leaves early', 'once', [4, 99, 4, 4], '0.01'],
  ['goes on for as long as it can be heard', 'loop', [20, 14, 9, 4, 4, 4, 20], '.01234.'],
])('a recording %s (%s)', (_, plays, distances, expected) => {
  expect(visit(plays, distances)).toBe(expected);
});

test('a sound at head height is reached by the feet under it, and one up a tower is not', () => {
  const feet = { x: 0, y: 10, z: 0 };
  expect(metresFrom(feet, { x: 0, y: 11.8, z: 0 })).toBe(0);
  expect(metresFrom(feet, { x: 0, y: 40, z: 0 })).toBeGreaterThan(25);
});

test('a long caption is shown whole, in short pages, across its recording or at the pace of reading', () => {
  const text = `${'The path climbs through old birches. '.repeat(8)}${'そして森は続く'.repeat(30)}`;
  const cues = cuesOf(text, 120);
  expect(cues.map((cue) => cue.text.replaceAll(' ', '')).join('')).toBe(text.replaceAll(' ', ''));
  expect(Math.max(...cues.map((cue) => cue.text.length))).toBeLessThanOrEqual(100);
  expect(cues.at(-1).endTime).toBeCloseTo(120, -1);
  expect(textAt(cues, 1)).toMatch(/^The path.*birches\.$/);
  expect(textAt(cues, 130)).toBe('');
  expect(cuesOf(text, 1).at(-1).endTime).toBeGreaterThan(30);
});
