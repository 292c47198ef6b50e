import { type Entity, type GraphNode, Vec3 } from 'playcanvas';
import type { Point } from '../../../core/math/vector';
import type { Stage } from '../../../core/stage';
import { ON_GROUND } from '../../../scene/use-assets';

const step = new Vec3();

export const isRig = (node: GraphNode): boolean => Boolean((node as Entity).script?.has('cameraRig'));

/**
 * Where an entity is in the world. The engine's matrices are single precision, which is 6 cm at 1,000 km, so only
 * their turns and scales are used, and the steps from parent to child are summed in doubles.
 */
export function writeWorldPlace(node: GraphNode, stage: Stage, out: Point): void {
  const { parent } = node;
  if (!parent) {
    out.x = out.y = out.z = 0;
    return;
  }
  writeWorldPlace(parent, stage, out);
  parent.getWorldTransform().transformVector(node.getLocalPosition(), step);
  out.x += step.x;
  out.y += step.y;
  out.z += step.z;
  if (isRig(node)) {
    // The player's rig, alone in the scene, is placed from the floating origin.
    out.x += stage.view.origin.x;
    out.z += stage.view.origin.z;
  } else if (node.tags.size > 0 && node.tags.has(ON_GROUND)) {
    out.y = stage.ground.heightAt(out.x, out.z) + node.getLocalPosition().y;
  }
}
