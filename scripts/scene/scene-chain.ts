import type { Node } from 'jsonc-parser';
import { quote, suggest } from '../core/nearest-name';
import { LIMITS } from './limits';
import type { Path } from './merge';
import type { Place, Problems } from './problems';
import { childNamed, SceneFile } from './scene-file';
import { SCENE_VERSION } from './scene-format';
import type { AssetSource } from './site-assets';

/** Where scene files come from: the disk for the command, the site for the page. */
export interface SceneSource {
  /** The scenes that `extends` can name without a path. */
  readonly sceneNames: readonly string[];
  pathOfNamed(name: string): string;
  /** The path that `relative` leads to from the file at `from`. One file must always get the same path. */
  pathFrom(from: string, relative: string): string;
  /** Rejects with the reason as a phrase: "there is no such file". */
  read(path: string): Promise<Uint8Array>;
  /** What messages call the file at `path`. Left out, it is the name that the file had before it went into a site. */
  nameOf?(path: string): string;
  /** The assets that go with these scene files. Left out, they are read from a built site. */
  assetsFor?(paths: readonly string[]): AssetSource;
}

export interface SceneChain {
  /** The scene asked for, then what it extends, and so on down. */
  files: SceneFile[];
  /** The source's path for each of them. */
  paths: string[];
  /** Every file could be read and parsed. */
  whole: boolean;
}

const nameOutsideSite = (path: string): string => path.replace(/^scenes\/own\//, '');

function pathOfBase(from: string, reference: string, source: SceneSource): string | undefined {
  if (/\.jsonc?$/i.test(reference)) return source.pathFrom(from, reference.replaceAll('\\', '/'));
  return source.sceneNames.includes(reference) ? source.pathOfNamed(reference) : undefined;
}

/** Reads a scene file and, one after the other, those that it extends. */
export async function readChain(firstPath: string, source: SceneSource, problems: Problems): Promise<SceneChain> {
  const files: SceneFile[] = [];
  const { nameOf = nameOutsideSite } = source;
  const paths: string[] = [];
  let path = firstPath;
  let askedAt: Place = { file: nameOf(path), line: 1, column: 1 };
  const broken = (cause: string): SceneChain => {
    problems.error(askedAt, cause);
    return { files, paths, whole: false };
  };

  for (;;) {
    let bytes: Uint8Array;
    try {
      bytes = await source.read(path);
    } catch (error) {
      return broken(`Cannot read ${nameOf(path)}: ${(error as Error).message}`);
    }
    const file = new SceneFile(nameOf(path), bytes, problems);
    const version = childNamed(file.root, 'version');
    if (version?.type === 'number' && version.value > SCENE_VERSION) {
      askedAt = file.placeAt(version.offset);
      return broken(
        `This scene has version ${version.value}, and this release reads version ${SCENE_VERSION}. Update endless-forest.`,
      );
    }
    files.push(file);
    paths.push(path);
    const base = childNamed(file.root, 'extends');
    if (base?.type !== 'string')
      return { files, paths, whole: file.root?.type === 'object' && (!base || base.type === 'null') };

    askedAt = file.placeAt(base.offset);
    if (/^([/\\]|\w+:)/.test(base.value))
      return broken('"extends" takes a path that starts from this file, such as "./base.json".');
    const next = pathOfBase(path, base.value, source);
    if (!next) {
      return broken(
        `No scene is called ${quote(base.value)}. ${suggest(base.value, source.sceneNames)} A file of your own needs its ".json".`,
      );
    }
    if (paths.includes(next))
      return broken(`These scenes extend each other in a cycle: ${[...paths, next].map(nameOf).join(' → ')}.`);
    if (files.length === LIMITS.files)
      return broken(`The chain of "extends" is longer than the limit of ${LIMITS.files} files.`);
    path = next;
  }
}

function step(node: Node | undefined, name: string | number): Node | undefined {
  if (node?.type !== 'array') return childNamed(node, String(name));
  return node.children?.find((item) => childNamed(item, 'name')?.value === name) ?? node.children?.[Number(name)];
}

/**
 * Where to send the reader for a problem with the merged scene: the nearest thing to `path` in the first file that
 * writes to the same script, component or entity, since that file is the one being worked on.
 */
export function locate(files: readonly SceneFile[], path: Path): Place {
  const reached = files.map((file) => {
    let [node, depth] = [file.root, 0];
    for (let next = step(node, path[0]); next; next = depth < path.length ? step(node, path[depth]) : undefined) {
      node = next;
      depth++;
    }
    const shown = node?.parent?.type === 'property' && node.type === 'object' ? node.parent : node;
    return { depth, place: file.placeAt(shown?.offset ?? 0) };
  });
  const owner = path[3] === 'script' ? 6 : path[2] === 'components' ? 4 : path.length;
  const enough = Math.min(owner, Math.max(...reached.map(({ depth }) => depth)));
  return (reached.find(({ depth }) => depth >= enough) ?? reached[0]).place;
}
