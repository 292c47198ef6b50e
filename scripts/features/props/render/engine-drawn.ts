import { GraphNode, type LightComponent, type Mat4, type RenderComponent } from 'playcanvas';
import { point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { nodeOfLight, setNodeOfLight } from '../../../engine/internals/lights';
import { poseLike } from '../../../engine/internals/stand-ins';
import { writeWorldPlace } from './placement';

const place = point();

/** Stands where an entity is drawn: turned and scaled as it is, but placed from the floating origin and the ground. */
class StandIn extends GraphNode {
  constructor(private readonly source: GraphNode) {
    super(source.name);
  }

  /** Returns whether it has moved. */
  follow(stage: Stage): boolean {
    const { origin } = stage.view;
    writeWorldPlace(this.source, stage, place);
    const wanted = this.source.getWorldTransform().data;
    const now = this.getLocalPosition();
    const x = place.x - origin.x;
    const z = place.z - origin.z;
    let moved = now.x !== x || now.y !== place.y || now.z !== z;
    const { data } = this.getWorldTransform() as Mat4;
    for (let lane = 0; lane < 12; lane++) moved ||= data[lane] !== wanted[lane];
    // This also makes the engine work out the bounds and normals afresh.
    if (moved) poseLike(this, this.source, x, place.y, z);
    return moved;
  }
}

function standInFor(node: GraphNode): StandIn {
  return node instanceof StandIn ? node : new StandIn(node);
}

/** Puts meshes that the engine draws where their entity is in the world. Returns whether any has moved. */
export function placeMeshes({ meshInstances }: RenderComponent, stage: Stage): boolean {
  let moved = false;
  for (let index = 0; index < meshInstances.length; index++) {
    const instance = meshInstances[index];
    const node = standInFor(instance.node);
    if (instance.node !== node) instance.node = node;
    moved = node.follow(stage) || moved;
  }
  return moved;
}

/** The same for a light on the engine's materials. The engine has no public way to part a light from its entity. */
export function placeLight(component: LightComponent, stage: Stage): void {
  const node = standInFor(nodeOfLight(component));
  setNodeOfLight(component, node);
  node.follow(stage);
}
