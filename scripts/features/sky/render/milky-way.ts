import {
  ADDRESS_CLAMP_TO_EDGE,
  FILTER_LINEAR,
  Mesh,
  PIXELFORMAT_R8,
  SEMANTIC_POSITION,
  SEMANTIC_TEXCOORD0,
  Texture,
} from 'playcanvas';
import packed from '../../../../assets/data/milky-way.bin';
import { Drawable } from '../../../engine/drawable';
import type { Graphics } from '../../../engine/graphics';
import { createMaterial, RENDER_QUEUE } from '../../../engine/material';
import { milkyWayBand } from '../sim/milky-way-band';
import { readMilkyWay } from '../sim/star-data';

/** The Milky Way, the Magellanic Clouds and the Andromeda galaxy. */
export class MilkyWay {
  private readonly drawable: Drawable;
  private readonly texture: Texture;

  constructor(graphics: Graphics) {
    const map = readMilkyWay(packed);
    this.texture = new Texture(graphics.device, {
      name: 'milky way',
      width: map.width,
      height: map.height,
      format: PIXELFORMAT_R8,
      mipmaps: false,
      minFilter: FILTER_LINEAR,
      addressV: ADDRESS_CLAMP_TO_EDGE,
      levels: [map.light],
    });
    const { directions, uvs, indices } = milkyWayBand(map);
    const mesh = new Mesh(graphics.device);
    mesh.setPositions(directions);
    mesh.setUvs(0, uvs);
    mesh.setIndices(indices);
    mesh.update();
    const attributes = { aPosition: SEMANTIC_POSITION, aUv: SEMANTIC_TEXCOORD0 };
    const material = createMaterial({ shader: 'milky-way', attributes, blend: 'add', twoSided: true });
    material.setParameter('uMilkyWay', this.texture);
    this.drawable = new Drawable(graphics, mesh, material, RENDER_QUEUE.sky + 10);
  }

  update(brightness: number): void {
    this.drawable.visible = brightness > 0;
    this.drawable.material.setParameter('uBrightness', brightness);
  }

  destroy(): void {
    this.drawable.destroy();
    this.texture.destroy();
  }
}
