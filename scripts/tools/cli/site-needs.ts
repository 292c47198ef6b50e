import type { ModelAsset, SiteFile } from '../../core/assets';
import { filePath } from '../../scene/named-files';
import type { Problem } from '../../scene/problems';
import type { Scene } from '../../scene/scene-format';
import { describeLeftOut } from '../importer/model-review';
import type { PublishedFiles } from '../importer/published-files';
import type { CodeText } from './code-texts';

const IN_ASSETS = /^(\.?\/)?assets\/./;
const escaped = (text: string): string => text.replace(/[^\w/]/gu, (one) => `\\u{${one.codePointAt(0)?.toString(16)}}`);

/** Publishes the files that scripts name, and warns of any that cannot be had. */
export async function publishNamedIn(texts: readonly CodeText[], published: PublishedFiles): Promise<Problem[]> {
  const present = [...(await published.list().catch(() => new Map<string, unknown>())).keys()];
  const isPresent = new Set(present);
  const problems: Problem[] = [];
  for (const { pieces, place } of texts) {
    const [start, ...rest] = pieces;
    const path = filePath(start).replace(/[?#].*/s, (tail) => (isPresent.has(filePath(start)) ? tail : ''));
    let named: string[] = [];
    if (rest.length === 0) named = isPresent.has(path) || (IN_ASSETS.test(start) && /\.\w+$/.test(path)) ? [path] : [];
    // A template must say more than `assets/${name}`, or it would publish everything.
    else if (IN_ASSETS.test(start) || (path && /\.\w+$/.test(rest.at(-1) as string))) {
      const pattern = new RegExp(`^${[path, ...rest].map((piece) => escaped(piece.normalize())).join('[^/]*')}$`, 'u');
      named = present.filter((one) => pattern.test(one));
    }
    if (named.length > 0) await published.add(named, []).catch(() => {});
    const leftOut = named.flatMap((one) => describeLeftOut(one, published.files.get(one)?.facts?.leftOut) ?? []);
    for (const cause of [...named.flatMap((one) => published.faults.get(one) ?? []), ...leftOut])
      problems.push({ ...place(), severity: 'warning', cause });
  }
  return problems;
}

/** By a component's name or a type of asset, the optional parts of the page that it needs: see app/optional. */
const PARTS_FOR = new Map(
  Object.entries({
    sound: ['sound'],
    audio: ['sound'],
    texture: ['texture'],
    container: ['container', 'texture'],
    anim: ['anim', 'container', 'texture'],
    animstategraph: ['anim', 'container', 'texture'],
    particlesystem: ['particlesystem', 'texture'],
    element: ['element', 'screen', 'texture'],
    screen: ['element', 'screen', 'texture'],
    font: ['element', 'screen', 'texture'],
    collision: ['collision'],
  }),
);

/** The optional parts that a site needs. A script is taken to need any whose name it has in quotes. */
export function partsFor(
  scene: Scene | undefined,
  files: ReadonlyMap<string, SiteFile>,
  models: ReadonlyMap<string, ModelAsset>,
  texts: readonly CodeText[],
  hasScripts: boolean,
): string[] {
  const words = [
    ...Object.values(scene?.entities ?? {}).flatMap(({ components }) => Object.keys(components)),
    ...[...files.values()].flatMap(({ type, onDemand }) => (onDemand ? [] : [type])),
    ...texts.map(({ pieces }) => pieces.join(' ')),
  ];
  const parts = new Set(words.flatMap((word) => PARTS_FOR.get(word) ?? []));
  const drawsModels = [...models.values()].some(({ materials }) => materials);
  const forModels = drawsModels ? ['models', 'container', 'texture'] : [];
  return [
    ...new Set([...parts, ...forModels]),
    ...(hasScripts || parts.size > 0 ? ['files'] : []),
    ...(hasScripts ? ['absent'] : []),
  ];
}
