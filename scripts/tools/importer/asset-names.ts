import { join, posix } from 'node:path';
import type { AssetKind } from '../../core/assets';
import type { NamedFile } from './import-cache';

/** A file in an assets folder, with what its name says of it. */
export interface AssetFile extends NamedFile {
  type: 'model' | 'picture' | 'opacity';
  /** The name that it shares with its variants. */
  family: string;
  /** Its folder, family and variant: the same for a picture and its opacity map, and for a model's details. */
  variant: string;
  /** 0 is the finest. */
  level: number;
  /** Every name that leads to it, the most exact first. Each is a list, since a file is in several folders. */
  names: string[][];
}

const suffix = (pattern: string): RegExp => new RegExp(`(?<=.)[-_. ]+(?:${pattern})$`, 'i');
const OPACITY = suffix('opacity|alpha|mask');
const UNUSED_MAP = suffix('normal|bump|roughness|gloss|specular|metallic|translucency|displacement|ao|cavity|orm|ort');
const NOISE = suffix('(?:base[-_ ]?)?colou?r|albedo|diffuse|\\d+k');
const LEVEL = suffix('lod[-_ ]?(\\d)');
const VARIANT = /(?<=\D)(?:[-_. ]+(?:var(?:iant)?[-_ ]?(?:[a-z]|\d+)|[a-z]|\(\d+\))|[-_. ]*\d{1,3})$/i;

/** macOS keeps accents apart from their letters, and neither it nor Windows minds case. */
const plain = (name: string): string => name.normalize().toLowerCase().replaceAll('\\', '/');

/** `relative` leads from the assets folder `top` to the file. Nothing for a file that is of no use. */
export function describeFile(top: string, relative: string): AssetFile | undefined {
  const { dir, name: stem, base, ext } = posix.parse(relative.normalize());
  const isModel = /^\.gl(b|tf)$/i.test(ext);
  if (!isModel && (!/^\.(png|jpe?g)$/i.test(ext) || UNUSED_MAP.test(stem))) return undefined;
  let type: AssetFile['type'] = isModel ? 'model' : 'picture';
  let level = 0;
  let variant = '';
  let family = stem;
  for (let before = ''; before !== family; ) {
    before = family;
    if (type === 'picture' && OPACITY.test(family)) [type, family] = ['opacity', family.replace(OPACITY, '')];
    level = Number(LEVEL.exec(family)?.[1] ?? level);
    family = family.replace(LEVEL, '').replace(NOISE, '');
    if (!variant) [variant, family] = [VARIANT.exec(family)?.[0] ?? '', family.replace(VARIANT, '')];
  }
  const here = (name: string): string[] => [name, posix.join(dir, name)];
  const folders = dir.split('/').flatMap((name, depth, all) => [name, all.slice(0, depth + 1).join('/')]);
  const names = [here(base), here(family), here(family + variant), here(stem), folders.filter(Boolean)];
  return {
    top,
    path: join(top, relative),
    type,
    family,
    variant: plain(posix.join(dir, family + variant)),
    level,
    names,
  };
}

const suits = (kind: AssetKind, { type }: AssetFile): boolean =>
  kind === 'plant' ? type !== 'opacity' : type === 'model';

/** The names to offer for one that is wrong. */
export function namesOf(kind: AssetKind, files: readonly AssetFile[]): string[] {
  return [...new Set(files.filter((file) => suits(kind, file)).map(({ family }) => family))];
}

/** The files of the asset that a scene calls `name`. Models come before pictures, which may only be their textures. */
export function filesCalled(kind: AssetKind, name: string, files: readonly AssetFile[]): AssetFile[] {
  const wanted = plain(name).replace(/^(\.\/)?(assets\/)?/, '');
  for (const type of kind === 'plant' ? ['model', 'picture'] : ['model']) {
    const ofType = files.filter((file) => file.type === type);
    for (const exactness of ofType[0]?.names.keys() ?? []) {
      const found = ofType.filter(({ names }) => names[exactness].some((one) => plain(one) === wanted));
      const isMapOfFound = (map: AssetFile): boolean =>
        type === 'picture' && map.type === 'opacity' && found.some(({ variant }) => variant === map.variant);
      if (found.length > 0) return [...found, ...files.filter(isMapOfFound)];
    }
  }
  return [];
}
