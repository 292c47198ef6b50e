import { length2 } from '../../core/math/scalar';
import { blend, scale, subtract, type Vector } from '../../core/math/vector';
import type { AssetFile } from './asset-names';
import { AssetFault, IMPORT_LIMITS, type ReadFile } from './limits';
import { levelOf } from './model-surfaces';
import { withSkirt } from './plant-skirt';
import { sampleColours } from './plant-surfaces';
import { type Part, readModel } from './read-model';
import { countTriangles, reducePart } from './reduce';
import { boundsOf, groupBy } from './support';

export type Role = 'trunk' | 'branch' | 'leaf' | 'flower';
export type PlantPart = Part & { role: Role };

/** One shape of a plant, rooted at the origin. The tallest of a plant's is one unit tall. */
export interface Variant {
  lod0: PlantPart[];
  lod1?: PlantPart[];
}

const ROLE_NAMES: [Role, RegExp][] = [
  ['flower', /flower|petal|blossom|fruit|berr/i],
  ['leaf', /leaf|leaves|foliage|needle|frond|blade|canopy|crown/i],
  ['trunk', /trunk|stump|root|rock|stone/i],
  ['branch', /branch|twig|limb|bark|wood|stem|stalk/i],
];
const VARIANT_NAME = /(?<![a-z])var(?:iant)?[-_ ]?([a-z]|\d+)(?![a-z])/i;
/** A level with no more triangles is its author's impostor. Ours is lit like the mesh, so theirs is passed over. */
const IMPOSTOR_TRIANGLES = 12;

function roleOf({ paint, names, corners }: Part): Role {
  const roleFor = (name: string): Role | undefined => ROLE_NAMES.find(([, pattern]) => pattern.test(name))?.[0];
  // Branches are often painted on cards, leaves and all.
  if (paint.cutout) return roleFor(paint.name) === 'flower' ? 'flower' : 'leaf';
  const [byPaint, byMesh] = [roleFor(paint.name), roleFor(names[0]) ?? roleFor(names[1])];
  if (byPaint) return byPaint === 'branch' && byMesh === 'trunk' ? 'trunk' : byPaint;
  const colours = paint.picture ? sampleColours(paint.picture) : corners.map(({ colour }) => colour);
  const [r, g, b] = paint.factor.map((part, at) => part * colours.reduce((sum, colour) => sum + colour[at], 0));
  return byMesh ?? (g > 1.1 * Math.max(r, b) ? 'leaf' : 'branch');
}

const positionsOf = (parts: Part[]): Vector[] =>
  parts.flatMap(({ corners, indices }) => [...new Set(indices)].map((index) => corners[index].position));

/** Variants are often laid out in a row, so the root is found from the shape: the middle of its lowest part. */
function rootOf(parts: Part[]): { root: Vector; height: number } {
  const positions = positionsOf(parts);
  const { low, high } = boundsOf(positions);
  const tall = high[1] - low[1];
  const foot = boundsOf(positions.filter(([, y]) => y <= low[1] + 0.05 * tall));
  const [x, , z] = blend(foot.low, foot.high, 0.5);
  // A little that reaches below zero was meant to be under the ground.
  const y = low[1] < 0 && -low[1] < 0.25 * tall ? 0 : low[1];
  const nearOrigin = length2(x, z) < 0.1 * tall;
  return { root: nearOrigin ? [0, y, 0] : [x, y, z], height: high[1] - y };
}

async function reduceTo(parts: PlantPart[], triangles: number): Promise<PlantPart[]> {
  const share = triangles / countTriangles(parts);
  if (share >= 1) return parts;
  // A model may have an object for each leaf, and they can only be thinned together.
  const alike = groupBy(parts, ({ paint }) => paint).flatMap((group) => groupBy(group, ({ role }) => role));
  return Promise.all(
    alike.map(async (group) => {
      const { role } = group[0];
      return { ...(await reducePart(joined(group), share, role === 'leaf' || role === 'flower')), role };
    }),
  );
}

