import { type AppBase, Asset, type ContainerResource, type StandardMaterial } from 'playcanvas';
import type { Assets } from '../../core/assets';
import type { Stage } from '../../core/stage';
import type { OptionalPart } from './part';

/** By name. */
const loaded = new Map<string, Asset>();
let stage: Stage;

const materialsIn = ({ models }: Assets): Map<string, Uint8Array> =>
  new Map([...models.values()].flatMap(({ materials }) => (materials ? [[materials.name, materials.glb]] : [])));

async function load(app: AppBase, name: string, glb: Uint8Array): Promise<void> {
  const asset = new Asset(name, 'container', { url: `${name}.glb`, contents: glb.buffer as ArrayBuffer });
  await new Promise((resolve, reject) => {
    asset.once('load', resolve);
    asset.once('error', (cause: unknown) => reject(new Error(`Cannot load a model's pictures: ${cause}`)));
    app.assets.add(asset);
    app.assets.load(asset);
  });
  loaded.set(name, asset);
  for (const { resource } of (asset.resource as ContainerResource).materials) {
    const material = resource as StandardMaterial;
    material.vertexColorGamma = true;
    material.setDefine('PLACED', material.useLighting);
  }
}

/** The materials of the models that `render` places. They join `app.assets`, where features/props finds them. */
export const models: OptionalPart = {
  install(_, given) {
    stage = given;
  },
  async prepare(app, assets) {
    // Those on show stay until the next change, since this one may be undone.
    const [wanted, shown] = [materialsIn(assets), materialsIn(stage.assets)];
    for (const [name, asset] of loaded) {
      if (wanted.has(name) || shown.has(name)) continue;
      app.assets.remove(asset);
      asset.unload();
      loaded.delete(name);
    }
    await Promise.all([...wanted].filter(([name]) => !loaded.has(name)).map(([name, glb]) => load(app, name, glb)));
  },
};
