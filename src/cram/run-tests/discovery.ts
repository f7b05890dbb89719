import { absolutePath, basename, joinPath, normalizePath } from '../../fs/path.ts';
import { CommandFailure, type Process } from '../../shell/command.ts';
import { compareBytewise } from '../../text/bytes.ts';
import { splitLines } from '../../text/lines.ts';
import { decodeTest } from '../suite.ts';
import { readCaseNames } from './directives.ts';

const MAX_TEST_CASES = 1000;

/** One run of a test file. */
export interface TestRun {
  /** As it is shown: `test-x.t`, or `test-x.t#a#b` with its cases. */
  readonly name: string;
  readonly path: string;
  readonly errPath: string;
  /** One name from each `#testcases` line. */
  readonly cases: readonly string[];
  /** Undefined for a file that does not exist. */
  readonly size: number | undefined;
}

function combineCases(path: string, text: string): string[][] {
  const dimensions = readCaseNames(splitLines(text));
  if (dimensions.reduce((count, names) => count * names.length, 1) > MAX_TEST_CASES) {
    throw new CommandFailure(`run-tests: ${basename(path)} has more than ${MAX_TEST_CASES} combinations of cases`, 2);
  }
  return dimensions.reduce<string[][]>(
    (combinations, names) => combinations.flatMap((chosen) => names.map((name) => [...chosen, name])),
    [[]],
  );
}

function runsOf({ volume }: Process, path: string, wanted: readonly string[]): TestRun[] {
  const data = volume.isFile(path) ? volume.readFile(path) : undefined;
  const combinations = data ? combineCases(path, decodeTest(data)) : [];
  const chosen = combinations.filter((cases) => wanted.every((name) => cases.includes(name)));
  return (chosen.length ? chosen : [wanted]).map((cases) => {
    const withCases = [path, ...cases].join('#');
    const size = chosen.length ? data?.length : undefined;
    return {
      name: withCases.slice(path.length - basename(path).length),
      path,
      errPath: `${withCases}.err`,
      cases,
      size,
    };
  });
}

/** The files named, or `FILE#CASE`, and the `test-*.t` files in the folders named. The longest go first. */
export function findRuns(process: Process, operands: readonly string[]): TestRun[] {
  const { volume, cwd } = process;
  const runs = (operands.length ? operands : ['.']).flatMap((operand) => {
    const [, file = operand, cases] = /^(.*?\.t)#([^/]+)$/s.exec(operand) ?? [];
    const path = normalizePath(absolutePath(cwd, file));
    if (!volume.isDirectory(path)) return runsOf(process, path, cases?.split('#') ?? []);
    const names = volume.list(path).filter((name) => /^test-.*\.t$/s.test(name));
    return names.flatMap((name) => runsOf(process, joinPath(path, name), []));
  });
  const weight = ({ size = Number.MAX_SAFE_INTEGER }: TestRun): number => size;
  const distinct = new Map(runs.map((run) => [run.errPath, run]));
  return [...distinct.values()].sort((a, b) => weight(b) - weight(a) || compareBytewise(a.name, b.name));
}
