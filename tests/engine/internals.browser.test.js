// The part of internals.test.js that needs WebGL or WebXR. The layer is in headset-display.browser.test.js.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openModules } from '../support/game.js';

let game;
beforeAll(async () => {
  const files = ['internals/device', 'internals/shader-programs', 'internals/xr', 'textures', 'xr/xr-sessions'];
  const source = [...files, 'xr/xr-pose', 'frame-timer', 'xr/tracking'].map(
    (file) => `export * from './scripts/engine/${file}';`,
  );
  game = await openModules(`export * as pc from 'playcanvas'; ${source.join('')}`, { headset: true });
  await game.page.evaluate(() => {
    window.meter.raster = 'everything';
    window.app = new modules.pc.Application(document.body.appendChild(document.createElement('canvas')));
    app.start();
  });
});
afterAll(() => game?.close());

test('rows that are written past the engine are in its texture, whatever it uploaded before', async () => {
  const words = await game.page.evaluate(() => {
    const { pc, glOf, createWordTexture, writeWordRows } = modules;
    const device = app.graphicsDevice;
    const gl = glOf(device);
    const texture = createWordTexture(device, 'words', 1, 3, new Uint32Array(12));
    const target = new pc.RenderTarget({ colorBuffer: texture, depth: false });
    device.setTexture(texture, 0);
    device.setTexture(new pc.Texture(device, { flipY: true, premultiplyAlpha: true, levels: [new Uint8Array(64)] }), 1);
    device.setUnpackFlipY(true);
    writeWordRows(device, texture, 1, Uint32Array.of(1, 2, 3, 4, 5, 6, 7, 8));
    device.setRenderTarget(target);
    device.updateBegin();
    const read = new Uint32Array(12);
    gl.readPixels(0, 0, 1, 3, gl.RGBA_INTEGER, gl.UNSIGNED_INT, read);
    device.updateEnd();
    return [...read];
  });
  expect(words).toEqual([0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8]);
});

test("a shader shows its program, and draws with another's once it is given it", async () => {
  const seen = await game.page.evaluate(async () => {
    const { pc, glOf, programOf, replaceProgram } = modules;
    const device = app.graphicsDevice;
    const [red, green] = ['1, 0', '0, 1'].map((colour) =>
      pc.ShaderUtils.createShader(device, {
        uniqueName: colour,
        attributes: { aPosition: pc.SEMANTIC_POSITION },
        vertexGLSL: 'attribute vec2 aPosition; void main() { gl_Position = vec4(aPosition, 0, 1); }',
        fragmentGLSL: `void main() { gl_FragColor = vec4(${colour}, 0, 1); }`,
      }),
    );
    const colorBuffer = new pc.Texture(device, { width: 1, height: 1, mipmaps: false });
    const renderTarget = new pc.RenderTarget({ colorBuffer, depth: false });
    const draw = async (shader) => {
      pc.drawQuadWithShader(device, renderTarget, shader);
      const pixel = new Uint8Array(4);
      const gl = glOf(device);
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      return [...pixel];
    };
    const before = await draw(red);
    await draw(green);
    const { glProgram, glVertexShader, glFragmentShader } = programOf(green);
    const gl = glOf(device);
    const stages = [glVertexShader, glFragmentShader].map((stage) => gl.getAttachedShaders(glProgram).includes(stage));
    replaceProgram(red, green);
    return { before, stages, after: await draw(red) };
  });
  expect(seen).toEqual({ before: [255, 0, 0, 255], stages: [true, true], after: [0, 255, 0, 255] });
});

test("the frame timer reads the time that the engine's profiler was last given", async () => {
  const times = await game.page.evaluate(() => {
    const timer = new modules.FrameTimer(app);
    const { gpuProfiler } = app.graphicsDevice;
    const before = timer.gpuMs;
    // Software has no timer queries, so their answer is given by hand.
    gpuProfiler.enabled = true;
    gpuProfiler.processEnableRequest();
    gpuProfiler.pastFrameAllocations.set(-1, ['frame']);
    gpuProfiler.report(-1, [4]);
    const after = timer.gpuMs;
    timer.destroy();
    return [before, after];
  });
  expect(times).toEqual([Number.NaN, 4]);
});

test("a session gets the floor's space, and eyes, rays and joints are read in it wherever the rig is", async () => {
  await game.page.evaluate(() => {
    const { pc, prepareSessions } = modules;
    const [rig, head] = [new pc.Entity(), new pc.Entity()];
    app.root.addChild(rig);
    rig.addChild(head);
    rig.setPosition(100, 0, 0);
    prepareSessions(app.xr);
    headset.position.set(0, 1.7, 0);
    headset.primaryInputMode = 'hand';
    window.meter.raster = 'nothing';
    window.start = () =>
      head.addComponent('camera').startXr(pc.XRTYPE_VR, pc.XRSPACE_LOCAL, { optionalFeatures: ['local-floor'] });
  });
  await game.until(() => app.xr.isAvailable('immersive-vr'));
  await game.page.evaluate('start()');
  await game.until(() => app.xr.input.inputSources.some(({ hand }) => hand?.tracking));
  await game.page.evaluate(() => {
    const { createTracking, projectionOf, readHandPose, readRayPose, referenceSpaceOf, roomPoseOf } = modules;
    app.xr.once('update', (frame) => {
      const room = referenceSpaceOf(app.xr);
      const [source] = app.xr.input.inputSources;
      const [pointer] = createTracking().pointers;
      const [view] = app.xr.views.list;
      const [native] = frame.getViewerPose(room).views;
      const xyz = ({ x, y, z }) => [x, y, z];
      readHandPose(pointer, source, frame, room);
      const wrist = frame.getJointPose(source.inputSource.hand.get('wrist'), room).transform.position;
      readRayPose(pointer, source);
      window.read = {
        space: app.xr.spaceType,
        visibility: app.xr.visibilityState,
        rayX: pointer.origin.x,
        ours: [xyz(roomPoseOf(view).getTranslation()), [...projectionOf(view).data], xyz(pointer.wrist.position)],
        native: [xyz(native.transform.position), [...native.projectionMatrix], xyz(wrist)],
      };
    });
  });
  await game.frames(2);
  const { ours, native, rayX, ...session } = await game.page.evaluate('read');
  expect(session).toEqual({ space: 'local-floor', visibility: 'visible' });
  expect(ours.flat()).toEqual(native.flat().map((value) => expect.closeTo(value, 4)));
  expect(ours[0][1]).toBeCloseTo(1.7);
  expect(Math.abs(rayX)).toBeLessThan(1);
  expect(game.errors).toEqual([]);
});
