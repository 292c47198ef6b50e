import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';

/** What stands in a decoded text for bytes that were not valid. */
export const NOT_VALID = '\ufffd';
export const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** A user's file as text: UTF-8, unless a byte-order mark says that it is UTF-16. */
export const decodeText = (bytes: Uint8Array): string => legacyHookDecode(bytes);

/** The line, from 1, on which `offset` lies. */
export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;
