// What `git diff` and its plumbing compare, and how they report it.
import type { OptionTable, ParsedOptions } from '../../../shell/options.ts';
import {
  changeBetween,
  diffIndexToWorkTree,
  diffTreeToIndex,
  diffTreeToWorkTree,
  type FileChange,
} from '../../changes/diff/changes.ts';
import { selectChanges } from '../../changes/diff/select.ts';
import type { DiffSettings } from '../../changes/diff/settings.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import type { Oid } from '../../store/objects/format.ts';
import type { CombinedChange } from './combined.ts';
import { formatDiff } from './format.ts';

export interface Comparison {
  readonly changes: readonly FileChange[];
  readonly oldTree?: Oid | undefined;
  /** The prefixes that say what each side is: a commit, the index or the work tree. */
  readonly mnemonics?: DiffSettings['prefixes'];
  /** The combined diffs of files in conflict, which come first. */
  readonly conflicts?: string;
}

export const CONFLICT_OPTIONS = {
  unmergedOnly: ['-0', 'only name the files in conflict'],
  base: ['-1, --base', 'compare files in conflict with their common ancestor'],
  ours: ['-2, --ours', 'compare files in conflict with our version'],
  theirs: ['-3, --theirs', 'compare files in conflict with their version'],
  combined: ['-c', 'compare files in conflict with both versions at once'],
  dense: ['--cc', 'like -c, less the places that simply take one side'],
  quietMissing: ['-q', 'say nothing of missing files (the default)'],
} as const satisfies OptionTable;

type ConflictKey = keyof typeof CONFLICT_OPTIONS;

const STAGES = { unmergedOnly: undefined, base: 1, ours: 2, theirs: 3 } as const;
const CHECK_FAILED = 2;

/** Unless told otherwise, a patch shows a file in conflict against both sides and other formats against ours. */
export async function compareIndexWithWorkTree<Key extends string>(
  git: Git,
  options: ParsedOptions<Key | ConflictKey>,
  pathspec: Pathspec,
  settings: DiffSettings,
): Promise<Comparison> {
  const index = await git.repo.readIndex();
  const side = options.last('unmergedOnly', 'base', 'ours', 'theirs');
  const changes = await diffIndexToWorkTree(git.repo, index, pathspec, STAGES[side ?? 'ours']);
  const asked = options.last('combined', 'dense');
  const combines = asked || (!side && settings.formats.includes('patch'));
  const files = changes.flatMap(({ status, path, after }): CombinedChange[] => {
    const { ours, theirs } = (combines && status === 'U' && index.conflict(path)) || {};
    return ours && theirs ? [[changeBetween({ ...ours, path }, after), changeBetween({ ...theirs, path }, after)]] : [];
  });
  const mnemonics = ['i/', 'w/'] as const;
  if (files.length === 0) return { changes, mnemonics };
  const { formatCombinedChanges } = await import('./combined.ts');
  let conflicts = '';
  for (const file of files) conflicts += await formatCombinedChanges(git, [file], settings, asked !== 'combined');
  const combinedPaths = new Set(files.map(([{ path }]) => path));
  return { changes: changes.filter(({ path }) => !combinedPaths.has(path)), conflicts, mnemonics };
}

export async function compareTreeWith(
  { repo }: Git,
  target: 'index' | 'work-tree',
  oldTree: Oid | undefined,
  pathspec: Pathspec,
): Promise<Comparison> {
  const compare = target === 'index' ? diffTreeToIndex : diffTreeToWorkTree;
  return {
    changes: await compare(repo, oldTree, await repo.readIndex(), pathspec),
    oldTree,
    mnemonics: ['c/', target === 'index' ? 'i/' : 'w/'],
  };
}

/** Prints the comparison and gives the exit code. */
export async function reportComparison(git: Git, comparison: Comparison, settings: DiffSettings): Promise<number> {
  const changes = await selectChanges(git.findRepo(), comparison.changes, settings, comparison.oldTree);
  const text = await formatDiff(git, changes, settings);
  const output = (comparison.conflicts ?? '') + text;
  if (settings.outputFile === undefined) git.stdout.write(output);
  else git.volume.writeFile(git.resolvePath(settings.outputFile), output);
  const checkCode = settings.formats.includes('check') && text ? CHECK_FAILED : 0;
  if (!settings.exitCode) return checkCode;
  const dependsOnContent = settings.ignoreWhitespace || settings.ignoredLines?.length;
  const differs = dependsOnContent ? await formatDiff(git, changes, { ...settings, formats: ['patch'] }) : changes;
  return checkCode + Number(differs.length > 0);
}
