import { LIMITS } from './limits';

/** A place in a file. Lines and columns count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

/** An error stops the scene from loading. A warning tells of something that was guessed or left out. */
export interface Problem extends Place {
  severity: 'error' | 'warning';
  cause: string;
}

/** A cause that is costly to word may be given as a function: it is called only if the problem will be listed. */
export type Cause = string | (() => string);

/** Gathers what is wrong with a scene, so that it can all be told at once. */
export class Problems {
  errors = 0;
  private warnings = 0;
  private readonly found: Problem[] = [];

  error(place: Place, cause: Cause): void {
    if (this.errors++ < LIMITS.problems) this.add(place, 'error', cause);
  }

  warn(place: Place, cause: Cause): void {
    if (this.warnings++ < LIMITS.problems) this.add(place, 'warning', cause);
  }

  /** File by file, from top to bottom. */
  list(): Problem[] {
    const files = this.found.map(({ file }) => file);
    const sorted = [...this.found].sort(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
    );
    const unlisted = this.errors - LIMITS.problems;
    if (unlisted <= 0) return sorted;
    return [...sorted, { ...sorted[sorted.length - 1], severity: 'error', cause: `And ${unlisted} more errors.` }];
  }

  private add(place: Place, severity: Problem['severity'], cause: Cause): void {
    this.found.push({ ...place, severity, cause: typeof cause === 'string' ? cause : cause() });
  }
}

/** In the form that terminals and editors turn into a link. */
export function describeProblem({ file, line, column, severity, cause }: Problem): string {
  return `${file}:${line}:${column}: ${severity}: ${cause}`;
}

/** Thrown for a scene that cannot load. Its message lists every problem, one a line. */
export class SceneError extends Error {
  override readonly name = 'SceneError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }

  /** The errors without their places. */
  get causes(): string {
    return this.problems.flatMap(({ severity, cause }) => (severity === 'error' ? [cause] : [])).join('\n');
  }
}
