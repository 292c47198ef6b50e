import { type Colour, mixColours, rgb } from '../../../core/math/colour';
import { lerp, saturate, TAU } from '../../../core/math/scalar';
import { add, cross, distance, normalise, scale, subtract, type Vector } from '../../../core/math/vector';
import { HEXAGON } from './leaf-card';
import type { SurfaceName } from './surfaces';

/** What a part of a plant is made of. */
export interface PlantMaterial {
  /** One of the painted surfaces, or the pixels of a user's. */
  surface: SurfaceName | Uint8Array;
  /** sRGB. */
  colour: Colour;
  /** How far each plant's own colour replaces `colour`, from 0 to 1. */
  tint: number;
  /** From 0 for wood or stone to 1 for a leaf, which flutters and lets light through. */
  leafiness: number;
  /** How far round a tube its picture turns each time that it repeats. */
  twist?: number;
  /** How much of the picture goes round a tube. By default all of it does, however thin the tube is. */
  wraps?: number;
  /** How many times its natural length the picture is drawn out along a tube. */
  drawnOut?: number;
  /** It is the heart of a card of leaves, drawn whole so that the GPU need not shade what lies behind it. */
  core?: boolean;
}

export function foliage(surface: SurfaceName): PlantMaterial {
  return { surface, colour: rgb(1), tint: 1, leafiness: 1 };
}

export function wood(surface: SurfaceName, colour: Colour): PlantMaterial {
  return { surface, colour, tint: 0, leafiness: 0 };
}

/** The damp and the moss where something meets the ground. */
export const DAMP = rgb(0.2, 0.22, 0.12);
export const MOSS = rgb(0.33, 0.44, 0.16);

/** How a point of a plant is lit and moves. */
export interface Shading {
  normal: Vector;
  /** The share of the sky's light that gets in to it. */
  openness: number;
  /** How far out along a branch it is, from 0 to 1. */
  flex: number;
}

export interface PlantVertex extends Shading {
  position: Vector;
  u: number;
  v: number;
  material: PlantMaterial;
  /** When, from 0 to 1, its part comes or goes as one level fades into the next. */
  turn: number;
  /** For a card of leaves that faces the viewer, the corner's offset from `position`, rightwards and up. */
  corner?: readonly [number, number];
  /** For a facet of stone, the shading that all those which meet here share. Snow goes by it, and so rounds them off. */
  rounded?: Shading;
}

export type Shader = (position: Vector, normal: Vector) => Shading;

export interface PuffShape {
  radius: number;
  roll: number;
  /** Its height beside its width. */
  tallness?: number;
  /** Its picture grows out of its position, instead of lying round it. */
  sprouts?: boolean;
  /** It shows only this quarter of its picture. */
  quarter?: number;
  /** The share of its radius within which its picture is dense enough to be backed by a solid core. */
  core?: number;
}

export interface Ring {
  centre: Vector;
  radius: number;
}

/** The texture coordinates of a place from −1 to 1 in a picture, or in one quarter of it. */
export function pictureAt(x: number, y: number, quarter?: number): { u: number; v: number } {
  if (quarter === undefined) return { u: 0.5 + x / 2, v: 0.5 + y / 2 };
  return { u: (1 + x) / 4 + (quarter % 2) / 2, v: (1 + y) / 4 + (quarter >> 1) / 2 };
}

/** A plant one unit tall, rooted at the origin. */
export class PlantMesh {
  readonly vertices: PlantVertex[] = [];
  readonly indices: number[] = [];
  private parts = 0;

