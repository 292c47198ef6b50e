import type { Conflict, Side } from '../live/rebase';
import { make } from './make';

/** Steps of a path that only join it up. */
const JOINTS = new Set<unknown>(['components', 'script', 'scripts', 'attributes']);

/** As the inspector's folders lead to it. They count a list's items from 1. */
function describePlace({ path }: Conflict): string {
  const steps = path.slice(1).filter((step, index) => index === 0 || !JOINTS.has(step));
  return steps.map((step) => (typeof step === 'number' ? step + 1 : step)).join(' › ');
}

function describeValue(value: unknown): string {
  if (value === undefined) return 'removed';
  if (Array.isArray(value)) return `[${value.map(describeValue).join(', ')}]`;
  if (!(value instanceof Object)) return value === '' ? '""' : String(value);
  return Object.entries(value)
    .map(([name, field]) => `${name} ${describeValue(field)}`)
    .join(', ');
}

type Answer = (conflict: Conflict, side: Side) => void;

function cardFor(conflict: Conflict, answer: Answer): HTMLElement {
  const place = describePlace(conflict);
  const card = make('section', { role: 'group', ariaLabel: `Conflict: ${place}` });
  const offer = (side: Side, textContent: string, value: unknown): HTMLElement[] => [
    // The second half of a double click would land on the next card.
    make('button', {
      type: 'button',
      textContent,
      onclick: ({ detail }: MouseEvent) => detail < 2 && answer(conflict, side),
    }),
    make('span', { textContent: describeValue(value) }),
  ];
  card.append(make('h3', { textContent: place }));
  if (conflict.orphaned) {
    const textContent = 'What held this value has been taken out of the file. To keep your change, put that back.';
    card.append(make('p', { textContent }), ...offer('theirs', 'Drop mine', conflict.mine));
  } else {
    const textContent = conflict.doubtful
      ? 'The file has rewritten or replaced the item that you changed. Should your change go into this one?'
      : 'The file has changed here too.';
    card.append(
      make('p', { textContent }),
      ...offer('mine', 'Keep mine', conflict.mine),
      ...offer('theirs', 'Take the file’s', conflict.theirs),
    );
  }
  return card;
}

/** A card for each conflict, with the two values and a button for each. */
export function showConflicts(shelf: HTMLElement, conflicts: Conflict[], answer: Answer): void {
  const shown = JSON.stringify(conflicts);
  // A button that is replaced in the middle of a click loses it.
  if (shelf.dataset.shown === shown) return;
  shelf.dataset.shown = shown;
  shelf.replaceChildren(...conflicts.map((conflict) => cardFor(conflict, answer)));
}
