import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { EXPLAIN_VARIABLE } from '../cram/command.ts';
import { MAX_FILE_BYTES, Volume } from '../fs/volume.ts';
import { Playground } from '../playground/playground.ts';
import { splitLines } from '../text/lines.ts';
import { CliError } from './command.ts';
import { installedHost } from './host.ts';
import { Mirror } from './mirror.ts';
import { playgroundPath, playgroundSpelling } from './playground-paths.ts';
import { describeSystemError, readNamedFile } from './real-files.ts';
import { realStdio, untilCtrlC } from './real-stdio.ts';

const isFolder = (path: string): boolean => statSync(path).isDirectory();

/** What an argument names on this machine, if anything, made absolute. `test.t#case` names `test.t`. */
function pathNamedBy(word: string, at: number, args: readonly string[]): string | undefined {
  if (word.startsWith('-') && !args.slice(0, at).includes('--')) return undefined;
  const path = [word, word.replace(/(?<=\.t)#[^/]*$/, '')].find((each) => existsSync(each));
  return path && resolve(path);
}

const namedPaths = (args: readonly string[]): string[] => args.flatMap((word, at) => pathNamedBy(word, at, args) ?? []);

function runProgram({ volume, shell }: Playground, program: string, args: readonly string[]): Promise<number> {
  const cwd = playgroundPath(process.cwd());
  volume.makeDirectories(cwd);
  const source = `cd "$1"; export CRAM="$2" ${EXPLAIN_VARIABLE}=1; shift 2; ${program} "$@"`;
  const spelled = args.map((word, at) =>
    pathNamedBy(word, at, args) ? playgroundSpelling(word, process.cwd()) : word,
  );
  const words = [cwd, process.env.CRAM ?? '', ...spelled];
  return untilCtrlC((signal) => shell.run(source, { ...realStdio(), signal, scriptName: 'vcs-dojo', args: words }));
}

/** A test's `.err` files, one for each of its cases, as they were and as they are. */
function errorFiles(test: string, volumes: readonly Volume[]): string[] {
  const folder = playgroundPath(dirname(test));
  const names = new Set(volumes.flatMap((volume) => (volume.isDirectory(folder) ? volume.list(folder) : [])));
  const ofCases = [...names].filter((name) => name.startsWith(`${basename(test)}#`) && name.endsWith('.err'));
  return [`${test}.err`, ...ofCases.map((name) => join(dirname(test), name))];
}

/**
 * Runs one of the playground's test programs on real `.t` files. They and their folders are copied in; only a test's
 * `.err` files, and the test itself when a change is accepted, are written back.
 */
export async function runTestProgram(program: 'cram' | 'run-tests', args: readonly string[]): Promise<number> {
  const playground = new Playground({ host: installedHost() });
  const { volume } = playground;
  const mirror = new Mirror(volume);
  const named = namedPaths(args);
  const files = named.filter((path) => !isFolder(path));
  for (const path of [...files, resolve('.cramrc')].filter((path) => existsSync(path)))
    mirror.copyFile(path, readNamedFile(path, MAX_FILE_BYTES));
  const folders = named.map((path) => (files.includes(path) ? dirname(path) : path));
  // Without a test's name, run-tests takes those in the current folder.
  for (const folder of new Set(program === 'run-tests' && !named.length ? [process.cwd()] : folders))
    mirror.copyFolder(folder);
  if (mirror.incomplete)
    process.stderr.write(
      'vcs-dojo: some files beside the tests are too many, too big or unreadable, and were left out\n',
    );
  const before = new Volume(Date.now, volume.snapshot());
  const exitCode = await runProgram(playground, program, args);

  for (const test of [...mirror.copied].filter((path) => files.includes(path) || path.endsWith('.t'))) {
    try {
      for (const path of [test, ...errorFiles(test, [before, volume])]) mirror.writeBack(path, before);
    } catch (error) {
      throw new CliError(`cannot write the result of ${test}: ${describeSystemError(error)}`, 1);
    }
  }
  return exitCode;
}

/** Runs `check-code` on copies of real files. */
export async function runCheckCode(given: readonly string[]): Promise<number> {
  const listed = given.includes('-') ? splitLines((await realStdio().stdin.readText()).replaceAll('\r\n', '\n')) : [];
  const args = given.flatMap((word) => (word === '-' ? listed : word));
  const playground = new Playground();
  const mirror = new Mirror(playground.volume);
  for (const path of namedPaths(args)) {
    if (isFolder(path)) playground.volume.makeDirectories(playgroundPath(path));
    else mirror.copyFile(path, readNamedFile(path, MAX_FILE_BYTES));
  }
  return runProgram(playground, 'check-code', args);
}
