import { getBOMEncoding } from '@exodus/bytes/encoding-browser.js';
import { utf16fromString } from '@exodus/bytes/utf16.js';
import { decodeText, lineAt, NOT_VALID, SAVE_AS_UTF8 } from './decode-text';

const ENCODERS = {
  'utf-8': (text: string) => new TextEncoder().encode(text),
  'utf-16le': (text: string) => utf16fromString(text, 'uint8-le'),
  'utf-16be': (text: string) => utf16fromString(text, 'uint8-be'),
};

/** A file with its text changed, in the encoding that it had. It throws if any other byte would change. */
export function rewriteText(bytes: Uint8Array, rewrite: (text: string) => string): Uint8Array<ArrayBuffer> {
  const marked = getBOMEncoding(bytes);
  const encode = ENCODERS[marked ?? 'utf-8'];
  const whole = (marked ? '\ufeff' : '') + decodeText(bytes);
  if (encode(whole).join() !== bytes.join()) {
    const line = lineAt(whole, whole.indexOf(NOT_VALID));
    throw new Error(
      `Line ${line} of the scene is not valid UTF-8, and writing to it would garble that. ${SAVE_AS_UTF8}`,
    );
  }
  return new Uint8Array(encode(whole.replace(/[^\ufeff].*/s, (text) => rewrite(text))));
}
