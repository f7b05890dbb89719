import { COREUTILS } from '../coreutils/index.ts';
import { PYTHON_PROGRAMS } from '../python/programs.ts';
import type { Programs } from '../shell/command.ts';

export const PROGRAMS: Programs = new Map([
  ...COREUTILS,
  ...PYTHON_PROGRAMS,
  ['git', async () => (await import('../git/git.ts')).default],
  ['cram', async () => (await import('../cram/command.ts')).default],
  ['run-tests', async () => (await import('../cram/run-tests/command.ts')).default],
  ['check-code', async () => (await import('../cram/check-code/command.ts')).default],
]);
