import { TAU } from '../../../core/math/scalar';
import { add, cross, dot, normalise, scale, subtract, type Vector } from '../../../core/math/vector';
import { type Mask, type Paint, patch, type Spot } from './paint';

/** An ellipse across a spine: its middle, its radius along the form's `across`, and its other radius. */
export type Section = readonly [x: number, y: number, z: number, halfWidth: number, halfDepth: number];

/** How a surface takes the light. An `eye` is wet, and shines at night. */
export type Finish = 'fur' | 'bare' | 'wet' | 'eye';

/** A smooth closed shape drawn through sections. Animals face +X, with +Y up and their right side at +Z. */
export interface Form {
  sections: readonly Section[];
  sides: number;
  paint: Paint;
  /** Rings from one section to the next. */
  steps?: number;
  across?: Vector;
  /** How far each end is domed, as a share of its radius. With `null` it is left open, to be buried in another form. */
  ends?: readonly [start: number | null, end: number | null];
  finish?: Finish;
  /** Turns one face inside out, as in an ear, leaving this share of its depth as the hollow. */
  hollow?: number;
  /** Raises the surface by so many metres, or sinks it, wherever a mask says. */
  swells?: readonly (readonly [metres: number, where: Mask])[];
  /** Gives each row of faces one colour, with a hard edge to the next. */
  banded?: boolean;
  /** Within this distance of another form that has one too, the two are shaded as one surface. */
  weldMetres?: number;
  /** For a skinned animal, the bone that carries each section. */
  bones?: readonly string[];
}

export interface Shell {
  form: Form;
  spots: Spot[];
  indices: number[];
}

interface Ring {
  centre: Vector;
  tangent: Vector;
  width: number;
  depth: number;
  along: number;
}

/** A Catmull-Rom curve through the sections. */
function sectionAt(sections: readonly Section[], along: number): number[] {
  const last = sections.length - 1;
  const from = Math.max(0, Math.min(last - 1, Math.floor(along)));
  const t = along - from;
  return sections[from].map((b, lane) => {
    const c = sections[from + 1][lane];
    const a = from > 0 ? sections[from - 1][lane] : 2 * b - c;
    const d = from + 1 < last ? sections[from + 2][lane] : 2 * c - b;
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  });
}

function dome(ring: Ring, height: number | null, way: number): Ring[] {
  if (height === null) return [];
  const reach = way * height * Math.min(ring.width, ring.depth);
  return (height > 0.5 ? [0.7, 0] : [0]).map((size) => ({
    ...ring,
    centre: add(ring.centre, ring.tangent, reach * Math.sqrt(1 - size * size)),
    width: ring.width * size,
    depth: ring.depth * size,
  }));
}

function ringsOf({ sections, steps = 1, ends = [0.7, 0.7] }: Form): Ring[] {
  const rings = Array.from({ length: (sections.length - 1) * steps + 1 }, (_, ring): Ring => {
    const along = ring / steps;
    const [x, y, z, width, depth] = sectionAt(sections, along);
    const [ahead, behind] = [0.01, -0.01].map((step) => sectionAt(sections, along + step) as unknown as Vector);
    return { centre: [x, y, z], tangent: normalise(subtract(ahead, behind)), width, depth, along };
  });
  return [...dome(rings[0], ends[0], -1).reverse(), ...rings, ...dome(rings[rings.length - 1], ends[1], 1)];
}

function smoothNormals({ spots, indices }: Shell): void {
  const sums = spots.map((): Vector => [0, 0, 0]);
  for (let at = 0; at < indices.length; at += 3) {
    const corners = indices.slice(at, at + 3);
    const [a, b, c] = corners.map((corner) => spots[corner].position);
    const face = cross(subtract(b, a), subtract(c, a));
    for (const corner of corners) sums[corner] = add(sums[corner], face);
  }
  for (const [index, spot] of spots.entries()) spot.normal = normalise(sums[index]);
}

export function loft(form: Form): Shell {
  const { sides, across = [0, 0, 1], hollow, swells = [] } = form;
  const shell: Shell = { form, spots: [], indices: [] };
  const rows = ringsOf(form).map(({ centre, tangent, width, depth, along }) => {
    const side = normalise(add(across, tangent, -dot(across, tangent)));
    const other = cross(side, tangent);
    const corner = (step: number): number => {
      // Starting on the midline keeps the two sides alike.
      const angle = TAU * (step / sides + 0.25);
      const around = Math.sin(angle);
      const out = hollow && around < 0 ? -around * hollow : around;
      const position = add(add(centre, side, width * Math.cos(angle)), other, depth * out);
      return shell.spots.push({ position, normal: other, along, around }) - 1;
    };
    return width > 0 ? Array.from({ length: sides }, (_, step) => corner(step)) : Array(sides).fill(corner(0));
  });
  for (let row = 1; row < rows.length; row++) {
    for (let step = 0; step < sides; step++) {
      // The diagonals are mirrored too, or a marking would lean to one side.
      const [near, far] = step < sides / 2 ? [step, step + 1] : [(step + 1) % sides, step];
      const [a, b, c, d] = [rows[row - 1][near], rows[row][near], rows[row][far % sides], rows[row - 1][far % sides]];
      if (b !== c) shell.indices.push(...(step < sides / 2 ? [a, b, c] : [a, c, b]));
      if (a !== d) shell.indices.push(...(step < sides / 2 ? [a, c, d] : [a, d, c]));
    }
  }
  smoothNormals(shell);
  for (const spot of shell.spots) {
    const rise = swells.reduce((sum, [metres, where]) => sum + metres * where(spot), 0);
    spot.position = add(spot.position, spot.normal, rise);
  }
  smoothNormals(shell);
  return shell;
}

/** The same form on the other side of the body. */
export function mirrored(form: Form): Form {
  const [x, y, z] = form.across ?? [0, 0, 1];
  return {
    ...form,
    across: [-x, -y, z],
    sections: form.sections.map(([ahead, up, right, width, depth]) => [ahead, up, -right, width, depth]),
  };
}

export function pair(form: Form): Shell[] {
  return [loft(form), loft(mirrored(form))];
}

/** A round mound or dent, for a form's `swells`. */
export function swell(metres: number, at: Vector, radius: number): readonly [number, Mask] {
  return [metres, patch(at, scale([1, 1, 1], radius / 2), 1)];
}
