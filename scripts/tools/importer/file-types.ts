import { extname } from 'node:path';
import type { FileType } from '../../core/assets';
import { decodeText } from '../../scene/decode-text';

const ENDINGS: [FileType, RegExp][] = [
  ['audio', /^\.(mp3|ogg|oga|opus|wav|m4a|aac|flac)$/],
  ['texture', /^\.(png|jpe?g|webp|avif|gif|hdr|dds)$/],
  ['container', /^\.gl(b|tf)$/],
  ['font', /^\.(ttf|otf|woff2?)$/],
  ['json', /^\.json$/],
  ['text', /^\.(txt|md|csv|tsv|xml|svg|ya?ml|html|css|glsl|vert|frag)$/],
];

interface Known {
  chars?: object;
  info?: { maps?: unknown[] };
  layers?: { states?: unknown }[];
}

/** Nothing for a file that is broken: the engine says what is wrong with it as it loads. */
function jsonIn(bytes: Uint8Array): Known {
  try {
    return JSON.parse(decodeText(bytes)) ?? {};
  } catch {
    return {};
  }
}

/** The engine's type for the file at `path` under `assets`, and the paths of the others that the engine loads with it. */
export function classifyFile(path: string, bytes: Uint8Array): { type: FileType; companions: string[] } {
  const type = typeByEnding(path);
  if (type !== 'json') return { type, companions: [] };
  const { chars, info, layers } = jsonIn(bytes);
  if (chars && Array.isArray(info?.maps))
    return { type: 'font', companions: info.maps.map((_, page) => path.replace(/\.json$/, `${page || ''}.png`)) };
  return { type: layers?.[0]?.states ? 'animstategraph' : 'json', companions: [] };
}

export function typeByEnding(path: string): FileType {
  return ENDINGS.find(([, pattern]) => pattern.test(extname(path).toLowerCase()))?.[0] ?? 'binary';
}
