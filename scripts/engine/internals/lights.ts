import type { GraphNode, LightComponent, Mat4, Texture } from 'playcanvas';

interface Placed {
  _node: GraphNode;
}

/** The map of a directional light with `shadowBounds`, which no camera owns, and the matrix from the world into it. */
export function shadowMapOf({ light }: LightComponent): { shadowBuffer: Texture | null; shadowMatrix: Mat4 } {
  return light.getRenderData(null, 0);
}

/** The node that a light shines from: its entity, unless it has been given another. */
export function nodeOfLight({ light }: LightComponent): GraphNode {
  return (light as unknown as Placed)._node;
}

export function setNodeOfLight({ light }: LightComponent, node: GraphNode): void {
  (light as unknown as Placed)._node = node;
}
