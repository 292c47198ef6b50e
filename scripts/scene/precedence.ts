import type { ScriptDeclaration } from './rules';

/** Which scripts must run before which, by what each declares. */
export interface Precedence {
  /** By a script's name, all that must run before it, even through others that a scene leaves out. */
  before: ReadonlyMap<string, ReadonlySet<string>>;
  /** What a script asks for that contradicts the rest, and is left out. */
  impossible: { script: string; first: string; second: string }[];
}

/** Where two declarations contradict each other, that of the earlier of `scripts` holds. */
export function precedenceOf(scripts: readonly ScriptDeclaration[]): Precedence {
  const before = new Map<string, Set<string>>();
  const impossible: Precedence['impossible'] = [];
  for (const { sceneName: script, runsAfter = [], runsBefore = [] } of scripts) {
    const pairs = [...runsAfter.map((other) => [other, script]), ...runsBefore.map((other) => [script, other])];
    for (const [first, second] of pairs) {
      if (first === second || before.get(first)?.has(second)) {
        impossible.push({ script, first, second });
        continue;
      }
      for (const name of [first, second]) if (!before.has(name)) before.set(name, new Set());
      const earlier = [first, ...(before.get(first) ?? [])];
      for (const [name, its] of before) if (name === second || its.has(second)) for (const one of earlier) its.add(one);
    }
  }
  return { before, impossible };
}
