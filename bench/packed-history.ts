// A generated history as large as a real project's, packed with deltas by the machine's git.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const COMMITS = 6158;
const FOLDERS = 20;
const FILES = 400;
const FIRST_LINES = 250;
const FIRST_DATE = 1_400_000_000;

/** Changed about 200 times. */
export const BUSY_FILE = 'src/part5/file5.c';

function fastImportStream(): string {
  let seed = 1;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % limit;
  };
  const words = Array.from({ length: 3000 }, () => below(2 ** 30).toString(36));
  const sentence = (count: number): string => Array.from({ length: count }, () => words[below(words.length)]).join(' ');
  const lines = (count: number): string[] => Array.from({ length: count }, () => `  ${sentence(2 + below(5))};\n`);
  const data = (text: string): string => `data ${text.length}\n${text}\n`;
  const files: string[][] = [];
  const edit = (n: number): string => {
    const file = files[n] ?? lines(FIRST_LINES);
    file.splice(below(file.length), below(30), ...lines(1 + below(30)));
    files[n] = file;
    return `M 100644 inline src/part${n % FOLDERS}/file${n}.c\n${data(file.join(''))}`;
  };
  // As in real projects, a few files take most of the changes.
  const pick = (): number => below(1 + below(1 + below(FILES)));
  return Array.from({ length: COMMITS }, (_, n) => {
    const who = `Author ${below(50)} <author@example.com> ${FIRST_DATE + n * 3600} +0000`;
    const edits = Array.from({ length: below(7) ? 1 : 2 }, () => edit(pick()));
    return `commit refs/heads/main\ncommitter ${who}\n${data(`${sentence(6)}\n\n${sentence(30)}\n`)}${edits.join('')}`;
  }).join('');
}

/** Lends the bundle's path. */
export async function withBundle<T>(use: (path: string) => Promise<T>): Promise<T> {
  const cwd = mkdtempSync(join(tmpdir(), 'vcs-dojo-history-'));
  const git = (line: string, input?: string): unknown => execFileSync('git', line.split(' '), { cwd, input });
  try {
    git('init -q --bare -b main');
    git('fast-import --quiet', fastImportStream());
    git('repack -adfq');
    git('bundle create -q history.bundle HEAD main');
    return await use(join(cwd, 'history.bundle'));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
