// Tweakpane's folders and fields, made to show the draft as it changes.
import type { BindingParams, BladeApi, FolderApi } from 'tweakpane';
import type { Cell } from './cell';

const refreshers = new WeakMap<BladeApi, (() => unknown)[]>();
/** A folder's key is the titles that lead to it, so it opens again when the controls are made again. */
const keys = new WeakMap<FolderApi, string>();
const opened = new Set<string>();
let refreshing = false;

export function onRefresh(blade: BladeApi, work: () => unknown): void {
  refreshers.set(blade, [...(refreshers.get(blade) ?? []), work]);
}

/** Brings all that is in a folder up to date. One value may have several controls, and may hide others. */
export function refresh(folder: FolderApi): void {
  for (const blade of folder.children) {
    for (const work of refreshers.get(blade) ?? []) work();
    if ('children' in blade) refresh(blade as FolderApi);
  }
}

/** Runs work that sets Tweakpane's own values, which it would write back, rounded its own way. */
export function quietly(work: () => void): void {
  const was = refreshing;
  refreshing = true;
  try {
    work();
  } finally {
    refreshing = was;
  }
}

/** A folder whose controls are made when it is first opened: a scene has well over a thousand. */
export function addLazyFolder(
  parent: FolderApi,
  title: string,
  help: string,
  fill: (folder: FolderApi) => void,
): FolderApi {
  const key = [keys.get(parent), title, help].join('\n');
  const folder = parent.addFolder({ title, expanded: opened.has(key) });
  keys.set(folder, key);
  folder.element.querySelector('button')?.setAttribute('title', help);
  const follow = (): void => {
    opened[folder.expanded ? 'add' : 'delete'](key);
    if (folder.expanded && folder.children.length === 0) fill(folder);
  };
  follow();
  return folder.on('fold', follow);
}

export function bind(
  folder: FolderApi,
  label: string,
  help: string,
  cell: Pick<Cell, 'get' | 'set'>,
  options: BindingParams = {},
): ReturnType<FolderApi['addBinding']> {
  let element: HTMLElement | undefined;
  const target = {
    get value(): unknown {
      return cell.get();
    },
    // A drag can outlast its control, whose place in a list may be another item's by then.
    set value(value: unknown) {
      if (!refreshing && element?.isConnected && value !== cell.get()) cell.set(value);
    },
  };
  const binding = folder.addBinding(target, 'value', { label, ...options });
  element = binding.element;
  element.title = help;
  for (const input of element.querySelectorAll('input, select')) input.setAttribute('aria-label', label);
  onRefresh(binding, () => quietly(() => binding.refresh()));
  return binding;
}
