import { type AppBase, type CameraComponent, LAYERID_WORLD, Layer } from 'playcanvas';
import { copyPoint } from '../../core/math/vector';
import type { ViewState } from '../../core/view-state';
import { measureLens } from '../../engine/field-of-view';
import { GUEST_LAYER } from '../../engine/graphics';

/** The tangent of half an angle that holds both eyes' views in a headset. */
const HEADSET_TAN_HALF = 1.7;

const showsWorld = ({ layers }: CameraComponent): boolean => layers.includes(LAYERID_WORLD);
const showsWorldOnScreen = (camera: CameraComponent): boolean => showsWorld(camera) && !camera.renderTarget;

/** Follows the main camera of someone else's app, and has it draw a layer that holds all that is ours. */
export class HostCamera {
  private readonly layer = new Layer({ name: GUEST_LAYER });
  private camera: CameraComponent | undefined;

  constructor(private readonly app: AppBase) {
    const { layers } = app.scene;
    // After their solid things and their skybox, which our sky covers; before their glass, which ours shows through.
    const world = layers.getLayerById(LAYERID_WORLD);
    const index = world ? layers.getTransparentIndex(world) : -1;
    layers.insert(this.layer, index < 0 ? layers.layerList.length : index);
  }

  /** The origin stays where it is, since the app's own entities would not move with it. */
  writeView(view: ViewState): void {
    const cameras = this.app.systems.camera?.cameras;
    this.follow(cameras?.find(showsWorldOnScreen) ?? cameras?.find(showsWorld));
    const { camera } = this;
    if (!camera) return;
    copyPoint(view.eye, camera.entity.getPosition());
    copyPoint(view.forward, camera.entity.forward);
    copyPoint(view.up, camera.entity.up);
    if (this.app.xr?.active) view.tanHalfWidth = view.tanHalfHeight = HEADSET_TAN_HALF;
    else measureLens(camera, view);
  }

  destroy(): void {
    this.follow(undefined);
    this.app.scene.layers.remove(this.layer);
  }

  private follow(camera: CameraComponent | undefined): void {
    const { id } = this.layer;
    const last = this.camera;
    if (last && last !== camera && last.entity.camera === last) last.layers = last.layers.filter((one) => one !== id);
    if (camera && !camera.layers.includes(id)) camera.layers = [...camera.layers, id];
    this.camera = camera;
  }
}
