import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { EXPLAIN_VARIABLE } from '../cram/command.ts';
import { MAX_FILE_BYTES, Volume } from '../fs/volume.ts';
import { Playground } from '../playground/playground.ts';
import { CliError } from './command.ts';
import { Mirror, playgroundPath } from './mirror.ts';
import { describeSystemError, readNamedFile } from './real-files.ts';
import { realStdio, untilCtrlC } from './real-stdio.ts';

/**
 * Runs one of the playground's test programs on real `.t` files. They and their folders are copied in; only a test's
 * `.err` file, and the test itself when a change is accepted, are written back.
 */
export async function runTestProgram(program: string, args: readonly string[]): Promise<number> {
  const { volume, shell } = new Playground();
  const mirror = new Mirror(volume);
  const named = args.filter((word) => !word.startsWith('-') && existsSync(word)).map((word) => resolve(word));
  const files = named.filter((path) => !statSync(path).isDirectory());
  for (const path of [...files, resolve('.cramrc')].filter(existsSync))
    mirror.copyFile(path, readNamedFile(path, MAX_FILE_BYTES));
  for (const folder of new Set(named.map((path) => (files.includes(path) ? dirname(path) : path))))
    mirror.copyFolder(folder);
  if (mirror.incomplete)
    process.stderr.write(
      'vcs-dojo: some files beside the tests are too many, too big or unreadable, and were left out\n',
    );
  const cwd = playgroundPath(process.cwd());
  volume.makeDirectories(cwd);
  const before = new Volume(Date.now, volume.snapshot());

  const source = `cd "$1"; export CRAM="$2" ${EXPLAIN_VARIABLE}=1; shift 2; ${program} "$@"`;
  const words = [cwd, process.env.CRAM ?? '', ...args];
  const exitCode = await untilCtrlC((signal) =>
    shell.run(source, { ...realStdio(), signal, scriptName: 'vcs-dojo', args: words }),
  );

  const tests = [...mirror.copied].filter((path) => files.includes(path) || path.endsWith('.t'));
  for (const path of tests) {
    try {
      mirror.writeBack(path, before);
      mirror.writeBack(`${path}.err`, before);
    } catch (error) {
      throw new CliError(`cannot write the result of ${path}: ${describeSystemError(error)}`, 1);
    }
  }
  return exitCode;
}
