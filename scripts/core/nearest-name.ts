import editDistance from 'damerau-levenshtein';

const LONGEST_COMPARED = 64;
/** Of more names than this, only those with the most letters in common with the wrong one are compared in full. */
const MOST_COMPARED = 64;

/** Letters added, dropped, changed or swapped to turn one name into the other. Case and separators are free. */
export function typoDistance(first: string, second: string): number {
  const [a, b] = [first, second].map((name) =>
    name
      .slice(0, LONGEST_COMPARED)
      .toLowerCase()
      .replace(/[-_\s]/g, ''),
  );
  return editDistance(a, b).steps;
}

/** A user's text in quotes, cut short and with control characters spelt out. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

const surplus = new Int8Array(32);

/** How many letters one name has and the other lacks, in any order. Among 5,000 ids it saves seconds. */
function lettersApart(first: string, second: string): number {
  surplus.fill(0);
  // The last five bits of a letter are the same in either case.
  for (let at = 0; at < first.length && at < LONGEST_COMPARED; at++) surplus[first.charCodeAt(at) & 31]++;
  for (let at = 0; at < second.length && at < LONGEST_COMPARED; at++) surplus[second.charCodeAt(at) & 31]--;
  let apart = 0;
  for (let letter = 0; letter < surplus.length; letter++) apart += Math.abs(surplus[letter]);
  return apart;
}

function nearestFirst(names: readonly string[], measure: (name: string) => number) {
  return names.map((name) => ({ name, distance: measure(name) })).sort((a, b) => a.distance - b.distance);
}

/** A sentence that offers the likely meaning of a wrong name, or else the valid ones, nearest first. */
export function suggest(wrong: string, valid: readonly string[]): string {
  const alike =
    valid.length > MOST_COMPARED
      ? nearestFirst(valid, (name) => lettersApart(wrong, name))
          .slice(0, MOST_COMPARED)
          .map(({ name }) => name)
      : valid;
  const ranked = nearestFirst(alike, (name) => typoDistance(wrong, name));
  if (ranked.length === 0) return 'There are none to choose from.';
  const lower = wrong.toLowerCase();
  const likely =
    ranked.find(({ distance }) => distance <= Math.max(1, wrong.length / 3)) ??
    ranked.find(({ name }) => lower.length > 2 && name.toLowerCase().includes(lower));
  if (likely) return `Did you mean ${quote(likely.name)}?`;
  const shown = ranked.slice(0, 8).map(({ name }) => quote(name));
  return `Choose from ${shown.join(', ')}${valid.length > shown.length ? ` and ${valid.length - shown.length} more` : ''}.`;
}
