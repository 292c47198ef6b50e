import type { SettingValue } from './menu-entries';
import type { MenuModel } from './menu-model';
import { type Fields, isRecord, type SaveStore } from './save-store';

function isSettings(fields: Fields): fields is { values: Record<string, SettingValue> } {
  return isRecord(fields.values);
}

/** Saves the choices made in this tab, and takes in those of earlier visits and other tabs. */
export function syncSettings(store: SaveStore, menu: MenuModel): void {
  const values = { ...store.read('settings', isSettings)?.values };
  menu.recall(values);
  if (menu.unsaved.size === 0) return;
  for (const name of menu.unsaved) values[name] = menu.remembered.get(name) as SettingValue;
  menu.unsaved.clear();
  store.write('settings', { values });
}
