import { readFile } from 'node:fs/promises';
import { settingsFrom } from '../../scripts/core/attributes';
import { RADIANS_PER_DEGREE } from '../../scripts/core/math/scalar';
import { QUALITY_TIERS } from '../../scripts/core/quality';
import { createViewState } from '../../scripts/core/view-state';
import * as catalogue from '../../scripts/features/catalogue';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { createJobRunner } from '../../scripts/features/terrain/streaming/chunk-jobs';
import { ChunkStream } from '../../scripts/features/terrain/streaming/chunk-stream';
import { WorkerPool } from '../../scripts/features/terrain/streaming/worker-pool';
import { floraAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { scatterPlant } from '../../scripts/features/vegetation/sim/scatter';
import { placeWoodland } from '../../scripts/features/vegetation/sim/woodland';
import { readScene } from '../../scripts/scene/read-scene';

export const SCENES = ['forest', 'hills', 'glow'];
export const FAR_OUT = { x: 1_000_000, z: -1_000_000 };

const source = {
  sceneNames: [...SCENES, 'highlands', 'minimal'],
  pathOfNamed: (name) => `scenes/${name}.json`,
  pathFrom: (_from, relative) => relative,
  read: (path) => readFile(new URL(`../../${path}`, import.meta.url)),
};

async function attributesByScript(name) {
  const { scene } = await readScene(source.pathOfNamed(name), source, { shipped: Object.values(catalogue), own: [] });
  const scripts = Object.values(scene.entities).flatMap(({ components }) =>
    Object.entries(components.script?.scripts ?? {}),
  );
  return Object.fromEntries(scripts.map(([script, { attributes }]) => [script, attributes]));
}

/** For each shipped scene, the attributes that it gives each of its scripts. */
export const WRITTEN = Object.fromEntries(
  await Promise.all([...SCENES, 'highlands'].map(async (name) => [name, await attributesByScript(name)])),
);

/** A shipped scene's recipe, with any attributes of its land and flora replaced. */
export function recipeOf(scene, land = {}, flora = {}) {
  return {
    land: settingsFrom(landAttributes, { ...WRITTEN[scene].chunkStreamer, ...land }),
    flora: settingsFrom(floraAttributes, { ...WRITTEN[scene].vegetation, ...flora }),
  };
}

/** Every plant in an area, each with its registry entry as `entry`. */
export function plantsIn(terrain, area) {
  const { plants } = terrain.recipe.flora;
  const found = [];
  const keep = (placed) => found.push({ ...placed, entry: plants[placed.plant] });
  placeWoodland(terrain, area, keep);
  for (const [index, plant] of plants.entries()) {
    if (plant.placement === 'scatter') scatterPlant(terrain, index, area, keep);
  }
  return found;
}

/** The function that a worker answers jobs with, once it has been told the recipe. */
export function runnerFor(recipe) {
  const run = createJobRunner();
  run({ kind: 'recipe', recipe });
  return run;
}

/** Takes buffers away from the sender as a real worker does, but answers only when told to. */
class ManualWorker {
  queue = [];
  run = createJobRunner();

  constructor(log) {
    this.log = log;
  }

  postMessage(job, transfer) {
    this.log.push({ ...job, spare: Boolean(job.spare) });
    this.queue.push(structuredClone(job, { transfer }));
  }

  answer() {
    const job = this.queue.shift();
    // Growing plants takes seconds, and the stream only passes it on.
    if (job) this.onmessage({ data: job.kind === 'library' ? { grownFor: this.recipe, surfaces: [] } : this.run(job) });
    this.recipe = job?.recipe ?? this.recipe;
  }
}

/** A real stream with two workers in this thread. `asked` lists the jobs that they were given. */
export function streamOf(recipe, quality = QUALITY_TIERS.low) {
  const asked = [];
  const workers = [new ManualWorker(asked), new ManualWorker(asked)];
  const chunks = new ChunkStream(recipe, new WorkerPool(workers), quality, 'summer');

  function frame(eye, uploads = 400, upload = () => {}) {
    chunks.reachFor(quality);
    chunks.update(eye, uploads, upload, true);
    for (const worker of workers) worker.answer();
  }

  function settle(eye, uploads, upload) {
    let frames = 0;
    do {
      frame(eye, uploads, upload);
      if (++frames > 5000) throw new Error(`The stream is stuck at ${chunks.progress}.`);
    } while (chunks.progress < 1 || chunks.revising || chunks.libraryAwaited);
    chunks.update(eye, 0, upload, true);
  }
  return { chunks, asked, frame, settle };
}

export function viewFrom(eye, headingDegrees, pitchDegrees = 0, tanHalfWidth = 1.2, tanHalfHeight = 0.7) {
  const [heading, pitch] = [headingDegrees * RADIANS_PER_DEGREE, pitchDegrees * RADIANS_PER_DEGREE];
  const towards = (rise) => ({
    x: Math.cos(heading) * Math.cos(rise),
    y: Math.sin(rise),
    z: Math.sin(heading) * Math.cos(rise),
  });
  const axes = { forward: towards(pitch), up: towards(pitch + Math.PI / 2) };
  const right = { x: -Math.sin(heading), y: 0, z: Math.cos(heading) };
  return { ...createViewState(), eye, ...axes, right, tanHalfWidth, tanHalfHeight };
}

export function isOnScreen({ eye, forward, up, right, tanHalfWidth, tanHalfHeight }, { x, y, z }) {
  const along = (axis) => axis.x * (x - eye.x) + axis.y * (y - eye.y) + axis.z * (z - eye.z);
  return Math.abs(along(right)) < along(forward) * tanHalfWidth && Math.abs(along(up)) < along(forward) * tanHalfHeight;
}

/** Whether the straight line between two points stays above the land. */
export function isInSight(heightAt, from, to) {
  const metres = Math.hypot(to.x - from.x, to.z - from.z);
  for (let gone = 1; gone < metres - 1; gone += 0.5 + gone / 100) {
    const at = (axis) => from[axis] + ((to[axis] - from[axis]) * gone) / metres;
    if (heightAt(at('x'), at('z')) > at('y')) return false;
  }
  return true;
}
