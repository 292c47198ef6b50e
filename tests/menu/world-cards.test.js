import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import worlds from '../../assets/data/worlds.json';
import { readLink } from '../../scripts/app/links/read-link';
import { siteWorlds } from '../../scripts/features/menu/world-cards';

test.each(worlds)(
  '$scene has its scene’s name, a picture, and a sound link to retake it from',
  ({ scene, name, view }) => {
    expect(parse(readFileSync(`scenes/${scene}.json`, 'utf8')).name).toBe(name);
    expect(existsSync(`assets/page/worlds/${scene}.webp`)).toBe(true);
    expect(readLink(`?${view}`, 0).notices).toEqual([]);
  },
);

test('a scene of the user’s comes first, with no picture', () => {
  expect(siteWorlds('birch-walk')[0]).toEqual({ scene: 'birch-walk', label: 'Birch walk' });
});
