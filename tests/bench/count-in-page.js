// Bundled and run in the page. It counts with the inspector's code, so the two agree.
import { sourcesOf } from '../../scripts/tools/inspector/counting-program';
import { interceptDraws } from '../../scripts/tools/inspector/draw-calls';
import { FragmentCounter } from '../../scripts/tools/inspector/fragment-counter';

/** A GPU shades a vertex again once this many others have been shaded since. */
const VERTEX_CACHE = 32;

const { gl } = window.forest.app.graphicsDevice;
const INDEX_ARRAYS = {
  [gl.UNSIGNED_BYTE]: Uint8Array,
  [gl.UNSIGNED_SHORT]: Uint16Array,
  [gl.UNSIGNED_INT]: Uint32Array,
};

/** The sources of each program that has drawn. A draw names its own by its place here. */
export const programs = [];
const places = new Map();

function currentProgram() {
  const program = gl.getParameter(gl.CURRENT_PROGRAM);
  if (!places.has(program)) places.set(program, programs.push(sourcesOf(gl, program)) - 1);
  return places.get(program);
}

function verticesOf({ count, instances, indexType, offset }) {
  if (!indexType) return count * instances;
  const indices = new INDEX_ARRAYS[indexType](count);
  gl.getBufferSubData(gl.ELEMENT_ARRAY_BUFFER, offset, indices);
  const shadedAt = new Map();
  let shaded = 0;
  for (const index of indices) {
    if (!shadedAt.has(index) || shaded - shadedAt.get(index) > VERTEX_CACHE) shadedAt.set(index, shaded++);
  }
  return shaded * instances;
}

/** Steps the game, and shows `see` each draw. Only off-screen draws go on to fill their own targets. */
async function step(frames, see) {
  const { raster } = window.meter;
  window.meter.raster = 'everything';
  const stop = interceptDraws(gl, (call) => {
    if (call.offscreen) call.run();
    see(call, currentProgram());
  });
  await window.clock.run(frames);
  stop();
  window.meter.raster = raster;
}

/** A row for each draw of some frames that is off-screen, or for each that is not. */
async function countDraws(counter, frames, offscreen) {
  const rows = [];
  await step(frames, (call, program) => {
    if (call.offscreen !== offscreen) return;
    const { depthTest, fragments } = counter.count(call);
    const vertices = call.parts.reduce((sum, part) => sum + verticesOf(part), 0);
    rows.push({ program, pass: offscreen ? 'off-screen' : depthTest, vertices, fragments });
  });
  counter.destroy();
  return rows;
}

export function countOffscreen(frames) {
  return countDraws(new FragmentCounter(gl), frames, true);
}

/** `discarding` says of each of `programs` whether its compiled code can discard. */
export async function countView(discarding) {
  const counter = new FragmentCounter(gl, () => Boolean(discarding[currentProgram()]));
  await step(1, (call) => counter.noteOccluder(call));
  return countDraws(counter, 1, false);
}
