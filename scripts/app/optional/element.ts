import {
  CanvasFont,
  type ElementComponent,
  ElementComponentSystem,
  GraphNode,
  LAYERID_UI,
  LAYERID_WORLD,
  Vec3,
} from 'playcanvas';
import { point } from '../../core/math/vector';
import type { Stage } from '../../core/stage';
import { drawsOf, poseLike, writePlaceOnScreen } from '../../engine/internals/stand-ins';
import { RENDER_QUEUE } from '../../engine/material';
import { writeWorldPlace } from '../../features/props';
import type { Data } from '../../scene/rules';
import { addSystem } from './add-system';
import { AnyFontHandler, createFont } from './fonts';
import { addHandlers, type OptionalPart } from './part';

/** The engine's order for an element has its screen's priority in its top byte. */
const ORDERS = 2 ** 31;

const place = point();
const step = new Vec3();

/** Stands where an element is drawn. */
class Sheet extends GraphNode {
  constructor(readonly source: GraphNode) {
    super(source.name);
  }
}

/** The engine's UI layer is drawn last: over the blink and the menu, and with effects on, over the trees. */
function putInWorld(element: ElementComponent, stage: Stage): void {
  const { entity, screen, layers } = element;
  if (layers.length === 1 && layers[0] === LAYERID_UI) element.layers = [LAYERID_WORLD];
  const draws = drawsOf(element);
  if (!draws) return;
  writeWorldPlace(screen ?? entity, stage, place);
  if (screen) screen.getWorldTransform().transformVector(writePlaceOnScreen(element, step), step);
  else step.set(0, 0, 0);
  const { origin } = stage.view;
  for (let index = 0; index < draws.length; index++) {
    const draw = draws[index];
    if (!(draw.node instanceof Sheet)) draw.node = new Sheet(draw.node);
    const { source } = draw.node as Sheet;
    poseLike(draw.node, source, place.x + step.x - origin.x, place.y + step.y, place.z + step.z - origin.z);
    draw.drawOrder = RENDER_QUEUE.additive - 2 + element.drawOrder / ORDERS;
  }
}

function create(add: (data: Data) => ElementComponent, written: Data): ElementComponent {
  const data = { ...written };
  data.type ??= 'text' in data ? 'text' : data.textureAsset || data.texture ? 'image' : 'group';
  for (const name of ['outlineColor', 'shadowColor']) {
    const colour = data[name];
    if (Array.isArray(colour) && colour.length === 3) data[name] = [...colour, 1];
  }
  return add(data);
}

export const element: OptionalPart = {
  install(app, stage) {
    let plainFont: CanvasFont | undefined;
    const lettered = new WeakMap<ElementComponent, { text: string; font: CanvasFont }>();
    const letter = (element: ElementComponent): void => {
      if (!element.font && !element.fontAsset) element.font = plainFont ??= createFont(app, 'sans-serif');
      const { font, text } = element;
      const last = lettered.get(element);
      if (!(font instanceof CanvasFont) || (last?.text === text && last.font === font)) return;
      font.updateTextures(text.normalize());
      lettered.set(element, { text, font });
    };
    addHandlers(app, new AnyFontHandler(app));
    addSystem<ElementComponent>(app, new ElementComponentSystem(app), {
      create,
      update(element) {
        if (element.type === 'text') letter(element);
        if (!element.screen?.screen?.screenSpace) putInWorld(element, stage);
      },
    });
  },
};
