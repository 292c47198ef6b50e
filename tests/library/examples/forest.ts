// The whole forest under someone else's camera.
import * as forest from 'endless-forest';
import * as pc from 'playcanvas';

export const app = new pc.Application(document.querySelector('canvas') as HTMLCanvasElement);
app.setCanvasFillMode(pc.FILLMODE_FILL_WINDOW);
app.setCanvasResolution(pc.RESOLUTION_AUTO);

const world = new pc.Entity('world');
const scripts = world.addComponent('script') as pc.ScriptComponent;
app.root.addChild(world);
const { stage } = scripts.create(forest.ChunkStreamer, { attributes: { seed: 42 } }) as forest.ChunkStreamer;
scripts.create(forest.WeatherDriver, { attributes: { startWeather: 'sunny' } });
scripts.create(forest.WindDriver);
scripts.create(forest.SkyController, { attributes: { fixedHour: 10 } });
scripts.create(forest.Vegetation);
scripts.create(forest.GrassField);
scripts.create(forest.WaterSurface);
scripts.create(forest.FootstepSynth);

const camera = new pc.Entity('camera');
camera.addComponent('camera', { fov: 60, farClip: 2000 });
camera.setEulerAngles(0, -90, 0);
app.root.addChild(camera);

const lamp = new pc.Entity('lamp');
lamp.addComponent('light');
lamp.setEulerAngles(50, -60, 0);
app.root.addChild(lamp);

const crate = new pc.Entity('crate');
crate.addComponent('render', { type: 'box' });
crate.setLocalPosition(1.5, -0.5, -5);
camera.addChild(crate);

export const walk = { x: 62, z: 22, speed: 0 };
app.on('update', (dt: number) => {
  walk.x += walk.speed * dt;
  const floor = Math.max(stage.ground.heightAt(walk.x, walk.z), stage.ground.waterLevel);
  camera.setPosition(walk.x, floor + 1.6, walk.z);
});
app.start();
