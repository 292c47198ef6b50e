import { createHash } from 'node:crypto';
import { settingsFrom } from '../../scripts/core/attributes';
import { landAttributes } from '../../scripts/features/terrain/land-attributes';
import { floraAttributes } from '../../scripts/features/vegetation/plant-attributes';
import { Habitat } from '../../scripts/features/vegetation/sim/habitat';
import { squareArea } from '../../scripts/features/vegetation/sim/placed-plant';
import { placeWoodland } from '../../scripts/features/vegetation/sim/woodland';

const digest = (rows) => createHash('sha256').update(rows.join('\n')).digest('hex').slice(0, 16);
const millimetres = (metres) => Math.round(metres * 1000);

/** What a scene comes to: its entities and scripts, and its heights and trees round the start and 1,000 km out. */
export function survey({ name, entities }) {
  const parts = Object.entries(entities).map(([id, { parent, components }]) => {
    const { script, ...others } = components;
    return [id, [parent, ...Object.keys(others), ...(script?.order ?? [])].join(' ').trim()];
  });
  const written = (script) =>
    Object.values(entities).find(({ components }) => components.script?.scripts[script])?.components.script.scripts[
      script
    ].attributes;
  const outline = { name, entities: Object.fromEntries(parts) };
  if (!written('chunkStreamer')) return outline;

  const land = settingsFrom(landAttributes, written('chunkStreamer'));
  const flora = settingsFrom(floraAttributes, written('vegetation'));
  const terrain = new Habitat({ land, flora });
  // That release's woods were all of one age. Sizes and variants are compared as they are before the trees are aged.
  const ages = { saplings: 0, veterans: 0, snags: 0, variety: 0 };
  const unaged = new Habitat({ land, flora: { ...flora, plants: flora.plants.map((plant) => ({ ...plant, ages })) } });
  const [heights, trees, species] = [[], [], {}];
  for (const corner of [-200, 1_000_000]) {
    for (let x = 0; x < 400; x += 4) {
      for (let z = 0; z < 400; z += 4) heights.push(millimetres(terrain.heightAt(corner + x, corner + z)));
    }
    const [area, shapes] = [squareArea(corner, corner, 400), []];
    placeWoodland(unaged, area, ({ size, variant }) => shapes.push({ size, variant }));
    shapes.reverse();
    placeWoodland(terrain, area, ({ plant, x, y, z }) => {
      const { size, variant } = shapes.pop();
      const { name } = flora.plants[plant];
      trees.push([name, variant, ...[x, y, z, size].map(millimetres)]);
      species[name] = (species[name] ?? 0) + 1;
    });
  }
  return { ...outline, water: land.levels.water, heights: digest(heights), trees: digest(trees), species };
}
