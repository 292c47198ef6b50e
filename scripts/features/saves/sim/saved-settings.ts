import type { MenuModel, SettingValue } from '../../menu/sim';
import { type Fields, isRecord, type RecordKind, type SaveStore } from './save-store';

type Settings = { values: Record<string, SettingValue> };

/** A value that is undefined is removed. */
function withValues(
  { values }: Settings,
  names: Iterable<string>,
  wanted: (name: string) => SettingValue | undefined,
): Settings {
  const changed = { ...values };
  for (const name of names) {
    const value = wanted(name);
    if (value === undefined) delete changed[name];
    else changed[name] = value;
  }
  return { values: changed };
}

const NONE: Settings = { values: {} };

const SETTINGS: RecordKind<Settings> = {
  isSound: (fields: Fields): fields is Settings => isRecord(fields.values),
  merge({ values: ours }, { values: base } = NONE, theirs = NONE) {
    const changed = Object.keys({ ...base, ...ours }).filter((name) => ours[name] !== base[name]);
    return withValues(theirs, changed, (name) => ours[name]);
  },
};

/** Saves the choices made in this tab, and takes in those of earlier visits and other tabs. */
export function syncSettings(store: SaveStore, menu: MenuModel): void {
  const saved = store.read('settings', SETTINGS) ?? NONE;
  menu.recall(saved.values);
  if (menu.unsaved.size === 0) return;
  const settings = withValues(saved, menu.unsaved, (name) => menu.remembered.get(name));
  menu.unsaved.clear();
  store.write('settings', SETTINGS, settings);
}
