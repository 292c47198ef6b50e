import {
  type AppBase,
  BLEND_NORMAL,
  CULLFACE_NONE,
  GraphNode,
  LAYERID_IMMEDIATE,
  type Layer,
  Mesh,
  MeshInstance,
  PIXELFORMAT_SRGBA8,
  Quat,
  StandardMaterial,
  Texture,
  Vec3,
} from 'playcanvas';

const WIDTH_PIXELS = 1024;
const LINE_PIXELS = 38;
const MARGIN_PIXELS = 32;
const COLUMNS = 56;
const MOST_LINES = 12;
const WIDTH_METRES = 1.1;
const DISTANCE_METRES = 1.5;
/** A thing fixed to the head makes people ill, so the sign stands still until the head has turned this far from it. */
const PADDING_COSINE = Math.cos(0.7);

const ahead = new Vec3();
const toSign = new Vec3();

function paint(message: string): HTMLCanvasElement {
  const wrapped = message.match(new RegExp(`\\S.{0,${COLUMNS - 1}}(?=\\s|$)|\\S{${COLUMNS}}`, 'gu')) ?? [];
  const lines = wrapped.length > MOST_LINES ? [...wrapped.slice(0, MOST_LINES - 1), '…'] : wrapped;
  const height = 2 * MARGIN_PIXELS + lines.length * LINE_PIXELS;
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH_PIXELS, height });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  Object.assign(pen, { fillStyle: '#0d1f1e', strokeStyle: '#f2cf8b', lineWidth: 4 });
  pen.roundRect(2, 2, WIDTH_PIXELS - 4, height - 4, 20);
  pen.fill();
  pen.stroke();
  Object.assign(pen, { fillStyle: '#f4efe0', font: '28px monospace', textBaseline: 'middle' });
  for (const [index, line] of lines.entries()) {
    pen.fillText(line, MARGIN_PIXELS, MARGIN_PIXELS + (index + 0.5) * LINE_PIXELS, WIDTH_PIXELS - 2 * MARGIN_PIXELS);
  }
  return canvas;
}

/** A message that hangs in the player's room. It uses the engine's own material, since ours may be what is broken. */
export class HeadsetSign {
  private readonly node = new GraphNode('message');
  private readonly material = new StandardMaterial();
  private readonly texture: Texture;
  private readonly instance: MeshInstance;
  private readonly layer: Layer;

  constructor(
    private readonly app: AppBase,
    message: string,
  ) {
    const canvas = paint(message);
    const { width, height } = canvas;
    this.texture = new Texture(app.graphicsDevice, { width, height, format: PIXELFORMAT_SRGBA8, anisotropy: 4 });
    this.texture.setSource(canvas);
    const maps = { emissiveMap: this.texture, opacityMap: this.texture, blendType: BLEND_NORMAL };
    const unlit = { useLighting: false, useSkybox: false, useFog: false, useTonemap: false };
    Object.assign(this.material, maps, unlit, { depthTest: false, alphaWrite: false, cull: CULLFACE_NONE });
    this.material.diffuse.set(0, 0, 0);
    this.material.emissive.set(1, 1, 1);
    this.material.update();

    const [x, y] = [WIDTH_METRES / 2, (WIDTH_METRES * height) / width / 2];
    const mesh = new Mesh(app.graphicsDevice);
    mesh.setPositions([-x, -y, 0, x, -y, 0, x, y, 0, -x, y, 0]);
    mesh.setUvs(0, [0, 1, 1, 1, 1, 0, 0, 0]);
    mesh.setIndices([0, 1, 2, 0, 2, 3]);
    mesh.update();
    this.instance = new MeshInstance(mesh, this.material, this.node);
    this.instance.cull = false;
    this.layer = app.scene.layers.getLayerById(LAYERID_IMMEDIATE) as Layer;
    this.layer.addMeshInstances([this.instance], true);
  }

  followHead(): void {
    const head = this.app.xr?.camera;
    if (!head?.parent) return;
    head.getLocalRotation().transformVector(Vec3.FORWARD, ahead);
    toSign.sub2(this.node.getLocalPosition(), head.getLocalPosition()).normalize();
    if (this.node.parent === head.parent && toSign.dot(ahead) > PADDING_COSINE) return;
    this.node.reparent(head.parent);
    this.node.setLocalPosition(toSign.copy(head.getLocalPosition()).addScaled(ahead, DISTANCE_METRES));
    const [pitch, yaw] = [Math.asin(ahead.y), Math.atan2(-ahead.x, -ahead.z)].map((angle) => (angle * 180) / Math.PI);
    this.node.setLocalRotation(new Quat().setFromEulerAngles(pitch, yaw, 0));
  }

  destroy(): void {
    this.layer.removeMeshInstances([this.instance], true);
    this.instance.destroy();
    this.node.remove();
    this.material.destroy();
    this.texture.destroy();
  }
}
