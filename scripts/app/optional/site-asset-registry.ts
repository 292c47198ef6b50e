// Puts each file of `assets` that the scene or a script names into the engine's registry, under its path there:
//
//   app.assets.find('sounds/bell.wav')     // or assetNamed(app, name), which also takes "assets/sounds/bell.wav"
//
// Each is loaded before any script starts, and stays the same Asset, with the same id, when its file is saved again.
// `stage.assets.files` lists them. A scene names a file by any text in the attributes of a user's script. Mark the
// attribute's rule with `file` (scene/named-files.ts) to have a missing file, or one of the wrong type, refused.
import { type AppBase, Asset, BinaryHandler, JsonHandler, TextHandler } from 'playcanvas';
import { FILES_FOLDER, type SiteFile } from '../../core/assets';
import { showNotice } from '../../engine/page/notices';
import { addressOfPath, filePath } from '../../scene/named-files';
import { addHandlers, type OptionalPart } from './part';

/** A film is played by its address as it arrives, so nothing waits for it. */
const STREAMED = /\.(mp4|m4v|webm|mov|ogv)$/i;

/** By its path, how to take down the notice of a file that could not be loaded. */
const notices = new Map<string, () => void>();

export function assetNamed(app: AppBase, name: string): Asset | null {
  return app.assets.find(filePath(name));
}

/** A file that cannot be loaded is told of, and play goes on without it. */
function load(app: AppBase, path: string, { type, revision }: SiteFile): Promise<void> | undefined {
  const url = addressOfPath(path);
  const asset = app.assets.find(path, type) ?? new Asset(path, type);
  if ((asset.file as { hash: string } | null)?.hash === revision) return undefined;
  notices.get(path)?.();
  return new Promise((resolve) => {
    const finish = (fault?: unknown): void => {
      for (const listener of listeners) listener.off();
      if (fault) notices.set(path, showNotice(`Cannot use ${FILES_FOLDER}/${path}: ${fault}`));
      resolve();
    };
    const listeners = [asset.once('load', () => finish()), asset.once('error', finish)];
    // The hash goes in the address, so no cache can answer with an older file.
    asset.file = { url, filename: path, hash: revision };
    app.assets.add(asset);
    if (STREAMED.test(path) && !asset.loading) finish();
    else app.assets.load(asset);
  });
}

export const files: OptionalPart = {
  install: (app) => addHandlers(app, new JsonHandler(app), new TextHandler(app), new BinaryHandler(app)),
  async prepare(app, assets) {
    await Promise.all([...assets.files].map(([path, file]) => file.onDemand || load(app, path, file)));
  },
};
