import { seededRandom } from '../../../../core/math/random';
import { RADIANS_PER_DEGREE } from '../../../../core/math/scalar';
import type { TreeShape } from '../../shape-attributes';
import { cylinders, type Form, type Growth, treeForm } from '../forms/form';
import type { PlantMesh } from '../plant-mesh';
import { buildOf } from './ages';
import { addBoughs } from './boughs';
import { addClumps } from './leaves';
import { growSkeleton } from './skeleton';
import { hasBoughs, isFluted, sheds } from './species';
import { addStems } from './stems';
import { Timber } from './timber';

/** A dead tree shares the triangles of the living, so its leaves are shrunk to nothing. */
function dropLeaves(mesh: PlantMesh): void {
  for (const vertex of mesh.vertices) {
    if (vertex.material.leafiness > 0) Object.assign(vertex, { position: [0, 0, 0], corner: undefined });
  }
}

function growTree(mesh: PlantMesh, species: TreeShape, asked: Growth): void {
  const growth = { ...asked, bare: asked.bare && sheds(species) };
  const { random, age = 'mature' } = growth;
  const tree = growSkeleton(buildOf(species, age, random), age, random);
  // Bark takes more chances at one level than at another, and the leaves must not move with that.
  const leafChance = seededRandom(random() * 2 ** 31);
  const timber = new Timber(mesh, tree, growth);
  addStems(timber, species, random);
  timber.addLimbs(growth.bare);
  (hasBoughs(species) ? addBoughs : addClumps)(mesh, tree, timber, growth, leafChance);
  if (age === 'snag') dropLeaves(mesh);
}

export function treeOf(species: TreeShape): Form {
  const { girth, crownWidth, lean, bend, roots, crownPeak } = species;
  const trunk = girth / 2;
  const strays = 0.6 * Math.tan(lean * RADIANS_PER_DEGREE) + Math.max(0, bend + trunk - crownWidth / 6);
  const crown = Math.max(crownWidth / 2 + strays, trunk * (2 + 8 * roots));
  const form = treeForm(trunk, crown, (mesh, growth) => growTree(mesh, species, growth));
  // Roots can be stepped over, but a giant's buttresses are taller than the player.
  const buttresses = isFluted(species) ? cylinders(trunk * (1 + 1.05 * roots), 2 * trunk) : [];
  const solid = { kind: 'trunk', cylinders: [...cylinders(trunk, 1), ...buttresses] } as const;
  return { ...form, solid, pointed: crownPeak < 0.2 };
}

/** It sways as a herb does, and can be walked through. */
export function shrubOf(species: TreeShape): Form {
  const { grow, crown } = treeOf(species);
  return { grow, crown, wind: 'herb', hasLod1: true, sprawls: true };
}
