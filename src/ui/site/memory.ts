import type { PaneSizes } from '../workspace/splitter.tsx';

const VERSION = 1;

export interface LessonProgress {
  /** The step being worked on, from 0, and how many there are. */
  readonly step: number;
  readonly steps: number;
  /** How many steps were jumped over, and how many were passed with the solution open. */
  readonly skipped?: number;
  readonly shown?: number;
}

/** What the site remembers between visits. The work itself, and its true progress, are saved by the worker. */
export interface Memory {
  /** By the id of each opened lesson. */
  readonly progress: Readonly<Record<string, LessonProgress>>;
  readonly lastLesson?: string;
  /** Unset, the site follows the system. */
  readonly theme?: 'light' | 'dark';
  readonly sizes?: Partial<PaneSizes>;
}

type Fields = Readonly<Record<string, unknown>>;

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

function readFields(storage: () => Storage, key: string): Fields {
  try {
    return fieldsOf(JSON.parse(storage().getItem(key) ?? '{}'));
  } catch {
    return {};
  }
}

function countOf(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 ? value : undefined;
}

/** Takes what is sound from stored or imported data. */
export function toMemory(data: unknown): Memory {
  const { progress, lastLesson, theme, sizes } = fieldsOf(data);
  const lessons = Object.entries(fieldsOf(progress)).flatMap(([id, entry]) => {
    const [step, steps, skipped, shown] = ['step', 'steps', 'skipped', 'shown'].map((key) =>
      countOf(fieldsOf(entry)[key]),
    );
    return step === undefined || steps === undefined ? [] : [[id, { step, steps, skipped, shown }] as const];
  });
  const shares = Object.entries(fieldsOf(sizes)).filter(
    ([, size]) => typeof size === 'number' && size > 0 && size < 100,
  );
  return {
    progress: Object.fromEntries(lessons),
    lastLesson: typeof lastLesson === 'string' ? lastLesson : undefined,
    theme: theme === 'light' || theme === 'dark' ? theme : undefined,
    sizes: Object.fromEntries(shares),
  };
}

/** Keeps the memory in web storage. Where that is missing, full, or a newer release's, it lasts for this visit only. */
export class MemoryStore {
  private unsaved: Memory | undefined;
  private readonly key: string;

  /**
   * `storage` is a function, because where it is blocked even naming `localStorage` throws. `pagePath` keeps courses on
   * one host apart.
   */
  constructor(
    private readonly storage: () => Storage,
    pagePath = '/',
  ) {
    this.key = `vcs-dojo${pagePath.slice(0, pagePath.lastIndexOf('/'))}`;
  }

  /** Reads afresh each time, as another tab may have written since. */
  read(): Memory {
    const fields = readFields(this.storage, this.key);
    return this.unsaved ?? toMemory(fields.version === VERSION ? fields : {});
  }

  write(change: Partial<Memory>): void {
    this.unsaved = { ...this.read(), ...change };
    if (Number(readFields(this.storage, this.key).version) > VERSION) return;
    try {
      this.storage().setItem(this.key, JSON.stringify({ version: VERSION, ...this.unsaved }));
      this.unsaved = undefined;
    } catch {
      // The workspace has its own warning for storage that fails.
    }
  }
}
