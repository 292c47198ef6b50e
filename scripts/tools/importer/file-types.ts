import { extname, posix } from 'node:path';
import type { FileType } from '../../core/assets';
import { decodeText } from '../../scene/decode-text';
import { decodeUri } from './open-gltf';

const ENDINGS: [FileType, RegExp][] = [
  ['audio', /^\.(mp3|ogg|oga|opus|wav|m4a|aac|flac)$/],
  ['texture', /^\.(png|jpe?g|webp|avif|gif|hdr|dds)$/],
  ['container', /^\.gl(b|tf)$/],
  ['font', /^\.(ttf|otf|woff2?)$/],
  ['json', /^\.json$/],
  ['text', /^\.(txt|md|csv|tsv|xml|svg|ya?ml|html|css|glsl|vert|frag)$/],
];

interface Known {
  buffers?: { uri?: string }[];
  images?: { uri?: string }[];
  animations?: { name?: string }[];
  chars?: object;
  info?: { maps?: unknown[] };
  layers?: { states?: unknown }[];
}

/** Nothing for a file that is broken: the engine says what is wrong with it as it loads. */
function jsonIn(bytes: Uint8Array, isGlb: boolean): Known {
  try {
    const length = isGlb ? Buffer.from(bytes.subarray(12, 16)).readUInt32LE() : 0;
    return JSON.parse(decodeText(isGlb ? bytes.subarray(20, 20 + length) : bytes)) ?? {};
  } catch {
    return {};
  }
}

/** The engine's type for the file at `path` under `assets`, and the paths of the others that the engine loads with it. */
export function classifyFile(
  path: string,
  bytes: Uint8Array,
): { type: FileType; companions: string[]; clips?: string[] } {
  const ending = extname(path).toLowerCase();
  const type = ENDINGS.find(([, pattern]) => pattern.test(ending))?.[0] ?? 'binary';
  if (type !== 'container' && type !== 'json') return { type, companions: [] };
  const { buffers = [], images = [], animations, chars, info, layers } = jsonIn(bytes, ending === '.glb');
  if (type === 'container') {
    const uris = [buffers, images].flat().flatMap((one) => (one?.uri && !/^data:/.test(one.uri) ? [one.uri] : []));
    const clips = [animations ?? []].flat().map((one, index) => one?.name ?? `animation_${index}`);
    return { type, clips, companions: uris.map((uri) => posix.join(posix.dirname(path), decodeUri(uri)).normalize()) };
  }
  if (chars && Array.isArray(info?.maps))
    return { type: 'font', companions: info.maps.map((_, page) => path.replace(/\.json$/, `${page || ''}.png`)) };
  return { type: layers?.[0]?.states ? 'animstategraph' : 'json', companions: [] };
}
