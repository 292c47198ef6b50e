// Our sky over someone else's scene.
import { SkyController } from 'endless-forest';
import * as pc from 'playcanvas';

export const app = new pc.Application(document.querySelector('canvas') as HTMLCanvasElement);
app.setCanvasFillMode(pc.FILLMODE_FILL_WINDOW);
app.setCanvasResolution(pc.RESOLUTION_AUTO);
app.start();

function add(name: string, type: 'camera' | 'light' | 'render' | 'script', data = {}): pc.Entity {
  const entity = new pc.Entity(name);
  entity.addComponent(type, data);
  app.root.addChild(entity);
  return entity;
}

add('camera', 'camera', { fov: 60, toneMapping: pc.TONEMAP_ACES }).setPosition(0, 1.5, 6);
add('lamp', 'light', { castShadows: true, normalOffsetBias: 0.05, shadowBias: 0.2 }).setEulerAngles(50, 40, 0);
add('floor', 'render', { type: 'plane' }).setLocalScale(8, 1, 8);
add('ball', 'render', { type: 'sphere' }).setPosition(-1, 0.5, 0);

const glass = Object.assign(new pc.StandardMaterial(), { opacity: 0.5, blendType: pc.BLEND_NORMAL });
glass.diffuse.set(1, 0, 0);
add('pane', 'render', { type: 'box', material: glass }).setPosition(1.5, 2.5, 0);

const sky = add('sky', 'script').script?.create(SkyController, { attributes: { fixedHour: 18 } });
export const sunHeight = (): number | undefined => sky?.stage.sky.sun.direction.y;