  /** Adds a sheet of `columns` by `rows` vertices. Its front is the side on which columns run right and rows up. */
  sheet(columns: number, rows: number, vertexAt: (column: number, row: number) => Omit<PlantVertex, 'turn'>): void {
    const first = this.vertices.length;
    const turn = this.nextTurn();
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        this.push(vertexAt(column, row), turn);
        const at = first + row * columns + column;
        if (row > 0 && column > 0) this.indices.push(at - columns - 1, at - columns, at, at - columns - 1, at, at - 1);
      }
    }
  }

  /** Adds a fan of triangles from the first vertex. */
  fan(vertices: Omit<PlantVertex, 'turn'>[], turn = this.nextTurn()): void {
    const first = this.vertices.length;
    for (const vertex of vertices) this.push(vertex, turn);
    for (let at = first + 2; at < this.vertices.length; at++) this.indices.push(first, at - 1, at);
  }

  /** Adds a trunk, limb or stalk. `knobble` scales the radius at each angle and ring. */
  tube(
    rings: Ring[],
    sides: number,
    material: PlantMaterial,
    shade: Shader,
    knobble = (_angle: number, _ring: number): number => 1,
  ): void {
    const girth = TAU * rings[Math.min(1, rings.length - 1)].radius + 1e-6;
    const { wraps = 1, drawnOut = 1 } = material;
    const travelled = [0];
    for (let ring = 1; ring < rings.length; ring++) {
      travelled.push(travelled[ring - 1] + distance(rings[ring].centre, rings[ring - 1].centre));
    }
    const overall = normalise(subtract(rings[rings.length - 1].centre, rings[0].centre));
    const reference = cross(overall, Math.abs(overall[1]) > 0.9 ? [1, 0, 0] : [0, 1, 0]);
    this.sheet(sides + 1, rings.length, (side, ring) => {
      const axis = normalise(
        subtract(rings[Math.min(ring + 1, rings.length - 1)].centre, rings[Math.max(ring - 1, 0)].centre),
      );
      const first = normalise(cross(reference, axis));
      const angle = (TAU * (side % sides)) / sides;
      const normal = add(scale(first, Math.cos(angle)), cross(axis, first), Math.sin(angle));
      const position = add(rings[ring].centre, normal, rings[ring].radius * knobble(angle, ring));
      const v = Math.min(31, (wraps * travelled[ring]) / girth / drawnOut);
      return {
        position,
        u: (wraps * side) / sides + v * (material.twist ?? 0),
        v,
        material,
        ...shade(position, normal),
      };
    });
  }

  /** Adds a leaf or frond along `spine`. With `fold`, its edges stand that far above the spine, as a share of its width. */
  ribbon(
    spine: Vector[],
    side: Vector,
    halfWidth: (along: number) => number,
    material: PlantMaterial,
    shade: Shader,
    fold?: number,
  ): void {
    const columns = fold === undefined ? 2 : 3;
    this.sheet(columns, spine.length, (column, row) => {
      const along = row / (spine.length - 1);
      const across = lerp(-1, 1, column / (columns - 1));
      const axis = subtract(spine[Math.min(row + 1, spine.length - 1)], spine[Math.max(row - 1, 0)]);
      const face = normalise(cross(side, axis));
      const width = halfWidth(along);
      const position = add(add(spine[row], side, across * width), face, Math.abs(across) * width * (fold ?? 0));
      return { position, u: 0.5 + across / 2, v: along, material, ...shade(position, face) };
    });
  }

  /** Adds a fixed card whose picture runs up along `axis`. Both that and `side` reach from its middle to its rim. */
  card(middle: Vector, axis: Vector, side: Vector, material: PlantMaterial, shade: Shader): void {
    const face = normalise(cross(side, axis));
    this.fan(
      HEXAGON.map(([x, y]) => {
        const position = add(add(middle, side, x), axis, y);
        return { position, ...pictureAt(x, y), material, ...shade(position, face) };
      }),
    );
  }

  /** Adds a card that turns to face the viewer, or the sun when it casts a shadow. */
  puff(position: Vector, material: PlantMaterial, shading: Shading, shape: PuffShape): void {
    const { radius, roll, tallness = 1, sprouts, quarter, core } = shape;
    const [cos, sin] = [Math.cos(roll) * radius, Math.sin(roll) * radius];
    // A corner that was no way out would have no direction to round the card's light by.
    const lift = sprouts ? 0.98 : 0;
    const cornerAt = (x: number, y: number, of: PlantMaterial): Omit<PlantVertex, 'turn'> => ({
      position,
      ...pictureAt(x, y, quarter),
      material: of,
      ...shading,
      corner: [x * cos - (y + lift) * sin, (x * sin + (y + lift) * cos) * tallness],
    });
    const turn = this.nextTurn();
    this.fan(
      HEXAGON.map(([x, y]) => cornerAt(x, y, material)),
      turn,
    );
    if (core)
      this.fan(
        HEXAGON.map(([x, y]) => cornerAt(core * x, core * y, { ...material, core: true })),
        turn,
      );
  }

  /** Mixes `colour` into the vertices from `first` on, by an amount from 0 to 1. */
  stain(colour: Colour, amountAt: (position: Vector, normal: Vector) => number, first = 0): void {
    for (const vertex of this.vertices.slice(first)) {
      const { material } = vertex;
      const amount = saturate(amountAt(vertex.position, vertex.normal));
      if (amount === 0) continue;
      const tint = material.tint * (1 - amount);
      vertex.material = { ...material, tint, colour: mixColours(material.colour, colour, amount / (1 - tint || 1)) };
    }
  }

  /** Spelt out, so that all vertices have one shape and the code that reads them stays fast. */
  private push(
    { position, normal, openness, flex, u, v, material, corner, rounded }: Omit<PlantVertex, 'turn'>,
    turn: number,
  ): void {
    // Wood and stone fade in first and out last, and whole, so that no leaf or shard hangs in the air.
    const fade = material.leafiness > 0 ? turn : 0;
    this.vertices.push({ position, normal, openness, flex, u, v, material, corner, rounded, turn: fade });
  }

  /** Steps of the golden ratio spread the parts' turns evenly, however many there are. */
  private nextTurn(): number {
    return (this.parts++ * 0.618034) % 1;
  }
}

/** `count` points along the curve that leaves `from` towards `control` and ends at `to`. */
export function curve(from: Vector, control: Vector, to: Vector, count: number): Vector[] {
  return Array.from({ length: count }, (_, index) => {
    const t = index / (count - 1);
    return add(add(scale(from, (1 - t) ** 2), control, 2 * t * (1 - t)), to, t * t);
  });
}

export function tapering(points: Vector[], fromRadius: number, toRadius: number): Ring[] {
  return points.map((centre, index) => ({ centre, radius: lerp(fromRadius, toRadius, index / (points.length - 1)) }));
}
