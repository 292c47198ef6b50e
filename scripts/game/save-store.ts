/** The part of the browser's `Storage` that saves use. Any of it may throw. */
export interface KeyValues {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

export const SAVE_PREFIX = 'endless-forest:';
const VERSION = 1;

const TROUBLES = {
  blocked: 'This browser blocks storage, so this visit will not be saved.',
  full: 'The browser’s storage is full, so this visit is not being saved.',
  unreadable: 'Part of the saved game could not be read. It has been kept aside, and that part starts afresh.',
  newer: 'Part of the saved game is from a newer version. It is left as it is, and that part is not being saved.',
};

export type Fields = Record<string, unknown>;

export function isRecord(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parse(text: string): Fields {
  try {
    const value: unknown = JSON.parse(text);
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** Versioned records in storage that may be blocked, full or hold rubbish. What it cannot store, it keeps in memory. */
export class SaveStore {
  private readonly unstored = new Map<string, Fields>();
  /** Records that are not ours to overwrite. */
  private readonly untouchable = new Set<string>();
  private readonly told = new Set<string>();

  /** `tell` hears of each kind of trouble once. */
  constructor(
    private readonly storage: () => KeyValues,
    private readonly tell: (trouble: string) => void,
  ) {}

  read<Shape extends Fields>(name: string, isSound: (fields: Fields) => fields is Shape): Shape | undefined {
    if (this.unstored.has(name)) return this.unstored.get(name) as Shape;
    const text = this.attempt('blocked', (storage) => storage.getItem(SAVE_PREFIX + name));
    if (typeof text !== 'string' || this.untouchable.has(name)) return undefined;
    const { version, ...fields } = parse(text);
    if (version === VERSION && isSound(fields)) return fields;
    const newer = Number.isInteger(version) && (version as number) > VERSION;
    if (newer) this.report('newer');
    if (newer || !this.keepAside(name, text)) this.untouchable.add(name);
    return undefined;
  }

  /** Read a record before writing it, so that an unreadable one is found first. */
  write(name: string, fields: Fields): void {
    this.unstored.set(name, fields);
    // Storage may have room again, so whatever is waiting goes too.
    for (const [waiting, record] of this.unstored) {
      if (this.untouchable.has(waiting)) continue;
      const stored = this.attempt(this.told.has('blocked') ? 'blocked' : 'full', (storage) => {
        storage.setItem(SAVE_PREFIX + waiting, JSON.stringify({ version: VERSION, ...record }));
        return true;
      });
      if (!stored) return;
      this.unstored.delete(waiting);
    }
  }

  removeAll(start: string): void {
    for (const name of this.unstored.keys()) if (name.startsWith(start)) this.unstored.delete(name);
    for (const name of this.untouchable) if (name.startsWith(start)) this.untouchable.delete(name);
    this.attempt('blocked', (storage) => {
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
      for (const key of keys) if (key.startsWith(SAVE_PREFIX + start)) storage.removeItem(key);
    });
  }

  private keepAside(name: string, text: string): true | undefined {
    return this.attempt('full', (storage) => {
      let copy = 1;
      while (storage.getItem(`${SAVE_PREFIX}unreadable:${copy}:${name}`) !== null) copy++;
      storage.setItem(`${SAVE_PREFIX}unreadable:${copy}:${name}`, text);
      storage.removeItem(SAVE_PREFIX + name);
      this.report('unreadable');
      return true;
    });
  }

  private attempt<Result>(trouble: 'blocked' | 'full', use: (storage: KeyValues) => Result): Result | undefined {
    try {
      return use(this.storage());
    } catch {
      this.report(trouble);
      return undefined;
    }
  }

  private report(trouble: keyof typeof TROUBLES): void {
    if (!this.told.has(trouble)) this.tell(TROUBLES[trouble]);
    this.told.add(trouble);
  }
}
