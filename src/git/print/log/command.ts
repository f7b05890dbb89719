import type { CommandFailure } from '../../../shell/command.ts';
import { flagsOf, type GivenOption, type OptionError, ParsedOptions, parseOptions } from '../../../shell/options.ts';
import { describeWalkOptionError, LACKING_WALK_OPTIONS, WALK_OPTIONS } from '../../history/options.ts';
import { defineGitCommand, type GitCommand } from '../../repository/command.ts';
import { failure, fatal, notInPlayground } from '../../store/failure.ts';
import { DIFF_LACKING, DIFF_OPTIONS } from '../diff/options.ts';
import { CHANGE_OPTIONS } from './changes.ts';
import { type LogRules, prepareLog, printLog } from './log.ts';
import type { Log } from './prepared.ts';
import { DECORATION_OPTIONS, LACKING_PRETTY_OPTIONS, PRETTY_OPTIONS } from './style.ts';

const { exitCode: _exitCode, output: _output, ...SUPPORTED_DIFF_OPTIONS } = DIFF_OPTIONS;

const LOG_OPTIONS = {
  ...PRETTY_OPTIONS,
  ...DECORATION_OPTIONS,
  ...WALK_OPTIONS,
  ...CHANGE_OPTIONS,
  lines: ['-L <range:file>', 'trace these lines: START,END or :FUNCTION'],
  ...SUPPORTED_DIFF_OPTIONS,
  recursive: ['-r', 'look inside folders (the default)'],
  quiet: ['-q, --quiet', 'show no diff'],
} as const;

const NEGATABLE = `abbrev abbrevCommit expandTabs decorate decorateRefs decorateRefsExclude source mailmap minParents
  maxParents graph diffMerges follow color relative indentHeuristic quiet notes showSignature`.split(/\s+/);

/** Only the options for diffs and decorations go through git's usual parser, which notices a missing dash. */
function describeOptionError(error: OptionError): CommandFailure | undefined {
  const { word } = error;
  const noticed = flagsOf({ ...DIFF_OPTIONS, ...DECORATION_OPTIONS, follow: CHANGE_OPTIONS.follow });
  if (word === '-t') return notInPlayground('git log -t');
  if (/^-[^-]{3}/.test(word) && noticed.some((flag) => flag.startsWith(`-${word}`))) {
    return failure(`did you mean \`-${word}\` (with two dashes)?`, 129);
  }
  return describeWalkOptionError(error);
}

/** The other options cannot be negated at will, and a count cannot share a word with them. */
function checkSpellings(given: readonly GivenOption[], args: readonly string[]): void {
  for (const { key, flag, value, negated } of given) {
    if (negated && !NEGATABLE.includes(key)) throw fatal(`unrecognized argument: ${flag}`);
    if (flag !== '-<n>' || args.includes(`-${value}`)) continue;
    const word = args.find((arg) => /^-\w+$/.test(arg) && arg.includes(`${value}`)) ?? '';
    throw fatal(
      /^-\d/.test(word) ? `'${word.slice(1)}': not a non-negative integer` : `unrecognized argument: ${word}`,
    );
  }
}

interface LogCommand extends LogRules, Pick<GitCommand, 'summary' | 'usage'> {
  /** Options that count as typed first. */
  readonly implied?: readonly string[];
  print?(log: Log): Promise<void>;
}

/** `log`, `show`, `whatchanged` and `reflog` take the same options and differ in their defaults. */
export function defineLogCommand({ summary, usage, implied = [], print = printLog, ...rules }: LogCommand): GitCommand {
  return defineGitCommand({
    summary,
    usage,
    needs: 'repository',
    options: LOG_OPTIONS,
    lacking: `${LACKING_WALK_OPTIONS} ${LACKING_PRETTY_OPTIONS} ${DIFF_LACKING}
      --exit-code --output --remerge-diff --combined-all-paths --no-commit-id`,
    exactNames: true,
    operands: ['revision', 'path'],
    describeOptionError,
    async run(git, { given, operands, separator }, args) {
      checkSpellings(given, args);
      const options = new ParsedOptions([...parseOptions(LOG_OPTIONS, implied).given, ...given], operands, separator);
      await print(await prepareLog(git, options, rules));
    },
  });
}
