import { mkdir, readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { openGame } from '../support/game.js';

const inAssets = (path) => fileURLToPath(new URL(`../../assets/${path}`, import.meta.url));
const [WIDTH, HEIGHT] = [480, 270];

/** Retakes the pictures of the menu's Worlds page. Returns whether all was well. */
export async function photographWorlds() {
  await mkdir(inAssets('page/worlds'), { recursive: true });
  let clean = true;
  for (const { scene, view } of JSON.parse(await readFile(inAssets('data/worlds.json'), 'utf8'))) {
    const query = `?scene=${scene}&quality=medium&hud=0&${view}`;
    const game = await openGame({ query, pictures: true, size: [2 * WIDTH, 2 * HEIGHT] });
    await game.frames(5);
    const { data, width, height } = await game.picture();
    const path = inAssets(`page/worlds/${scene}.webp`);
    const picture = sharp(data, { raw: { width, height, channels: 4 } });
    if (game.errors.length === 0) await picture.removeAlpha().resize(WIDTH, HEIGHT).webp({ quality: 72 }).toFile(path);
    console.log([path, ...game.errors].join('\n  '));
    clean &&= game.errors.length === 0;
    await game.close();
  }
  return clean;
}
