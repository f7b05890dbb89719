export interface Workload {
  readonly name: string;
  /** Shell, run once in an empty folder. */
  readonly setup: string;
  /** Run untimed before each sample. */
  readonly prepare: readonly string[];
  /** Each is entered on its own, and their times are added. */
  readonly lines: readonly string[];
  readonly samples: number;
}

/** The pace of a quick typist: between keys, and before Enter. */
export const KEY_MS = 20;
export const ENTER_MS = 100;

const commits = (count: number, file: string): string =>
  `for i in $(seq ${count}); do echo $i > ${file}; git add .; git commit -qm "Change $i"; done`;
const files = (count: number): string =>
  `git init -q; for d in $(seq ${count / 50}); do mkdir d$d; for f in $(seq 50); do echo $d $f > d$d/f$f; done; done; git add .; git commit -qm Start`;
const diverged = (count: number): string =>
  `git switch -qc topic; ${commits(count, 'f$((i % 100))')}; git tag start; git switch -q main; echo up >> d1/f1; git commit -qam Up; git switch -q topic`;

const EDIT = 'echo more >> d1/f1';
const REWIND = 'git reset --hard start';

const EVERYDAY_LINES = [EDIT, 'git add d1/f1', 'git commit -m More', 'git status', 'git log -5'];
export const EVERYDAY: Workload = {
  name: 'edit, add, commit, status, log',
  setup: `git init -q; mkdir d1; for f in $(seq 8); do echo $f > d1/f$f; done; ${commits(5, 'notes')}`,
  prepare: [],
  lines: EVERYDAY_LINES,
  samples: 21,
};

const HG_SETUP =
  'export HGUSER=Learner; hg init; mkdir d1; for i in $(seq 5); do echo $i > d1/f$i; hg commit -qAm $i; done';
export const MERCURIAL_WORKLOADS: Workload[] = ['hg status', 'hg diff', 'hg commit -m More', 'hg log -G -l 5'].map(
  (line) => ({ name: line, setup: HG_SETUP, prepare: [EDIT], lines: [line], samples: 7 }),
);

export function largeWorkloads(scale: number): Workload[] {
  const [many, some] = [1000 * scale, 100 * scale];
  return [
    { name: `status, ${many} files`, setup: files(many), prepare: [EDIT], lines: ['git status'], samples: 21 },
    { name: `commit, ${many} files`, setup: files(many), prepare: [EDIT], lines: ['git commit -am More'], samples: 21 },
    // A pager would show one screenful, so drawing all of it is no part of the comparison.
    {
      name: `log, ${many} commits`,
      setup: `git init -q; ${commits(many, 'notes')}`,
      prepare: [],
      lines: ['git log > /dev/null'],
      samples: 9,
    },
    {
      name: `rebase, ${some} commits`,
      setup: `${files(50)}; ${diverged(some)}`,
      prepare: [REWIND],
      lines: ['git rebase main'],
      samples: 3,
    },
  ];
}

const MEDIUM = `${files(200)}; ${diverged(20)}`;

/** Without a shell's features, which just-git lacks. */
export const ENGINE_WORKLOADS: Workload[] = [
  { name: 'status', prepare: [EDIT], lines: ['git status'] },
  { name: 'commit', prepare: [EDIT], lines: ['git commit -am More'] },
  { name: 'log', prepare: [], lines: ['git log'] },
  { name: 'diff', prepare: [EDIT], lines: ['git diff'] },
  { name: 'merge', prepare: [REWIND], lines: ['git merge main -m Merge'] },
  { name: 'rebase', prepare: [REWIND], lines: ['git rebase main'] },
].map((workload) => ({ ...workload, setup: MEDIUM, samples: 15 }));

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** For each sample, what `enter` gave for each of its lines. */
export async function sample<T>(
  { prepare, lines, samples }: Workload,
  enter: (line: string) => Promise<T>,
): Promise<T[][]> {
  const results: T[][] = [];
  while (results.length < samples) {
    for (const line of prepare) await enter(line);
    const ofLines: T[] = [];
    for (const line of lines) ofLines.push(await enter(line));
    results.push(ofLines);
  }
  return results;
}

export function medianTotal(samples: readonly (readonly number[])[]): number {
  return median(samples.map((times) => times.reduce((sum, time) => sum + time, 0)));
}
