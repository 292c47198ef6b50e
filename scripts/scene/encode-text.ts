import { decodeText, type Encoding } from './decode-text';

function encodeUnits(units: number[], width: number, littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(units.length * width);
  for (let at = 0; at < bytes.length; at++) {
    const place = littleEndian ? at % width : width - 1 - (at % width);
    bytes[at] = units[Math.floor(at / width)] >>> (8 * place);
  }
  return bytes;
}

/** Each byte reads as a character of its own, so a file in any legacy code page comes back as it was. */
function encodeLegacy(text: string): Uint8Array {
  const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const characters = new TextDecoder('windows-1252').decode(everyByte, { stream: true });
  return Uint8Array.from(text, (character) => characters.indexOf(character));
}

function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding === 'windows-1252') return encodeLegacy(text);
  const wide = encoding.startsWith('utf-32');
  const units = (wide ? [...text] : text.split('')).map((unit) => unit.codePointAt(0) as number);
  return encodeUnits(units, wide ? 4 : 2, encoding.endsWith('le'));
}

/** A file with its text changed, in the encoding and with the byte-order mark that it had. Add only ASCII. */
export function rewriteText(bytes: Uint8Array, rewrite: (text: string) => string): Uint8Array<ArrayBuffer> {
  const { text, encoding } = decodeText(bytes);
  const mark = bytes.subarray(0, Math.max(0, bytes.length - encode(text, encoding).length));
  const body = encode(rewrite(text), encoding);
  const whole = new Uint8Array(mark.length + body.length);
  whole.set(mark);
  whole.set(body, mark.length);
  return whole;
}
