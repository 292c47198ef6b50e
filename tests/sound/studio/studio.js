import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const IN_PAGE = `
  export * from './takes.js';
  export * from './spectrogram.js';
  export * from './rig.js';
  export const encode = (samples) => new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(',')[1]);
    reader.readAsDataURL(new Blob([samples]));
  });`;

/** Loads the sounds into a blank page of Chromium, whose Web Audio renders them. There they are `window.studio`. */
export async function openStudio(browser) {
  const { outputFiles } = await build({
    stdin: { contents: IN_PAGE, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    globalName: 'studio',
    write: false,
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  return {
    names: await page.evaluate(() => Object.keys(window.studio.TAKES)),

    /** The left and right channels of a take: one of `names`, or a function that makes one in the page. */
    async record(take, seed = 1) {
      const source = typeof take === 'string' ? `studio.TAKES['${take}']` : `(${take})(studio)`;
      const encoded = await page.evaluate(
        `studio.record(${source}, ${seed}).then((ears) => Promise.all((window.latest = ears).map(studio.encode)))`,
      );
      return encoded.map((text) => new Float32Array(new Uint8Array(Buffer.from(text, 'base64')).buffer));
    },

    /** A PNG of the latest recording. */
    async picture(title) {
      return Buffer.from(await page.evaluate((t) => window.studio.drawSpectrogram(window.latest, t), title), 'base64');
    },
  };
}
