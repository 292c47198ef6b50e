import type { BindingParams, FolderApi } from 'tweakpane';
import { parseHex, rgb } from '../math/colour';
import { clamp } from '../math/scalar';
import type { Span } from '../scene/attributes';
import { type Data, fieldsOf, filled, mergesByName, type Rule } from '../scene/rules';

/** One value in the scene. */
export interface Cell {
  get(): unknown;
  set(value: unknown): void;
  /** A part of it that changes by itself: a field of a group, or an item with a name. */
  part(name: string): Cell;
}

/** Past this, a slider's smallest step is too coarse to use, and the number is dragged or typed. */
const WIDEST_SLIDER = 5000;

/** A part of a value that can only be changed whole, such as a plain list. */
function pieceOf(whole: Cell, key: string | number): Cell {
  const piece: Cell = {
    get: () => (whole.get() as Data | undefined)?.[key],
    set: (value) => whole.set(Object.assign(structuredClone(whole.get()) as Data, { [key]: value })),
    part: (name) => pieceOf(piece, name),
  };
  return piece;
}

/** A folder whose controls are made when it is first opened: a scene has well over a thousand. */
export function addLazyFolder(
  parent: FolderApi,
  title: string,
  help: string,
  fill: (folder: FolderApi) => void,
): FolderApi {
  const folder = parent.addFolder({ title, expanded: false });
  folder.element.querySelector('button')?.setAttribute('title', help);
  folder.on('fold', () => folder.children.length === 0 && fill(folder));
  return folder;
}

function bind(
  folder: FolderApi,
  label: string,
  help: string,
  cell: Pick<Cell, 'get' | 'set'>,
  options: BindingParams = {},
): void {
  const target = {
    get value(): unknown {
      return cell.get();
    },
    // Tweakpane also writes back what it has only read, rounded its own way.
    set value(value: unknown) {
      if (value !== cell.get()) cell.set(value);
    },
  };
  const { element } = folder.addBinding(target, 'value', { label, ...options });
  element.title = help;
  for (const input of element.querySelectorAll('input, select')) input.setAttribute('aria-label', label);
}

function bindNumber(folder: FolderApi, label: string, rule: Rule & { limits: Span; unit: string }, cell: Cell): void {
  const [min, max] = rule.limits;
  const isWhole = 'whole' in rule && rule.whole;
  const size = Math.abs(Number(cell.get())) || Math.min(1, max - min);
  const tidy = (value: number): number => {
    // A typed number is kept as it is. Only the long tail of a dragged one is cut.
    const short = String(value).length > 12 ? Number(value.toPrecision(4)) : value;
    return clamp(isWhole ? Math.round(value) : short, min, max);
  };
  const step = isWhole ? 1 : 10 ** Math.floor(Math.log10(size) - 1);
  bind(
    folder,
    rule.unit ? `${label} (${rule.unit})` : label,
    `${rule.description} From ${min} to ${max}.`,
    { get: () => cell.get() ?? clamp(0, min, max), set: (value) => cell.set(tidy(value as number)) },
    {
      ...(max - min <= WIDEST_SLIDER && { min, max }),
      keyScale: step,
      pointerScale: step / 4,
      format: (value: number) => String(tidy(value)),
    },
  );
}

function hexOf(colour: unknown): string {
  const channels = Array.isArray(colour) ? rgb(...colour) : parseHex(String(colour ?? '#ffffff'));
  const bytes = Object.values(channels).map((channel) =>
    Math.round(channel * 255)
      .toString(16)
      .padStart(2, '0'),
  );
  return `#${bytes.join('')}`;
}

function fillList(folder: FolderApi, rule: Rule & { kind: 'list' }, cell: Cell): void {
  const items = (): unknown[] => cell.get() as unknown[];
  if (mergesByName(rule)) {
    for (const { name } of items() as Data[]) addControl(folder, String(name), rule.item, cell.part(String(name)));
    return;
  }
  for (const index of items().keys()) addControl(folder, `${index + 1}`, rule.item, pieceOf(cell, index));
  const addButton = (title: string, disabled: boolean, changed: () => unknown[]): void => {
    folder.addButton({ title, disabled }).on('click', () => {
      cell.set(changed());
      for (const child of folder.children) child.dispose();
      fillList(folder, rule, cell);
    });
  };
  addButton('Add', items().length >= rule.maxLength, () => [
    ...items(),
    items().at(-1) ?? filled(rule.item, undefined),
  ]);
  addButton('Remove the last', items().length === 0, () => items().slice(0, -1));
}

/** A control for each field of a group. An item's name is how it is found, so that is left to the file. */
export function addFields(folder: FolderApi, rule: Rule, cell: Cell): void {
  for (const [name, field] of Object.entries(fieldsOf(rule) ?? {})) {
    if (rule.kind !== 'group' || name !== 'name') addControl(folder, name, field, cell.part(name));
  }
}

/** The control that a declaration calls for. A value that is left to the engine has none. */
export function addControl(folder: FolderApi, label: string, rule: Rule, cell: Cell): void {
  const { description } = rule;
  if (cell.get() === undefined) return;
  if (rule.kind === 'number') bindNumber(folder, label, rule, cell);
  else if (rule.kind === 'flag' || rule.kind === 'text') bind(folder, label, description, cell);
  else if (rule.kind === 'colour') bind(folder, label, description, { get: () => hexOf(cell.get()), set: cell.set });
  else if (rule.kind === 'choice') {
    bind(folder, label, description, cell, { options: rule.options.map((value) => ({ text: value, value })) });
  } else if (rule.kind === 'span' || rule.kind === 'vector') {
    const ends = rule.kind === 'span' ? ['from', 'to'] : ['x', 'y', 'z', 'w'];
    for (const index of (cell.get() as number[]).keys())
      bindNumber(folder, `${label} ${ends[index]}`, rule, pieceOf(cell, index));
  } else if (rule.kind === 'list') addLazyFolder(folder, label, description, (inner) => fillList(inner, rule, cell));
  else if (fieldsOf(rule)) addLazyFolder(folder, label, description, (inner) => addFields(inner, rule, cell));
}
