import type { Objection } from '../../../../core/attributes';
import { quote, suggest } from '../../../../core/nearest-name';
import type { FloraSettings } from '../../plant-attributes';

/** A scene that removes an inherited plant need not take it out of the regions too, so this is only a warning. */
export function objectToResidents({ plants, regions }: FloraSettings): Objection | undefined {
  const names = plants.map(({ name }) => name);
  const scattered = plants.filter(({ placement }) => placement === 'scatter').map(({ name }) => name);
  for (const region of regions) {
    const stranger = region.plants.find(({ name }) => !names.includes(name))?.name;
    const { carpet } = region.ground;
    if (stranger !== undefined) {
      const cause = `${quote(region.name)} lists ${quote(stranger)}, which is not one of "plants". ${suggest(stranger, names)}`;
      return { path: `regions.${region.name}.plants`, cause, severity: 'warning' };
    }
    if (carpet && !scattered.includes(carpet)) {
      const cause = `${quote(carpet)} is not a scattered plant. ${suggest(carpet, scattered)}`;
      return { path: `regions.${region.name}.ground.carpet`, cause, severity: 'warning' };
    }
  }
  return undefined;
}
