import { ParsedOptions, parseOptions } from '../../shell/options.ts';
import { defineGitCommand, type GitCommand } from '../command.ts';
import { DIFF_LACKING, DIFF_OPTIONS } from '../diff/options.ts';
import { describeWalkOptionError, LACKING_WALK_OPTIONS, WALK_OPTIONS } from '../revision/options.ts';
import { CHANGE_OPTIONS } from './changes.ts';
import { type Log, type LogRules, prepareLog, printLog } from './log.ts';
import { DECORATION_OPTIONS, LACKING_PRETTY_OPTIONS, PRETTY_OPTIONS } from './style.ts';

const { exitCode: _exitCode, output: _output, ...SUPPORTED_DIFF_OPTIONS } = DIFF_OPTIONS;

const LOG_OPTIONS = {
  ...PRETTY_OPTIONS,
  ...DECORATION_OPTIONS,
  ...WALK_OPTIONS,
  ...CHANGE_OPTIONS,
  lines: ['-L <range:file>', 'trace these lines: START,END or :FUNCTION'],
  ...SUPPORTED_DIFF_OPTIONS,
  quiet: ['-q, --quiet', 'show no diff'],
} as const;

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
      --exit-code --output --remerge-diff --combined-all-paths -t`,
    exactNames: true,
    operands: ['revision', 'path'],
    describeOptionError: describeWalkOptionError,
    async run(git, { given, operands, separator }) {
      const options = new ParsedOptions([...parseOptions(LOG_OPTIONS, implied).given, ...given], operands, separator);
      await print(await prepareLog(git, options, rules));
    },
  });
}
