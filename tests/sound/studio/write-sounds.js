// Writes each sound as a WAV and a spectrogram into out/sounds/: `npm run sounds -- [WORD…] [--seed N]`.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../support/find-browser.js';
import { decibels, loudness, onSpeakers, peak, SAMPLE_RATE } from './measure.js';
import { openStudio } from './studio.js';

const FOLDER = fileURLToPath(new URL('../../out/sounds', import.meta.url));
const USAGE = 'Usage: npm run sounds -- [WORD…] [--seed N]\nWrites the sounds whose names hold a WORD, or all of them.';

/** 16-bit stereo PCM. */
function wav([left, right]) {
  const file = Buffer.alloc(44 + left.length * 4);
  file.write('RIFF....WAVEfmt ');
  file.writeUInt32LE(file.length - 8, 4);
  // The format's length; PCM in two channels; frames and bytes a second; bytes a frame and bits a sample.
  for (const [i, word] of [16, 1 | (2 << 16), SAMPLE_RATE, SAMPLE_RATE * 4, 4 | (16 << 16)].entries()) {
    file.writeUInt32LE(word, 16 + i * 4);
  }
  file.write('data', 36);
  file.writeUInt32LE(left.length * 4, 40);
  for (let i = 0; i < left.length; i++) {
    file.writeInt16LE(Math.round(left[i] * 32767), 44 + i * 4);
    file.writeInt16LE(Math.round(right[i] * 32767), 46 + i * 4);
  }
  return file;
}

const row = (name, ...cells) => name.padEnd(24) + cells.map((cell) => cell.padStart(15)).join('');

async function writeSounds(studio, words, seed) {
  const unknown = words.find((word) => !studio.names.some((name) => name.includes(word)));
  if (unknown) throw new Error(`No sound has "${unknown}" in its name. They are: ${studio.names.join(', ')}.`);
  await mkdir(FOLDER, { recursive: true });
  console.log(row('', 'LUFS', 'on speakers', 'their loudest', 'peak dBFS'));
  for (const name of studio.names.filter((name) => words.length === 0 || words.some((word) => name.includes(word)))) {
    const channels = await studio.record(name, seed);
    const { overall, loudest } = loudness(onSpeakers(channels));
    const figures = [loudness(channels).overall, overall, loudest, decibels(peak(channels) ** 2)];
    const cells = figures.map((figure) => figure.toFixed(1));
    console.log(row(name, ...cells));
    const title = `${name}: ${cells[0]} LUFS, ${cells[1]} on small speakers, peak ${cells[3]} dBFS`;
    await writeFile(join(FOLDER, `${name}.wav`), wav(channels));
    await writeFile(join(FOLDER, `${name}.png`), await studio.picture(title));
  }
  console.log(`Written to ${FOLDER}`);
}

async function main() {
  const options = { seed: { type: 'string', default: '1' }, help: { type: 'boolean', short: 'h' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  if (!/^\d+$/.test(values.seed)) throw new Error(`--seed takes a whole number, not "${values.seed}".`);
  const browser = await chromium.launch(launchOptions());
  try {
    await writeSounds(await openStudio(browser), positionals, Number(values.seed));
  } finally {
    await browser.close();
  }
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
