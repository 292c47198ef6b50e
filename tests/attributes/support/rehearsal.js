// Runs a shipped script in Node, on the engine's null device, and hashes all that comes out of it.
import * as pc from 'playcanvas';
import { vi } from 'vitest';
import { attachStage, declareAttributes } from '../../../scripts/core/component';
import { createStage } from '../../../scripts/core/stage';
import { graphicsOf } from '../../../scripts/engine/graphics';
import { createJobRunner } from '../../../scripts/features/terrain/streaming/chunk-jobs';
import { impostorSides } from '../../../scripts/features/vegetation/sim';
import { leaveOut } from './absences.js';
import { ASSETS, GROUND, tour } from './tour.js';
import { listeners, spy, Trace } from './trace.js';

/** Of the hundreds of tiles that the land asks for, each worker makes only the nearest few. */
const JOBS_A_WORKER = 20;
/** Full-screen effects hand their values over only as they are drawn, which is slow, so only the first frames are. */
const RENDERED_FRAMES = 8;
/** Parts of the stage that only pass settings on. What is made from those is traced instead. */
const RELAYS = ['plots', 'launch', 'seeds', 'loading', 'flora', 'chunks', 'ground', 'assets'];

let trace = new Trace();
let workers = [];
let nowMs = 0;
const note = (value) => trace.add(value);
const results = new Map();

class InlineWorker {
  jobs = [];
  done = 0;
  run = createJobRunner();

  constructor() {
    workers.push(this);
  }

  postMessage(job) {
    if (this.done++ < JOBS_A_WORKER || job.kind === 'library')
      this.jobs.push(structuredClone({ ...job, spare: undefined }));
  }

  *work() {
    for (const job of this.jobs.splice(0)) {
      if (job.recipe) this.recipe = job.recipe;
      const { flora } = this.recipe ?? {};
      const grown = job.kind === 'library' && [flora.plants[job.plant], impostorSides(flora)];
      const input = { library: grown, closeUps: '' }[job.kind] ?? this.recipe;
      const key = JSON.stringify([job, input]);
      if (job.recipe || !results.has(key)) {
        const [data, summary] = [this.run(job), new Trace()];
        summary.add(data);
        results.set(key, { data, hash: summary.hash });
      }
      note(results.get(key).hash);
      this.onmessage?.({ data: results.get(key).data });
      yield trace.hash;
    }
  }

  terminate() {}
}

const createAudio = () =>
  spy(note, {
    state: 'running',
    sampleRate: 8000,
    createBuffer: (_, length, rate) => ({
      duration: length / rate,
      getChannelData: () => new Float32Array(length),
      copyToChannel() {},
    }),
  });
let audio = createAudio();
const gamepad = { connected: true, mapping: 'standard', index: 0, axes: [0.3, 0, 0.5, 0], buttons: [] };

/** Delivers at once, so that a job is asked for in the same frame in every run. */
class InlineChannel {
  port1 = { close() {} };
  port2 = { postMessage: () => this.port1.onmessage() };
}

