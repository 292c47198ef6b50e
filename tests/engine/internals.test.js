// What scripts/engine counts on that PlayCanvas does not promise. One of these failing means the engine has changed.
import * as pc from 'playcanvas';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { backBufferOf, shadersOf, shownSizeOf } from '../../scripts/engine/internals/device';
import * as draws from '../../scripts/engine/internals/draws';
import { frameOf } from '../../scripts/engine/internals/frame-count';
import {
  entityWithId,
  HierarchyHandler,
  openHierarchy,
  runInOrder,
  startNewScripts,
} from '../../scripts/engine/internals/hierarchy';
import { nodeOfLight, setNodeOfLight, shadowMapOf } from '../../scripts/engine/internals/lights';
import { LinearFrame } from '../../scripts/engine/internals/linear-frame';
import { WatchedRenderSystem } from '../../scripts/engine/internals/render-system';
import { compileVariants } from '../../scripts/engine/internals/shader-programs';

let app;
let world;
let camera;
let added;

class Watched extends WatchedRenderSystem {
  added(_render, data) {
    added.push(data);
  }
  dataForClone({ type }) {
    return type === 'cone' ? { type: 'sphere' } : undefined;
  }
}

function add(type, data) {
  const entity = new pc.Entity(type, app);
  app.root.addChild(entity);
  return entity.addComponent(type, data);
}

function addBox(data) {
  const render = add('render', { type: 'box', ...data });
  render.entity.setPosition(0, 0, -5);
  return render.meshInstances[0];
}

/** Runs a frame, and returns the vertex buffers that it drew, in order. */
function drawFrame() {
  const drawn = [];
  const { setVertexBuffer } = app.graphicsDevice;
  app.graphicsDevice.setVertexBuffer = (buffer) => drawn.push(buffer);
  app.tick(1);
  app.graphicsDevice.setVertexBuffer = setVertexBuffer;
  return drawn;
}

beforeEach(() => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const canvas = { id: 'view', width: 64, height: 64, getBoundingClientRect: () => ({ width: 30, height: 20 }) };
  const componentSystems = [Watched, pc.CameraComponentSystem, pc.LightComponentSystem, pc.ScriptComponentSystem];
  const options = { graphicsDevice: new pc.NullGraphicsDevice(canvas), componentSystems };
  app = new pc.AppBase(canvas);
  app.init(Object.assign(new pc.AppOptions(), options, { resourceHandlers: [HierarchyHandler] }));
  app.requestAnimationFrame = () => {};
  app.scene.clusteredLightingEnabled = false;
  app.start();
  added = [];
  world = app.scene.layers.getLayerById(pc.LAYERID_WORLD);
  camera = add('camera');
});
afterEach(() => {
  app.destroy();
  vi.restoreAllMocks();
});

test('each frame is counted, and its events come in order', () => {
  const inOrder = ['frameupdate', 'update', 'framerender', 'prerender', 'postrender', 'frameend'];
  const heard = [];
  for (const name of inOrder) app.on(name, () => heard.push([name, frameOf(app)]));
  app.tick(1);
  expect(heard).toEqual(inOrder.map((name, at) => [name, Math.min(at, 1)]));
});

test('the device lists its shaders, and knows its back buffer and its size on the page', () => {
  const device = app.graphicsDevice;
  const shader = new pc.Shader(device, { name: 'listed', vshader: 'void main() {}', fshader: 'void main() {}' });
  expect(shadersOf(device)).toContain(shader);
  shader.destroy();
  expect(shadersOf(device)).not.toContain(shader);
  expect(backBufferOf(device).samples).toBe(1);
  app.tick(1);
  expect(shownSizeOf(device)).toMatchObject({ width: 30, height: 20 });
});

test('a layer lists its draws, and its casters apart', () => {
  const box = addBox();
  const caster = Object.assign(new pc.MeshInstance(box.mesh, box.material), { castShadows: true });
  world.addShadowCasters([caster]);
  expect(draws.drawsIn(world)).toEqual([box]);
  expect(draws.everyDraw(app.scene, false)).toEqual([box]);
  expect(draws.everyDraw(app.scene)).toEqual([box, caster]);
});

test('a draw that is taken from the culled list is not drawn', () => {
  const { mesh } = addBox();
  expect(drawFrame()).toContain(mesh.vertexBuffer);
  app.scene.on('postcull', (viewer) => viewer && draws.culledOpaqueDraws(world, viewer).pop());
  expect(drawFrame()).not.toContain(mesh.vertexBuffer);
});

test('an opaque draw can be put among the transparent ones, which come last', () => {
  world.opaqueSortMode = pc.SORTMODE_MANUAL;
  const [first, second] = [addBox(), addBox({ type: 'sphere' })];
  second.drawOrder = 1;
  const buffers = [first, second].map(({ mesh }) => mesh.vertexBuffer);
  expect(drawFrame().map((buffer) => buffers.indexOf(buffer))).toEqual([0, 1]);
  draws.setSortedAsTransparent(first, true);
  expect(drawFrame().map((buffer) => buffers.indexOf(buffer))).toEqual([1, 0]);
});

test("a draw's own bounds follow its node, and its parameters can be copied", () => {
  const [box, other] = [addBox(), addBox()];
  draws.setBounds(box, new pc.BoundingBox(pc.Vec3.ZERO, new pc.Vec3(7, 8, 9)));
  expect(box.aabb.getMax().toArray()).toEqual([7, 8, 4]);
  box.setParameter('uTint', 3);
  draws.copyParameters(box, other);
  expect(other.getParameter('uTint').data).toBe(3);
});

