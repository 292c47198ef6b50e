import { describe, expect, test } from 'vitest';
import { settingsFrom } from '../../scripts/core/attributes';
import { between, seededRandom } from '../../scripts/core/math/random';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { createFlowMap, TYPICAL_FLOW } from '../../scripts/features/terrain/sim/flow-map';
import { createRelief } from '../../scripts/features/terrain/sim/height-field';

const BLOCK_METRES = 128;
const { heightAt } = createRelief(settingsFrom(landAttributes));
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe.each([0, 1_000_064])('%i m out', (out) => {
  const flowAt = createFlowMap(heightAt, 42);
  const random = seededRandom(3);
  const spots = Array.from({ length: 1500 }, () => [out + between(random, -127, 127), between(random, -127, 127)]);

  test('the flow is the same on both sides of the lines where its blocks meet', () => {
    const steps = Array.from({ length: 120 }, (_, index) => 2.1 * index - 125).flatMap((along) => [
      flowAt(out - 1e-6, along) - flowAt(out, along),
      flowAt(out + along, -1e-6) - flowAt(out + along, 0),
    ]);
    expect(out % BLOCK_METRES).toBe(0);
    expect(Math.max(...steps.map(Math.abs))).toBeLessThan(1e-5);
  });

  test('it stays from 0 to 1, in whatever order it is asked for', () => {
    const flows = spots.map((spot) => flowAt(...spot));
    const other = createFlowMap(heightAt, 42);
    expect(spots.toReversed().map((spot) => other(...spot))).toEqual(flows.toReversed());
    expect(flows.filter((flow) => !(flow >= 0 && flow <= 1))).toEqual([]);
  });

  test('hollows are much wetter than ridges', () => {
    const depthOf = ([x, z]) =>
      mean([heightAt(x + 8, z), heightAt(x - 8, z), heightAt(x, z + 8), heightAt(x, z - 8)]) - heightAt(x, z);
    const flows = spots
      .map((spot) => ({ depth: depthOf(spot), flow: flowAt(...spot) }))
      .sort((a, b) => a.depth - b.depth)
      .map(({ flow }) => flow);
    expect(mean(flows.slice(-150)) - mean(flows.slice(0, 150))).toBeGreaterThan(0.3);
  });
});

test('rain gathers along the floor of a valley and leaves its ridge dry', () => {
  const flowAt = createFlowMap((x) => Math.abs(Math.abs(x - 60) - 40), 1);
  expect(flowAt(20, 50)).toBeGreaterThan(0.8);
  expect(flowAt(60, 50)).toBeLessThan(0.1);
});

test('an even slope has about the flow that far land is given, and level land has a finite one', () => {
  const meanOver = (land) => {
    const flowAt = createFlowMap(land, 1);
    return mean(Array.from({ length: 100 }, (_, at) => flowAt(at, (at * 37) % 120)));
  };
  expect(Math.abs(meanOver((x, z) => 0.2 * x + 0.1 * z) - TYPICAL_FLOW)).toBeLessThan(0.15);
  expect(Math.abs(meanOver(() => 3) - TYPICAL_FLOW)).toBeLessThan(0.15);
});

test('recent blocks are kept, and a long walk forgets the first', () => {
  let reads = 0;
  const flowAt = createFlowMap((x) => {
    reads++;
    return Math.abs(x % 50);
  }, 1);
  const readsFor = (block) => {
    reads = 0;
    flowAt(block * BLOCK_METRES, 0);
    return reads;
  };
  for (let block = 0; block < 200; block++) readsFor(block);
  expect(readsFor(190)).toBe(0);
  expect(readsFor(0)).toBeGreaterThan(0);
});
