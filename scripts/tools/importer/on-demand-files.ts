import type { FileUse } from '../../core/assets';
import { typeByEnding } from './file-types';
import { AssetFault } from './limits';
import { decodePicture, formatOf, measurePicture } from './picture';

/** The page decodes a sign's picture whole before it reduces it, and this takes 64 MB. */
const PICTURE_SIDE = 4096;
const CAPTION_BYTES = 2 ** 20;
/** What every browser with WebXR plays, by the names that music-metadata gives. */
const PLAYABLE = /MPEG .*Layer 3|AAC|Opus|Vorbis|FLAC|^PCM|IEEE_FLOAT|non-PCM \(65534\)/i;
const STAMP = String.raw`(\d+:)?[0-5]\d:[0-5]\d\.\d{3}`;
const CUE_TIMES = new RegExp(String.raw`^\s*${STAMP}\s*-->\s*${STAMP}(\s|$)`);

type Vet = (bytes: Uint8Array, path: string) => Promise<{ seconds?: number }>;

const picture: Vet = async (bytes, path) => {
  const format = formatOf(bytes);
  if (!format || format === 'KTX2') throw new AssetFault(path, 'it is not a PNG, JPEG, WebP or AVIF picture.');
  const { width, height } = await measurePicture(bytes, path);
  if (Math.max(width, height) > PICTURE_SIDE)
    throw new AssetFault(path, `it is larger than a sign's limit of ${PICTURE_SIDE} × ${PICTURE_SIDE} pixels.`);
  await decodePicture(bytes, path);
  return {};
};

const recording: Vet = async (bytes, path) => {
  const advice = 'Save it as MP3, Ogg, M4A, FLAC or WAV.';
  if (typeByEnding(path) !== 'audio') throw new AssetFault(path, `it is not a sound file. ${advice}`);
  const { parseBuffer } = await import('music-metadata');
  const read = await parseBuffer(bytes, undefined, { duration: true, skipCovers: true }).catch(() => undefined);
  const { codec = '', duration = 0, sampleRate } = read?.format ?? {};
  if (!sampleRate || !(duration > 0)) throw new AssetFault(path, `it is damaged, or holds no sound. ${advice}`);
  if (!PLAYABLE.test(codec)) throw new AssetFault(path, `its sound is ${codec}, which browsers do not play. ${advice}`);
  return { seconds: duration };
};

/** A browser passes over a cue that it cannot read, and says nothing. */
const captions: Vet = async (bytes, path) => {
  if (bytes.length > CAPTION_BYTES) throw new AssetFault(path, 'it is larger than the limit of 1 MB for captions.');
  const text = new TextDecoder().decode(bytes);
  if (text.includes('\ufffd')) throw new AssetFault(path, 'it is not UTF-8 text, which WebVTT must be.');
  if (!/^WEBVTT(\s|$)/.test(text)) throw new AssetFault(path, 'it is not WebVTT, whose first line is "WEBVTT".');
  const lines = text.split(/\r\n?|\n/);
  const bad = lines.findIndex((line) => line.includes('-->') && !CUE_TIMES.test(line));
  if (bad >= 0) throw new AssetFault(path, `line ${bad + 1} should give times like "00:01.000 --> 00:04.500".`);
  if (!text.includes('-->')) throw new AssetFault(path, 'it has no captions in it.');
  return {};
};

/** Each refuses a file that the page could not use, since it would find that out only as the player came near. */
export const VETS: Record<FileUse, Vet> = { picture, recording, captions };
