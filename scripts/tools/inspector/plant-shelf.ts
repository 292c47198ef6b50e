import type { FolderApi } from 'tweakpane';
import { settingsFrom } from '../../core/attributes';
import type { Stage } from '../../core/stage';
import { floraAttributes, plantAttributes } from '../../features/vegetation/sim';
import type { Data, Rule } from '../../scene/rules';
import { onRefresh } from './blades';
import type { Cell } from './cell';
import { addFields } from './controls';
import { paintThumbnail } from './thumbnails';

const PLANT = (floraAttributes.plants as Rule & { kind: 'list' }).item;
const REPAINT_MS = 250;

/** It stays chosen when the controls are made again. */
let chosenName: string | undefined;

function valuesOf(plant: Cell): Data {
  return Object.fromEntries(Object.keys(plantAttributes).map((name) => [name, plant.part(name).get()]));
}

/** The plant registry as pictures. Choosing one brings up its attributes. */
export function fillPlantShelf(folder: FolderApi, plants: Cell, stage: Stage): void {
  const shelf = Object.assign(document.createElement('div'), { className: 'plant-shelf' });
  // A blade gives the shelf a place in the folder's order.
  folder.addBlade({ view: 'separator' }).element.replaceChildren(shelf);
  let chosen: FolderApi | undefined;
  let painting = Promise.resolve();

  for (const { name } of plants.get() as { name: string }[]) {
    const plant = plants.part(name);
    const canvas = document.createElement('canvas');
    const button = Object.assign(document.createElement('button'), { type: 'button', title: name });
    button.append(canvas, Object.assign(document.createElement('span'), { textContent: name }));
    shelf.append(button);
    let painted = '';
    const paint = (): void => {
      painted = JSON.stringify(valuesOf(plant));
      const settings = settingsFrom(plantAttributes, valuesOf(plant));
      paintThumbnail({ ...settings, own: stage.assets.plants.get(settings.asset) }, canvas);
    };
    // One picture a task, so that frames go on between them.
    painting = painting
      .then(() => new Promise<void>((next) => setTimeout(next)))
      .then(paint)
      .catch(console.warn);

    let repaint: ReturnType<typeof setTimeout> | undefined;
    onRefresh(folder, () => {
      clearTimeout(repaint);
      if (painted && painted !== JSON.stringify(valuesOf(plant))) repaint = setTimeout(paint, REPAINT_MS);
    });

    const choose = (): FolderApi => {
      chosenName = name;
      shelf.querySelector('[aria-pressed]')?.removeAttribute('aria-pressed');
      button.setAttribute('aria-pressed', 'true');
      chosen?.dispose();
      chosen = folder.addFolder({ title: name });
      addFields(chosen, PLANT, plant);
      return chosen;
    };
    button.addEventListener('click', () => choose().element.scrollIntoView({ block: 'start' }));
    if (name === chosenName) choose();
  }
}
