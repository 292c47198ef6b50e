// Entities are picked by their boxes. The engine's picker tells meshes apart, and ours are batches of many entities.
import { BoundingBox, type Entity, type Mat4, Ray, Vec3 } from 'playcanvas';
import type { Play } from '../../app/play';
import type { ModelAsset } from '../../core/assets';
import { entityWithId } from '../../engine/internals/hierarchy';
import { writeWorldPlace } from '../../features/props';
import type { Data } from '../../scene/rules';
import type { Scene, SceneEntity } from '../../scene/scene-format';
import { cameraCarriers, subtree } from '../live/entity-plan';
import type { Pixel, Sight } from './sight';

/** An entity as it stands in the running world. */
export interface Thing {
  id: string;
  entity: Entity;
  place: Vec3;
  /** In its own space. One that draws nothing has none. */
  box?: BoundingBox;
}

/** The edges of a box, as lines through corners whose bits say which end of each axis they are at. */
const SIDES = [
  [0, 1, 3, 2, 0],
  [4, 5, 7, 6, 4],
  [0, 4],
  [1, 5],
  [2, 6],
  [3, 7],
];
const modelBoxes = new WeakMap<ModelAsset, BoundingBox>();

const boxOf = (middle: number, x: number, y: number, z: number): BoundingBox =>
  new BoundingBox(new Vec3(0, middle, 0), new Vec3(x, y, z).mulScalar(0.5));

function joined(boxes: BoundingBox[]): BoundingBox | undefined {
  for (const box of boxes.slice(1)) boxes[0].add(box);
  return boxes[0];
}

function modelBox(model: ModelAsset): BoundingBox | undefined {
  const partBox = ({ positions }: ModelAsset['parts'][number]): BoundingBox => {
    const box = new BoundingBox();
    box.compute(positions);
    return box;
  };
  const box = modelBoxes.get(model) ?? joined(model.parts.map(partBox));
  if (box) modelBoxes.set(model, box);
  return box;
}

function ownBox({ stage }: Play, { components }: SceneEntity): BoundingBox | undefined {
  const { render, anim } = components as Record<string, Data | undefined>;
  const { signBoard, campfire } = components.script?.scripts ?? {};
  const model = stage.assets.models.get(String(render?.model ?? anim?.model));
  if (model) return modelBox(model);
  if (render) return boxOf(0, 1, { capsule: 2, plane: 0.02, torus: 0.4 }[String(render.type)] ?? 1, 1);
  if (signBoard) {
    const { width, height, thickness, postHeight } = signBoard.attributes as Record<string, number>;
    const top = postHeight + height;
    return signBoard.attributes.mount === 'post'
      ? boxOf(top / 2, width, top, thickness + 0.1)
      : boxOf(0, width, height, thickness);
  }
  const size = Number(campfire?.attributes.size);
  return size ? boxOf(0.4 * size, 1.4 * size, 0.8 * size, 1.4 * size) : undefined;
}

export function thingWithId(play: Play, scene: Scene, id: string): Thing | undefined {
  const entity = entityWithId(play.app, id);
  if (!entity) return undefined;
  const place = new Vec3();
  writeWorldPlace(entity, play.stage, place);
  return { id, entity, place, box: ownBox(play, scene.entities[id]) };
}

/** The player and all that it carries are left alone. */
export function selectableIds(scene: Scene): string[] {
  const [root] = subtree(scene);
  const rig = cameraCarriers(scene).flatMap((id) =>
    scene.entities[id].components.script?.scripts.cameraRig ? subtree(scene, id) : id,
  );
  return subtree(scene).filter((id) => id !== root && !rig.includes(id));
}

/** Those that can be seen, and those that stand somewhere unseen, such as sounds. */
export function thingsIn(play: Play, scene: Scene): Thing[] {
  return selectableIds(scene).flatMap((id) => {
    const thing = thingWithId(play, scene, id);
    const { children, position, components } = scene.entities[id];
    const standsUnseen =
      children.length === 0 && (position.some(Boolean) || 'onGround' in scene.entities[id] || 'light' in components);
    return thing?.entity.enabled && (thing.box || standsUnseen) ? [thing] : [];
  });
}

/** From its own space to the world's axes, measured from `origin`. */
function frameOf({ entity, place }: Thing, origin: Vec3): Mat4 {
  const frame = entity.getWorldTransform().clone();
  frame.data.set([place.x - origin.x, place.y - origin.y, place.z - origin.z], 12);
  return frame;
}

/** The nearest whose box shows at a pixel, within so many metres. */
export function thingAt(things: readonly Thing[], sight: Sight, pixel: Pixel, reach: number): Thing | undefined {
  const direction = sight.directionOf(pixel);
  const hit = new Vec3();
  let nearest: Thing | undefined;
  let least = reach;
  for (const thing of things) {
    const frame = frameOf(thing, sight.eye);
    const inward = frame.clone().invert();
    const ray = new Ray(inward.getTranslation(), inward.transformVector(direction).normalize());
    // From inside a building, it is what stands in it that is wanted.
    if (!thing.box || thing.box.containsPoint(ray.origin) || !thing.box.intersectsRay(ray, hit)) continue;
    const metres = frame.transformPoint(hit).length();
    if (metres < least) [nearest, least] = [thing, metres];
  }
  return nearest;
}

/** A click on a bench's leg means the bench: the nearest entity, from this one up, that stands on the ground. */
export function wholeOf(scene: Scene, part: string): string {
  for (let id: string | null = part; id !== null; id = scene.entities[id].parent) {
    if ((scene.entities[id] as { onGround?: boolean }).onGround) return id;
  }
  return part;
}

/** The edges of the box round a thing and all that it carries. */
export function cageOf(play: Play, scene: Scene, whole: Thing): Vec3[][] {
  const frame = frameOf(whole, whole.place);
  const inward = frame.clone().invert();
  const boxes = subtree(scene, whole.id).flatMap((id) => {
    const part = thingWithId(play, scene, id);
    if (!part?.box) return [];
    const box = new BoundingBox();
    box.setFromTransformedAabb(part.box, inward.clone().mul(frameOf(part, whole.place)));
    return [box];
  });
  const box = joined(boxes);
  if (!box) return [];
  const corner = (bits: number): Vec3 => {
    const signs = new Vec3(bits & 1 ? 1 : -1, bits & 2 ? 1 : -1, bits & 4 ? 1 : -1);
    return frame.transformPoint(signs.mul(box.halfExtents).add(box.center)).add(whole.place);
  };
  return SIDES.map((side) => side.map(corner));
}
