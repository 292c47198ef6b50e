import type { FolderApi } from 'tweakpane';
import { parseHex, rgb } from '../../core/math/colour';
import type { Marks } from '../../scene/marked-rules';
import type { NamesFile } from '../../scene/named-files';
import { type Data, fieldsOf, filled, mergesByName, type Rule } from '../../scene/rules';
import { addLazyFolder, bind, onRefresh } from './blades';
import { type Cell, pieceOf } from './cell';
import { bindNumber } from './number-control';

function hexOf(colour: unknown): string {
  const channels = Array.isArray(colour) ? rgb(colour[0], colour[1], colour[2]) : parseHex(String(colour ?? '#ffffff'));
  const bytes = Object.values(channels).map((channel) =>
    Math.round(Math.min(channel, 1) * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${bytes.join('')}`;
}

/** One of the engine's colours, which is a list of numbers and may end in an alpha. */
function bindColour(folder: FolderApi, label: string, description: string, cell: Cell): void {
  const channels = (): number[] => cell.get() as number[];
  const set = (hex: unknown): void => {
    if (hex === hexOf(channels())) return;
    const levels = Object.values(parseHex(String(hex))).map((level) => Number(level.toFixed(3)));
    cell.set([...levels, ...channels().slice(3)]);
  };
  bind(folder, label, description, { get: () => hexOf(channels()), set });
  const alpha: Rule = { kind: 'number', limits: [0, 1], unit: '', whole: false, default: 1, description };
  if (channels().length > 3) bindNumber(folder, `${label} alpha`, alpha, pieceOf(cell, 3));
}

function fillList(folder: FolderApi, rule: Rule & { kind: 'list' }, cell: Cell): void {
  const items = (): unknown[] => cell.get() as unknown[];
  const names = mergesByName(rule) && (items() as Data[]).map(({ name }) => String(name));
  if (names && !names.includes('')) {
    for (const name of names) addControl(folder, name, rule.item, cell.part(name));
    return;
  }
  const { length } = items();
  for (let index = 0; index < length; index++) addControl(folder, `${index + 1}`, rule.item, pieceOf(cell, index));
  if (names) return;
  folder
    .addButton({ title: 'Add', disabled: length >= rule.maxLength })
    .on('click', () => cell.set([...items(), items().at(-1) ?? filled(rule.item, undefined)]));
  folder
    .addButton({ title: 'Remove the last', disabled: length === 0 })
    .on('click', () => cell.set(items().slice(0, -1)));
}

function addList(parent: FolderApi, label: string, rule: Rule & { kind: 'list' }, cell: Cell): void {
  const count = (): number => (cell.get() as unknown[]).length;
  let shown: number | undefined;
  const fill = (inner: FolderApi): void => {
    shown = count();
    for (const child of inner.children) child.dispose();
    fillList(inner, rule, cell);
  };
  const folder = addLazyFolder(parent, label, rule.description, fill);
  onRefresh(folder, () => shown !== undefined && shown !== count() && fill(folder));
}

/** A control for each field of a group. An item's name is how it is found, so that is left to the file. */
export function addFields(folder: FolderApi, rule: Rule, cell: Cell): void {
  for (const [name, field] of Object.entries(fieldsOf(rule) ?? {})) {
    if (rule.kind !== 'group' || name !== 'name') addControl(folder, name, field, cell.part(name));
  }
}

/** The control that a declaration calls for, hidden while it cannot act. A value that is left to the engine has none. */
export function addControl(folder: FolderApi, label: string, rule: Rule, cell: Cell): void {
  if (cell.get() === undefined) return;
  const { length } = folder.children;
  addBlades(folder, label, rule, cell);
  for (const blade of folder.children.slice(length)) {
    const hideIfIdle = (): void => {
      blade.hidden = !cell.acts();
    };
    hideIfIdle();
    onRefresh(blade, hideIfIdle);
  }
}

function addBlades(folder: FolderApi, label: string, rule: Rule & Marks & NamesFile, cell: Cell): void {
  const { description, labelled } = rule;
  if (rule.kind === 'number') bindNumber(folder, label, rule, cell);
  else if (rule.kind === 'flag' || rule.kind === 'text') bind(folder, label, description, cell);
  else if (rule.entity || rule.file) bind(folder, label, description, cell, { view: 'text' });
  else if (labelled) bind(folder, label, description, cell, { options: labelled });
  else if (rule.kind === 'vector' && rule.colour) bindColour(folder, label, description, cell);
  else if (rule.kind === 'colour') bind(folder, label, description, { get: () => hexOf(cell.get()), set: cell.set });
  else if (rule.kind === 'choice') {
    bind(folder, label, description, cell, { options: rule.options.map((value) => ({ text: value, value })) });
  } else if (rule.kind === 'span' || rule.kind === 'vector') {
    const ends = rule.kind === 'vector' ? ['x', 'y', 'z', 'w'] : rule.isSpot ? ['x', 'z'] : ['from', 'to'];
    for (const index of (cell.get() as number[]).keys()) {
      const own = { ...rule, default: (rule.default as number[] | undefined)?.[index] };
      bindNumber(folder, `${label} ${ends[index]}`, own, pieceOf(cell, index));
    }
  } else if (rule.kind === 'list') addList(folder, label, rule, cell);
  else if (fieldsOf(rule)) addLazyFolder(folder, label, description, (inner) => addFields(inner, rule, cell));
}
