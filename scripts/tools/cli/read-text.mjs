// JavaScript, since the bundler needs it before any TypeScript can run.
import { readFile } from 'node:fs/promises';
import { legacyHookDecode } from '@exodus/bytes/encoding-browser.js';

/**
 * A user's file as text: UTF-8, unless a byte-order mark says that it is UTF-16.
 * @param {string} path
 */
export async function readText(path) {
  return legacyHookDecode(await readFile(path));
}