test('a light with bounds has one map whose matrix holds them, and shines from the node that it is given', () => {
  addBox();
  const light = add('light', { castShadows: true, shadowResolution: 128 });
  light.shadowBounds = new pc.BoundingBox(new pc.Vec3(0, 0, -5), new pc.Vec3(4, 4, 4));
  const seen = (x, y) => {
    app.tick(1);
    return shadowMapOf(light).shadowMatrix.transformPoint(new pc.Vec3(x, y, -5));
  };
  expect(seen(0, 0).x).toBeCloseTo(0.5, 1);
  expect(shadowMapOf(light).shadowBuffer.width).toBe(128);
  const across = (from, to) => Math.hypot(to.x - from.x, to.y - from.y);
  expect(across(seen(0, 0), seen(0, 2))).toBeLessThan(0.01);

  expect(nodeOfLight(light)).toBe(light.entity);
  const tilted = new pc.GraphNode();
  tilted.setEulerAngles(0, 0, 90);
  setNodeOfLight(light, tilted);
  expect(across(seen(0, 0), seen(0, 2))).toBeGreaterThan(0.1);
});

test('a hierarchy starts its scripts in phases, is found by id, and can be run in another order', () => {
  const calls = [];
  class Logged extends pc.ScriptType {}
  for (const method of ['initialize', 'postInitialize', 'update']) {
    Logged.prototype[method] = function () {
      calls.push(`${method} ${this.entity.name}`);
    };
  }
  pc.registerScript(Logged, 'logged', app);
  const entity = (name, parent, children) => ({
    ...{ name, parent, children, resource_id: name, position: [0, 0, 0], rotation: [0, 0, 0], scale: [1, 1, 1] },
    components: { script: { order: ['logged'], scripts: { logged: { enabled: true, attributes: {} } } } },
  });
  const root = openHierarchy(app, { entities: { a: entity('a', null, ['b']), b: entity('b', 'a', []) } });
  expect(calls.splice(0)).toEqual(['initialize a', 'initialize b', 'postInitialize a', 'postInitialize b']);
  expect([entityWithId(app, 'b'), entityWithId(app, 'c')]).toEqual([root.children[0], undefined]);
  runInOrder(app, [root.children[0].script, root.script]);
  app.tick(1);
  expect(calls).toEqual(['update b', 'update a']);
});

test('a new ESM script gets its attributes and starts, and one that is running keeps what it has made of its own', () => {
  class Clock extends pc.Script {
    static scriptName = 'clock';
    hour = 0;
    initialize() {
      this.hour++;
    }
  }
  app.scripts.add(Clock);
  app.scripts.addSchema('clock', { attributes: { hour: { type: 'number' } } });
  const start = (hour) => {
    const clock = add('script').create('clock', { attributes: { hour }, preloading: true });
    startNewScripts(app);
    return clock;
  };
  const [first, second] = [start(5), start(10)];
  expect([first.hour, second.hour]).toEqual([6, 11]);
  const copy = first.entity.clone();
  app.root.addChild(copy);
  expect(copy.script.clock.hour).toBe(6);
});

test("the render system is shown each component's data, and may choose a clone's", () => {
  const cone = add('render', { type: 'cone', castShadows: false });
  expect(added).toMatchObject([{ type: 'cone', castShadows: false }]);
  expect(cone.entity.clone().render.type).toBe('sphere');
  expect(add('render', { type: 'box' }).entity.clone().render.type).toBe('box');
});

test('the variants that are compiled ahead are the very shaders that the mesh is then drawn with', () => {
  const described = (red) => ({
    uniqueName: 'trial',
    attributes: { aPosition: pc.SEMANTIC_POSITION },
    vertexGLSL: 'attribute vec4 aPosition; void main() { gl_Position = aPosition; }',
    fragmentGLSL: `void main() { gl_FragColor = vec4(${red}); }`,
  });
  const material = new pc.ShaderMaterial(described('0.25'));
  const box = addBox({ material });
  app.tick(1);
  const [ahead] = compileVariants(box, described('0.75'), camera);
  expect(ahead.definition.fshader).toContain('0.75');
  expect(material.shaderDesc.fragmentGLSL).toContain('0.25');
  material.shaderDesc = described('0.75');
  const used = vi.spyOn(app.graphicsDevice, 'setShader');
  app.tick(2);
  expect(used.mock.calls.map(([shader]) => shader)).toContain(ahead);
});

test("the effects' frame draws the scene once, turns it back into light, and can move its history", () => {
  const chunks = pc.ShaderChunks.get(app.graphicsDevice, pc.SHADERLANGUAGE_GLSL);
  for (const name of ['basics', 'dither', 'display', 'inverse-tone-map']) chunks.set(name, '');
  const { mesh } = addBox();
  const frame = new LinearFrame(app, camera);
  frame.taa.enabled = true;
  frame.update();
  expect(drawFrame().filter((buffer) => buffer === mesh.vertexBuffer)).toHaveLength(1);
  expect(app.graphicsDevice.scope.resolve('uDrawn').getValue().name).toBe('drawn colour');

  const lastSeen = (x) => camera.camera._viewProjPrevious.transformPoint(new pc.Vec3(x, 0, -5)).x;
  app.tick(2);
  // TAA shakes the view by less than a pixel.
  const before = lastSeen(2);
  frame.shiftHistory(2, 0);
  app.tick(3);
  expect(lastSeen(0)).toBeCloseTo(before, 0);
  frame.destroy();
});
