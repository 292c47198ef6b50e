import { LAYERID_UI, type Layer, ScreenComponentSystem } from 'playcanvas';
import { addSystem } from './add-system';
import type { OptionalPart } from './part';

export const screen: OptionalPart = {
  install(app, { view }) {
    addSystem(app, new ScreenComponentSystem(app));
    // What lies over the view would be at a different bearing from each eye, and could not be read.
    const layer = app.scene.layers.getLayerById(LAYERID_UI) as Layer;
    let inVr = false;
    app.on('update', () => {
      if (inVr === view.inVr) return;
      inVr = view.inVr;
      layer.enabled = !inVr;
    });
  },
};
