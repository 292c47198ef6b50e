import { builtScenes } from 'virtual:site';
import { isOutdated, readSiteFile, refreshIfOutdated, siteFile } from '../engine/page/site-files';

/**
 * Reads a scene or an asset. Scenes keep their names, since people edit them on the host, so the page's code holds
 * each as it was built. A file that differs is an edit if the host still has this build, and else belongs to another.
 */
export async function readSceneFile(path: string): Promise<Uint8Array> {
  const address = path.split('/').map(encodeURIComponent).join('/');
  if (!Object.hasOwn(builtScenes, path)) {
    const { bytes } = await readSiteFile(address).catch(async (error) => {
      // An asset is named by its content, and leaves the host with its build.
      if (path.endsWith('.bin')) await refreshIfOutdated();
      throw error;
    });
    return bytes;
  }
  const built = Uint8Array.from(builtScenes[path], (letter) => letter.charCodeAt(0));
  // No cache can have another build's file under this address.
  const hosted = readSiteFile(`${address}?${siteFile('main.js')}`).then(({ bytes }) => bytes);
  const isAsBuilt = await hosted.then(
    (bytes) => bytes.length === built.length && bytes.every((byte, index) => byte === built[index]),
    () => false,
  );
  return isAsBuilt || (await isOutdated()) ? built : hosted;
}
