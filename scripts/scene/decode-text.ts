export interface DecodedText {
  text: string;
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
function decodeUnicode(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return decodeUtf32(bytes, false);
  if (c === 0 && d === 0) return decodeUtf32(bytes, true);
  if ((a === 0xfe && b === 0xff) || a === 0) return new TextDecoder('utf-16be').decode(bytes);
  if ((a === 0xff && b === 0xfe) || b === 0) return new TextDecoder('utf-16le').decode(bytes);
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

/** Text from a file as editors save it: UTF-8, -16 or -32, with or without a mark, or a legacy code page. */
export function decodeText(bytes: Uint8Array): DecodedText {
  try {
    return { text: decodeUnicode(bytes).replace(/^\ufeff+/, ''), guessed: false };
  } catch {
    // Unless it is streaming, Node 20 reads this code page as Latin-1.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    return { text: text.replace(/^ï»¿/, ''), guessed: true };
  }
}
