import { add, normalise, scale, type Vector } from './vector';

/** The signed distance to a surface: negative inside. */
export type DistanceField = (x: number, y: number, z: number) => number;

export interface Surface {
  points: Vector[];
  normals: Vector[];
  indices: number[];
}

function normalAt(field: DistanceField, [x, y, z]: Vector, step: number): Vector {
  return normalise([
    field(x + step, y, z) - field(x - step, y, z),
    field(x, y + step, z) - field(x, y - step, z),
    field(x, y, z + step) - field(x, y, z - step),
  ]);
}

/**
 * Wraps a smooth closed shape in triangles: one vertex for each cell of a grid that the surface crosses, and one quad
 * for each edge. The shape must keep a cell clear of the box from `low` to `high`.
 */
export function surfaceNets(field: DistanceField, low: Vector, high: Vector, cell: number): Surface {
  const [columns, rows, layers] = high.map((end, axis) => Math.ceil((end - low[axis]) / cell) + 1);
  const strides = [1, columns, columns * rows];
  const corner = (at: number): Vector =>
    add(low, [at % columns, Math.floor(at / columns) % rows, Math.floor(at / strides[2])], cell);
  const inside = new Uint8Array(columns * rows * layers);
  for (let at = 0; at < inside.length; at++) {
    const distance = field(...corner(at));
    inside[at] = Number(distance < 0);
    // Far from the surface, the next few corners in the row must be outside too.
    if (distance > 0) at += Math.min(Math.floor(distance / cell), columns - 1 - (at % columns));
  }

  const surface: Surface = { points: [], normals: [], indices: [] };
  const vertices = new Map<number, number>();
  const vertexIn = (at: number): number => {
    if (!vertices.has(at)) {
      const middle = add(corner(at), [0.5, 0.5, 0.5], cell);
      const normal = normalAt(field, middle, cell / 4);
      vertices.set(at, surface.points.push(add(middle, scale(normal, -field(...middle)))) - 1);
      surface.normals.push(normal);
    }
    return vertices.get(at) as number;
  };
  for (let at = 0; at < inside.length - strides[2]; at++) {
    for (let axis = 0; axis < 3; axis++) {
      if (inside[at] === inside[at + strides[axis]]) continue;
      const across = strides[(axis + (inside[at] ? 1 : 2)) % 3];
      const beside = strides[(axis + (inside[at] ? 2 : 1)) % 3];
      const [a, b, c, d] = [at, at - across, at - across - beside, at - beside].map(vertexIn);
      surface.indices.push(a, b, c, a, c, d);
    }
  }
  return surface;
}
