import { expect, onTestFinished, test } from 'vitest';
import { countsOf } from '../../bench/budget.js';
import { addCounting } from '../../bench/shader-work.js';
import { atStation } from '../../bench/stations.js';
import { openGame, openModules } from '../../support/game.js';

/** Runs in the page. Each sheet covers a share of the view at a depth, and they are drawn in order. */
function layersOf(sheets) {
  const { FragmentCounter, interceptDraws } = window.modules;
  const gl = Object.assign(document.createElement('canvas'), { width: 40, height: 20 }).getContext('webgl2');
  const draw = ({ share = 1, depth, discards, masked }) => {
    const program = gl.createProgram();
    const corner = `vec2(float(gl_VertexID & 1) * float(${share}), gl_VertexID >> 1) * 2.0 - 1.0`;
    for (const [stage, text] of [
      [gl.VERTEX_SHADER, `void main() { gl_Position = vec4(${corner}, ${depth}, 1); }`],
      [
        gl.FRAGMENT_SHADER,
        `out lowp vec4 c; void main() { c = vec4(1); ${discards ? 'if (gl_FragCoord.x > 10.0) discard;' : ''} }`,
      ],
    ]) {
      const shader = gl.createShader(stage);
      gl.shaderSource(shader, `#version 300 es\n${text}`);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.colorMask(true, true, true, !masked);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
  };
  window.meter.raster = 'everything';
  gl.enable(gl.DEPTH_TEST);
  const counter = new FragmentCounter(gl);
  const layers = [];
  for (const see of [
    (call) => counter.noteOccluder(call),
    (call) => layers.push(counter.count(call).fragments / 800),
  ]) {
    const stop = interceptDraws(gl, see);
    sheets.forEach(draw);
    stop();
  }
  return layers;
}

test('layers are counted as a tiled GPU shades them', async () => {
  const game = await openModules(
    "export * from './scripts/tools/inspector/fragment-counter'; export * from './scripts/tools/inspector/draw-calls'",
  );
  onTestFinished(game.close);
  const count = (...sheets) => game.page.evaluate(layersOf, sheets);
  const [far, near] = [{ depth: 0.5 }, { depth: 0.1, share: 0.5 }];
  // A plain opaque draw hides even what came before it, and a masked one only what follows.
  expect(await count(far, near)).toEqual([0.5, 0.5]);
  expect(await count(far, { ...near, masked: true })).toEqual([1, 0.5]);
  expect(await count({ ...near, masked: true }, far)).toEqual([0.5, 0.5]);
  // A cut-out pays for its holes, and for what other cut-outs cover.
  expect(await count({ ...near, discards: true }, { ...far, discards: true })).toEqual([0.5, 1]);
  expect(await count({ ...near, discards: true }, far)).toEqual([0.5, 0.75]);
});

test("the inspector's draws, triangles and layers are the benchmark's", async () => {
  const game = await openGame({ ...atStation('lake'), headset: true, pictures: true, size: [420, 220] });
  onTestFinished(game.close);
  const { page } = game;
  await game.enterVr();
  await page.keyboard.press('KeyI');
  await page.locator('.stats').waitFor({ state: 'attached' });
  const shown = async (label, row = 0) => {
    const cells = await page.locator('.stats td').allTextContents();
    return Number.parseFloat(cells[cells.indexOf(label) + 1 + 2 * row].replaceAll(',', ''));
  };
  const frames = await game.frames(20);
  await page.waitForTimeout(600);
  frames.push(...(await game.frames(1)));
  const [last, worst] = [countsOf(frames.slice(-1)), countsOf(frames)];
  expect(last.draws).toBeGreaterThan(frames.at(-1).draws);
  expect([await shown('Draws'), await shown('Triangles')]).toEqual([last.draws, last.triangles]);
  expect([await shown('Draws', 1), await shown('Triangles', 1)]).toEqual([worst.draws, worst.triangles]);

  await page.locator('.stats button').dispatchEvent('click');
  await page.evaluate("meter.raster = 'everything'; clock.run(2).then(() => { meter.raster = 'offscreen'; })");
  await addCounting(game);
  const fragments = await page.evaluate(async () => {
    await window.counting.countOffscreen(1);
    const rows = await window.counting.countView(
      window.counting.programs.map(({ fragment }) => fragment.includes('discard')),
    );
    return rows.reduce((sum, row) => sum + row.fragments, 0);
  });
  expect(await shown('Layers')).toBeGreaterThan(1);
  expect(await shown('Layers')).toBeCloseTo(fragments / (420 * 220), 1);
  expect(game.errors).toEqual([]);
});
