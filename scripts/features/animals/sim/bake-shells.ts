import { saturate, smoothstep } from '../../../core/math/scalar';
import { add, dot, normalise, subtract, type Vector } from '../../../core/math/vector';
import type { Finish, Shell } from './loft';
import type { Spot } from './paint';

/** Triangles ready for the GPU. Colours are sRGB bytes, with the finish in alpha. */
export interface AnimalMesh {
  positions: number[];
  normals: number[];
  colours: number[];
  indices: number[];
  /** The shell and the place on it that each vertex came from. */
  sources: { shell: Shell; along: number }[];
}

/** A vertex carries its finish in its alpha. */
export const FINISH_ALPHA: Record<Finish, number> = { fur: 255, bare: 170, wet: 85, eye: 0 };

function nearestSpot({ spots }: Shell, [x, y, z]: Vector): { spot: Spot; metres: number } {
  let nearest = spots[0];
  let least = Infinity;
  for (let at = 0; at < spots.length; at++) {
    const { position } = spots[at];
    const squared = (position[0] - x) ** 2 + (position[1] - y) ** 2 + (position[2] - z) ** 2;
    if (squared >= least) continue;
    least = squared;
    nearest = spots[at];
  }
  return { spot: nearest, metres: Math.sqrt(least) };
}

function comesWithin({ form }: Shell, place: Vector, metres: number): boolean {
  return form.sections.some((section) => {
    const squared = (section[0] - place[0]) ** 2 + (section[1] - place[1]) ** 2 + (section[2] - place[2]) ** 2;
    return squared < (metres + Math.max(section[3], section[4])) ** 2;
  });
}

/** Bends a normal towards those of the forms that it meets, and finds how much of the sky they leave it. */
function settle(spot: Spot, shell: Shell, neighbours: readonly Shell[]): { normal: Vector; light: number } {
  const weld = shell.form.weldMetres;
  let { normal } = spot;
  let light = 1;
  if (!weld) return { normal, light };
  for (const other of neighbours) {
    if (other === shell || !other.form.weldMetres) continue;
    const reach = Math.min(weld, other.form.weldMetres);
    if (!comesWithin(other, spot.position, 4 * reach)) continue;
    const { spot: near, metres } = nearestSpot(other, spot.position);
    const gap = dot(subtract(spot.position, near.position), near.normal);
    const facing = dot(spot.normal, near.normal);
    const closeness = smoothstep(reach, 0, gap) * smoothstep(3 * reach, reach, metres);
    normal = add(normal, near.normal, closeness * smoothstep(-0.7, 0, facing));
    light *= 1 - 0.25 * saturate(0.2 - facing) * smoothstep(4 * reach, 0, metres);
  }
  return { normal: normalise(normal), light };
}

/** Paints some shells and joins them into one mesh. `neighbours` are all the shells of the animal. */
export function bakeShells(shells: readonly Shell[], neighbours: readonly Shell[] = shells): AnimalMesh {
  const mesh: AnimalMesh = { positions: [], normals: [], colours: [], indices: [], sources: [] };
  for (const shell of shells) {
    const { form, spots, indices } = shell;
    const settled = spots.map((spot) => settle(spot, shell, neighbours));
    const vertices = new Map<number, number>();
    const vertexFor = (index: number, band: number | undefined): number => {
      const key = index + spots.length * Math.round((band ?? 0) * 64);
      if (vertices.has(key)) return vertices.get(key) as number;
      const spot = spots[index];
      const { normal, light } = settled[index];
      const { r, g, b } = form.paint({ ...spot, along: band ?? spot.along });
      mesh.positions.push(...spot.position);
      mesh.normals.push(...normal);
      mesh.colours.push(...[r, g, b].map((level) => Math.round(level * light * 255)));
      mesh.colours.push(FINISH_ALPHA[form.finish ?? 'fur']);
      vertices.set(key, mesh.sources.length);
      return mesh.sources.push({ shell, along: spot.along }) - 1;
    };
    for (let at = 0; at < indices.length; at += 3) {
      const corners = indices.slice(at, at + 3);
      const places = corners.map((corner) => spots[corner].along);
      const band = form.banded ? (Math.min(...places) + Math.max(...places)) / 2 : undefined;
      mesh.indices.push(...corners.map((corner) => vertexFor(corner, band)));
    }
  }
  return mesh;
}