export function standInForBrowser() {
  const globals = {
    Worker: InlineWorker,
    MessageChannel: InlineChannel,
    navigator: spy(note, {
      userActivation: { hasBeenActive: true },
      getGamepads: () => [gamepad],
      userAgent: '',
      hardwareConcurrency: 4,
    }),
    location: new URL('http://127.0.0.1/'),
    performance: { now: () => nowMs },
    AudioContext: new Proxy(class {}, { construct: () => audio }),
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  Date.now = () => nowMs;
  // The engine announces itself for each app.
  vi.spyOn(console, 'log').mockImplementation(() => {});
  return () => {
    listeners.length = 0;
    vi.stubGlobal('matchMedia', () => ({ matches: false }));
    vi.stubGlobal('document', spy(note, { hidden: false, baseURI: 'http://127.0.0.1/' }));
    for (const name of ['window', 'localStorage', 'history', 'OffscreenCanvas', 'ImageData'])
      vi.stubGlobal(name, spy(note));
  };
}

function createApp(stage) {
  const canvas = spy(() => {}, {
    width: 640,
    height: 360,
    id: 'view',
    getBoundingClientRect: () => ({ width: 640, height: 360 }),
  });
  const app = new pc.AppBase(canvas);
  const componentSystems = [
    pc.RenderComponentSystem,
    pc.CameraComponentSystem,
    pc.LightComponentSystem,
    pc.ScriptComponentSystem,
  ];
  app.init(
    Object.assign(new pc.AppOptions(), {
      graphicsDevice: new pc.NullGraphicsDevice(canvas),
      componentSystems,
      batchManager: pc.BatchManager,
    }),
  );
  // The clipmap and the billboards go to WebGL itself. Their tiles are traced as the workers make them.
  const ignore = () => {};
  // The table of plants comes from no worker.
  const noteWords = (...given) => note(given.filter((one) => one instanceof Uint32Array));
  Object.assign(app.graphicsDevice, {
    gl: { texSubImage2D: noteWords, texSubImage3D: ignore, generateMipmap: ignore },
    setTexture: ignore,
    activeTexture: ignore,
    setUnpackFlipY: ignore,
    setUnpackPremultiplyAlpha: ignore,
  });
  attachStage(app, stage);
  app.systems.script.preloading = false;
  return app;
}

/** What would reach the GPU. engine/uniforms-in-use.browser.test.js sees that shaders use each uniform. */
function traceDrawing(app, stage) {
  const { frame, layer } = graphicsOf({ app, stage });
  trace.add(frame);
  // The engine's own, which are not named as ours are, count only as they are drawn with.
  for (const [name, { value }] of app.graphicsDevice.scope.variables) if (/^u[A-Z]/.test(name)) trace.add(value);
  for (const mesh of [...layer.meshInstances, ...layer.shadowCasters]) {
    if (!mesh.visible) continue;
    trace.add(mesh.node.getWorldTransform().data);
    for (const { data } of Object.values(mesh.material.parameters)) trace.add(data);
    for (const { data } of mesh.parameters.values()) trace.add(data);
    for (const [name, value] of mesh.material.defines) trace.add([name, value]);
    trace.add([mesh.instancingCount, mesh.mesh.primitive[0].count]);
  }
}

/** A draw counts by its shader, and by the uniforms which that shader declares. */
pc.NullGraphicsDevice.prototype.setShader = function (shader) {
  this.shader = shader;
};
pc.NullGraphicsDevice.prototype.draw = function () {
  const { fshader } = this.shader.definition;
  note(fshader.length);
  for (const [, name, array] of fshader.matchAll(/uniform [\w ]*?(\w+)(\[)?[^ ;]*;/g))
    note(this.scope.resolve(array ? `${name}[0]` : name).value);
};

/** Whatever is read back from the GPU is an even grey. */
pc.Texture.prototype.read = async (_x, _y, width, height, { data = new Uint8Array(4 * width * height) } = {}) =>
  data.fill(128);

pc.VertexBuffer.prototype.unlock = function (_, length = this.numBytes) {
  const bytes = this.storage.buffer ?? this.storage;
  note(bytes.slice(0, Math.min(length, 16384)));
};

/**
 * Plays the tour with `cast`, a list of [type, attributes], and yields the hash of all that has come out after each
 * frame: the stage, the GPU's input, what workers made, and calls to Web Audio and the page. The tour does not play
 * the parts of the scripts named in `without`.
 */
export async function* rehearse(cast, freshPage, stage = createStage(), without = []) {
  [trace, workers, nowMs] = [new Trace(), [], Date.parse('2026-01-15T00:30Z')];
  freshPage();
  audio = createAudio();
  audio.currentTime = 0;
  Object.assign(stage, { ground: without.includes('chunkStreamer') ? stage.ground : GROUND, assets: ASSETS });
  const app = createApp(stage);
  const [player, camera] = [new pc.Entity('player', app), new pc.Entity('camera', app)];
  camera.addComponent('camera');
  player.addChild(camera);
  app.root.addChild(player);
  try {
    // The engine would only switch a failing script off, which would pass for an effect or hide one.
    const failures = [];
    player.addComponent('script').on('error', (_, error) => failures.push(error));
    for (const [type, attributes] of cast) {
      declareAttributes(type);
      type.scriptName = type.sceneName;
      player.script.create(type, { attributes, preloading: true });
    }
    for (const phase of ['initialize', 'postInitialize']) app.systems.fire(phase, app.root);
    stage.loading.finished = true;
    stage.loading.runLastJobs();
    let frame = 0;
    for (const { dt, timeMs, event } of tour(stage)) {
      for (const [type, listener] of [...listeners]) if (type === event?.type) listener(spy(() => {}, event));
      for (const name of without) leaveOut(name, stage);
      nowMs = timeMs;
      audio.currentTime += dt;
      app.fire('frameupdate', 40);
      app.update(dt);
      app.fire('framerender');
      if (failures.length > 0) throw failures[0];
      if (frame++ === 0) await vi.dynamicImportSettled();
      if (camera.camera.framePasses.length > 0 && frame < RENDERED_FRAMES) app.render();
      for (const worker of workers) yield* worker.work();
      for (const name in stage) if (!RELAYS.includes(name)) trace.add(stage[name]);
      trace.add(camera.getWorldTransform().data);
      traceDrawing(app, stage);
      yield trace.hash;
    }
  } finally {
    player.destroy();
  }
}
