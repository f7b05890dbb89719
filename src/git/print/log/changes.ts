import type { OptionTable, ParsedOptions } from '../../../shell/options.ts';
import { diffTrees, type FileChange } from '../../changes/diff/changes.ts';
import { selectChanges } from '../../changes/diff/select.ts';
import type { DiffSettings } from '../../changes/diff/settings.ts';
import type { Git } from '../../repository/invocation.ts';
import { Pathspec } from '../../repository/pathspec.ts';
import { fatal, notInPlayground } from '../../store/failure.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { formatDiff } from '../diff/format.ts';

export const CHANGE_OPTIONS = {
  separate: ['-m', 'with a diff option, show a merge against each parent'],
  combined: ['-c', 'show a merge against all its parents at once'],
  'dense-combined': ['--cc', 'the same, without the hunks that were taken from one parent'],
  diffMerges: ['--diff-merges <style>', 'off, first-parent, separate, combined or dense-combined'],
  follow: ['--follow', 'follow one file back through renames'],
  fullDiff: ['--full-diff', 'with paths, show all that each commit changed'],
  root: ['--root', "show the first commit's files as added (the default)"],
} as const satisfies OptionTable;

export type MergeStyle = 'off' | 'first-parent' | 'separate' | 'combined' | 'dense-combined';

const MERGE_STYLES = new Map<string, MergeStyle>([
  ...(['off', 'first-parent', 'separate', 'combined', 'dense-combined'] as const).map((name) => [name, name] as const),
  ['none', 'off'],
  ['1', 'first-parent'],
  ['m', 'separate'],
  ['on', 'separate'],
  ['c', 'combined'],
  ['cc', 'dense-combined'],
]);

export function readMergeStyle(options: ParsedOptions, fallback: MergeStyle): MergeStyle {
  const option = options.given.findLast(({ key }) => key === 'diffMerges' || MERGE_STYLES.has(key));
  const name = option?.negated ? 'off' : (option?.value ?? option?.key);
  if (name === 'r' || name === 'remerge') throw notInPlayground('--diff-merges=remerge');
  const style = name === undefined ? undefined : MERGE_STYLES.get(name);
  if (name !== undefined && !style) throw fatal(`invalid value for '--diff-merges': '${name}'`);
  return options.has('firstParent') && (style ?? 'separate') === 'separate' ? 'first-parent' : (style ?? fallback);
}

/** What follows one printing of a commit. */
export interface ChangeSection {
  /** The parent to name, when a merge is printed once for each. */
  readonly from?: Oid;
  /** Such a section follows a blank line even after a one-line title, and never follows `---`. */
  readonly standsApart?: boolean;
  /** `indent` is the width of the graph to its left. */
  format(indent: number): Promise<string>;
}

export interface ChangeRules {
  readonly settings: DiffSettings;
  /** Merges can have a diff when other commits have none. */
  readonly mergeSettings: DiffSettings;
  readonly merges: MergeStyle;
  readonly pathspec: Pathspec | undefined;
  readonly follows: boolean;
  readonly showsRoot: boolean;
}

const indented = (settings: DiffSettings, indent: number): DiffSettings => ({
  ...settings,
  stat: { ...settings.stat, indent },
});

/** The diffs of a log's commits. With `--follow` it remembers the file's name from one commit to the next. */
export class CommitChanges {
  private pathspec: Pathspec | undefined;

  constructor(
    private readonly git: Git,
    private readonly rules: ChangeRules,
  ) {
    this.pathspec = rules.pathspec;
  }

  /** None when the commit has no change that the options select. */
  async sectionsOf(commit: Commit, parents: readonly Oid[]): Promise<ChangeSection[]> {
    const { merges, showsRoot, follows } = this.rules;
    const isMerge = parents.length > 1;
    const settings = isMerge ? this.rules.mergeSettings : this.rules.settings;
    if (!(settings.formats.length || settings.pickaxe || settings.filter || follows)) return [];
    if (isMerge ? merges === 'off' : parents.length === 0 && !showsRoot) return [];
    if (isMerge && merges.endsWith('combined')) return [await this.combinedSection(commit, parents, settings)];
    const namesParent = isMerge && merges === 'separate';
    const sections: ChangeSection[] = [];
    for (const parent of namesParent ? parents : [parents[0]]) {
      const changes = await this.changesFrom(parent && (await this.treeOf(parent)), commit.tree, settings);
      const format = (indent: number): Promise<string> => formatDiff(this.git, changes, indented(settings, indent));
      if (changes.length) sections.push({ from: namesParent ? parent : undefined, format });
    }
    return sections;
  }

  private async treeOf(commit: Oid): Promise<Oid> {
    return (await this.git.repo.objects.readCommit(commit)).tree;
  }

  private async combinedSection(
    { tree }: Commit,
    parents: readonly Oid[],
    settings: DiffSettings,
  ): Promise<ChangeSection> {
    const { formatCombinedDiff } = await import('../diff/combined.ts');
    const parentTrees = await Promise.all(parents.map((parent) => this.treeOf(parent)));
    const request = { parentTrees, tree, pathspec: this.pathspec, dense: this.rules.merges === 'dense-combined' };
    return { standsApart: true, format: (indent) => formatCombinedDiff(this.git, request, indented(settings, indent)) };
  }

  private async changesFrom(oldTree: Oid | undefined, tree: Oid, settings: DiffSettings): Promise<FileChange[]> {
    const { repo } = this.git;
    const found = await diffTrees(repo, oldTree, tree, this.pathspec);
    const origin = this.rules.follows && oldTree ? await this.findOrigin(found, oldTree, tree, settings) : undefined;
    if (!origin?.before) return selectChanges(repo, found, settings, oldTree);
    this.pathspec = Pathspec.of([origin.before.path]);
    return selectChanges(repo, [origin], { ...settings, detects: 'nothing' });
  }

  /** When the followed file is new, the rename or copy that made it. */
  private async findOrigin(
    [change, another]: readonly FileChange[],
    oldTree: Oid,
    tree: Oid,
    settings: DiffSettings,
  ): Promise<FileChange | undefined> {
    const { repo } = this.git;
    if (change?.status !== 'A' || another || change.path !== this.pathspec?.items[0]?.path) return undefined;
    const all = (await diffTrees(repo, oldTree, tree)).filter(({ before, path }) => before || path === change.path);
    const search = {
      ...settings,
      detects: 'copies',
      copiesHarder: true,
      pickaxe: undefined,
      filter: undefined,
    } as const;
    return (await selectChanges(repo, all, search, oldTree)).find(({ path }) => path === change.path);
  }
}
