import { showNotice } from '../engine/page/notices';
import { describeProblem, type Problem } from '../scene/problems';

let last: { text: string; dismiss?: () => void } = { text: '' };

/** Tells of a scene's warnings, in place of the last reading's. A notice that was dismissed does not come back. */
export function showSceneWarnings(warnings: readonly Problem[]): void {
  const lines = warnings.map(describeProblem);
  const text = lines.length > 1 ? `${lines[0]} The console lists ${lines.length - 1} more.` : (lines[0] ?? '');
  if (text === last.text) return;
  last.dismiss?.();
  for (const line of lines) console.warn(line);
  last = { text, dismiss: text ? showNotice(text) : undefined };
}
