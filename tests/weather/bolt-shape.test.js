import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/core/math/random';
import { growBolt, MAX_BOLT_SEGMENTS } from '../../scripts/features/weather/sim/bolt-shape';

test('every bolt is one branching piece from cloud to ground, and fits its buffer', () => {
  for (let seed = 0; seed < 200; seed++) {
    const segments = growBolt(seededRandom(seed));
    const reached = new Set([String(segments[0].from)]);
    const loose = segments.filter(({ from, to }) => !reached.add(String(to)).has(String(from)));
    const forks = segments.length - new Set(segments.map(({ from }) => String(from))).size;
    expect(loose).toEqual([]);
    expect(segments[0].from[1]).toBe(1);
    expect(segments.filter(({ to }) => to[1] <= 0 && to[0] === 0)).toHaveLength(1);
    expect(forks).toBeGreaterThanOrEqual(4);
    expect(segments.length).toBeLessThanOrEqual(MAX_BOLT_SEGMENTS);
  }
});
