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

export interface RecordKind<Shape extends Fields> {
  isSound(fields: Fields): fields is Shape;
  /** Joins a record that had to wait for room with one that another tab saved meanwhile. Both began as `base`. */
  merge(ours: Shape, base?: Shape, theirs?: Shape): Shape;
}

interface Waiting {
  kind: RecordKind<Fields>;
  fields: Fields;
  base: Fields | undefined;
}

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
  private readonly unstored = new Map<string, Waiting>();
  /** Records that are not ours to overwrite. */
  private readonly untouchable = new Set<string>();
  private readonly told = new Set<string>();

  /** `tell` hears of each kind of trouble once. */
  constructor(
    private readonly storage: () => KeyValues,
    private readonly tell: (trouble: string) => void,
  ) {}

  read<Shape extends Fields>(name: string, kind: RecordKind<Shape>): Shape | undefined {
    return (this.unstored.get(name)?.fields as Shape | undefined) ?? this.readStored(name, kind);
  }

  write<Shape extends Fields>(name: string, kind: RecordKind<Shape>, fields: Shape): void {
    const { base } = this.unstored.get(name) ?? { base: this.readStored(name, kind) };
    this.unstored.set(name, { kind, fields, base });
    this.flush();
  }

  /** Stores whatever is waiting, if there is room by now. */
  flush(): void {
    for (const [name, waiting] of this.unstored) {
      const theirs = this.readStored(name, waiting.kind);
      if (this.untouchable.has(name)) continue;
      if (JSON.stringify(theirs) !== JSON.stringify(waiting.base)) {
        waiting.fields = waiting.kind.merge(waiting.fields, waiting.base, theirs);
        waiting.base = theirs;
      }
      this.attempt(this.told.has('blocked') ? 'blocked' : 'full', (storage) => {
        storage.setItem(SAVE_PREFIX + name, JSON.stringify({ version: VERSION, ...waiting.fields }));
        this.unstored.delete(name);
      });
      if (this.told.has('blocked') && this.unstored.has(name)) return;
    }
  }

  /** Whether a record that has been written is held in memory only. */
  isWaiting(name: string): boolean {
    return this.unstored.has(name);
  }

  remove(name: string): void {
    this.unstored.delete(name);
    if (!this.untouchable.has(name)) this.attempt('blocked', (storage) => storage.removeItem(SAVE_PREFIX + name));
  }

  /** The rest of each record's name that begins with `start`. */
  namesAfter(start: string): string[] {
    const stored = this.attempt('blocked', (storage) =>
      Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ''),
    );
    const keys = new Set([...(stored ?? []), ...[...this.unstored.keys()].map((name) => SAVE_PREFIX + name)]);
    const prefix = SAVE_PREFIX + start;
    return [...keys].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
  }

  private readStored<Shape extends Fields>(name: string, kind: RecordKind<Shape>): Shape | undefined {
    const text = this.attempt('blocked', (storage) => storage.getItem(SAVE_PREFIX + name));
    if (typeof text !== 'string' || this.untouchable.has(name)) return undefined;
    const { version, ...fields } = parse(text);
    if (version === VERSION && kind.isSound(fields)) return fields;
    const newer = Number.isInteger(version) && (version as number) > VERSION;
    if (newer) this.report('newer');
    if (newer || !this.keepAside(name, text)) this.untouchable.add(name);
    return undefined;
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
