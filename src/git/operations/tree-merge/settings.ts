import { type IgnoredWhitespace, parseAlgorithm } from '../../../diff/lines.ts';
import type { ConflictStyle } from '../../../diff/merge.ts';
import { configuredConflictStyle } from '../../changes/diff/conflict-style.ts';
import { parseScore } from '../../changes/diff/similarity.ts';
import { type Config, parseBoolean } from '../../store/config/config.ts';
import { notInPlayground } from '../../store/failure.ts';

export interface MergeSettings {
  readonly style: ConflictStyle;
  readonly favor?: 'ours' | 'theirs';
  readonly ignoreWhitespace?: IgnoredWhitespace;
  readonly findsRenames: boolean;
  readonly renameScore?: number;
  readonly renameLimit: number;
  /** What becomes of a file added to a folder that the other side renamed. */
  readonly folderRenames: 'ignore' | 'follow' | 'conflict';
}

// Git's own default for merges.
const RENAME_LIMIT = 7000;

const PLAIN_OPTIONS: ReadonlyMap<string, Partial<MergeSettings>> = new Map<string, Partial<MergeSettings>>([
  ['ours', { favor: 'ours' }],
  ['theirs', { favor: 'theirs' }],
  ['ignore-all-space', { ignoreWhitespace: 'all' }],
  ['ignore-space-change', { ignoreWhitespace: 'change' }],
  ['ignore-space-at-eol', { ignoreWhitespace: 'at-eol' }],
  ['ignore-cr-at-eol', { ignoreWhitespace: 'cr-at-eol' }],
  ['no-renames', { findsRenames: false }],
  ['find-renames', { findsRenames: true, renameScore: undefined }],
  ['no-renormalize', {}],
]);

/** What one `-X` changes; undefined when git has no such option. */
export function parseStrategyOption(option: string): Partial<MergeSettings> | undefined {
  if (/^(renormalize$|subtree(=|$))/.test(option)) throw notInPlayground(`git merge -X ${option}`);
  const score = /^(?:find-renames|rename-threshold)=(.*)/.exec(option)?.[1];
  const renameScore = score === undefined ? undefined : parseScore(score);
  if (renameScore !== undefined) return { findsRenames: true, renameScore };
  // The ort strategy accepts a choice of algorithm, and uses the histogram all the same.
  const algorithm = /^(?:diff-algorithm=(.*)|(patience|histogram))$/.exec(option);
  return algorithm && parseAlgorithm(algorithm[1] ?? algorithm[2] ?? '') ? {} : PLAIN_OPTIONS.get(option);
}

/** Like cherry-pick and rebase, this passes over an option that git does not have. */
export function readMergeSettings(config: Config, strategyOptions: readonly string[] = []): MergeSettings {
  const renames = config.get('merge.renames') ?? config.get('diff.renames') ?? 'true';
  const followsFolders = parseBoolean(config.get('merge.directoryRenames') ?? 'conflict');
  const configured: MergeSettings = {
    style: configuredConflictStyle(config),
    findsRenames: parseBoolean(renames) !== false,
    renameLimit: config.getInteger('merge.renameLimit') ?? config.getInteger('diff.renameLimit') ?? RENAME_LIMIT,
    folderRenames: followsFolders === undefined ? 'conflict' : followsFolders ? 'follow' : 'ignore',
  };
  return Object.assign(configured, ...strategyOptions.map(parseStrategyOption));
}