function joined(parts: Part[]): Part {
  let end = 0;
  const indices = parts.flatMap(({ corners, indices }) => {
    end += corners.length;
    return indices.map((index) => end - corners.length + index);
  });
  return { ...parts[0], corners: parts.flatMap(({ corners }) => corners), indices };
}

const isWood = ({ role }: PlantPart): boolean => role === 'trunk' || role === 'branch';
const rooted = (parts: PlantPart[]): PlantPart[] => parts.map((part) => (isWood(part) ? withSkirt(part) : part));

/** Takes the author's details where they are light enough, and makes the others. */
async function chooseDetails(levels: PlantPart[][]): Promise<Variant> {
  const meshes = levels.filter((level, index) => index === 0 || countTriangles(level) > IMPOSTOR_TRIANGLES);
  const within = (from: PlantPart[][], triangles: number): PlantPart[] =>
    from.find((level) => countTriangles(level) <= triangles) ?? from[from.length - 1];
  const { lod0Triangles, lod1Triangles } = IMPORT_LIMITS;
  const lod0 = within(meshes, lod0Triangles);
  const coarser = meshes.slice(meshes.indexOf(lod0) + 1);
  const lod1 = coarser.length > 0 ? within(coarser, lod1Triangles) : lod0;
  const worthIt = lod1 !== lod0 || countTriangles(lod0) > lod1Triangles;
  return {
    lod0: await reduceTo(rooted(lod0), lod0Triangles),
    lod1: worthIt ? await reduceTo(rooted(lod1), lod1Triangles) : undefined,
  };
}

/** Sorts the parts of a plant's files into variants and details, by the names of the files and of their nodes. */
export async function readVariants(
  files: AssetFile[],
  read: ReadFile,
): Promise<{ variants: Variant[]; heightMetres: number; woody: boolean; leftOut: string[] }> {
  const leftOut = new Set<string>();
  const sorted: { part: PlantPart; variant: string; level?: number }[] = [];
  for (const file of files) {
    const hasLevels = files.some(({ variant, level }) => variant === file.variant && level !== file.level);
    const model = await readModel(file.path, read);
    for (const name of model.leftOut) leftOut.add(name);
    for (const part of model.parts) {
      const letter = part.names.flatMap((name) => VARIANT_NAME.exec(name)?.[1].toLowerCase() ?? []).at(-1);
      const variant = [file.variant, part.scene, letter].join('/');
      sorted.push({ part: { ...part, role: roleOf(part) }, variant, level: hasLevels ? file.level : levelOf(part) });
    }
  }
  const shapes = groupBy(sorted, ({ variant }) => variant).map((members) => {
    const numbers = [...new Set(members.flatMap(({ level }) => level ?? []))].sort();
    // A part with no level of its own, such as a trunk, is in all of them.
    return (numbers.length > 0 ? numbers : [0]).map((number) => {
      const parts = members.filter(({ level }) => (level ?? number) === number).map(({ part }) => part);
      return { parts, ...rootOf(parts) };
    });
  });
  if (shapes.length > IMPORT_LIMITS.variants)
    throw new AssetFault(
      files[0].path,
      `its plant has ${shapes.length} variants, and the limit is ${IMPORT_LIMITS.variants}.`,
    );
  const heightMetres = Math.max(...shapes.map(([{ height }]) => height));
  if (!(heightMetres > 1e-6)) throw new AssetFault(files[0].path, 'it has no height. A plant must stand along +Y.');

  const variants = shapes.map((levels) => {
    const [finest] = levels;
    const placed = levels.map(({ parts, root }) => {
      // Details may be laid out in a row too.
      const apart = length2(root[0] - finest.root[0], root[2] - finest.root[2]) > 0.3 * finest.height;
      const place = (position: Vector): Vector =>
        scale(subtract(position, apart ? root : finest.root), 1 / heightMetres);
      return parts.map((part) => ({
        ...part,
        corners: part.corners.map((corner) => ({ ...corner, position: place(corner.position) })),
      }));
    });
    return chooseDetails(placed);
  });
  const woody = sorted.some(({ part }) => isWood(part) && !/stem|stalk/i.test(part.paint.name + part.names[0]));
  return { variants: await Promise.all(variants), heightMetres, woody, leftOut: [...leftOut] };
}
