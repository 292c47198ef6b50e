export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

export interface DecodedText {
  text: string;
  encoding: Encoding;
  /** The bytes were in no Unicode encoding, so any letter outside ASCII is a guess. */
  guessed: boolean;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, littleEndian);
    text += code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  }
  return text;
}

/** A scene starts with an ASCII character, so without a byte-order mark its zero bytes give the encoding away. */
function unicodeEncodingOf([a, b, c, d]: Uint8Array): Encoding {
  if (a === 0 && b === 0) return 'utf-32be';
  if (c === 0 && d === 0) return 'utf-32le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  return 'utf-8';
}

function decodeUnicode(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le');
  return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
}

/** Text from a file as editors save it: UTF-8, -16 or -32, with or without a mark, or a legacy code page. */
export function decodeText(bytes: Uint8Array): DecodedText {
  try {
    const encoding = unicodeEncodingOf(bytes);
    return { text: decodeUnicode(bytes, encoding).replace(/^\ufeff+/, ''), encoding, guessed: false };
  } catch {
    // Unless it is streaming, Node 20 reads this code page as Latin-1.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    return { text: text.replace(/^ï»¿/, ''), encoding: 'windows-1252', guessed: true };
  }
}
