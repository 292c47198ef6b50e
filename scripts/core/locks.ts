/** What the scene keeps a visitor from changing. Written by GuidedVisit. */
export interface Locks {
  /** The hour, the date and the place on Earth. */
  clock: boolean;
  /** The season too. */
  weather: boolean;
  saving: boolean;
  /** The menu's pages that are left out. */
  pages: readonly string[];
}

export function createLocks(): Locks {
  return { clock: false, weather: false, saving: false, pages: [] };
}
