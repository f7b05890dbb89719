import { splitLines } from '../../../text/lines.ts';
import type { FileChange } from '../../changes/diff/changes.ts';
import { describeComparison } from '../../history/upstream-comparison.ts';
import { paint } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import { commentOut } from '../../repository/message/message.ts';
import { readConcluding } from '../../repository/operation.ts';
import { pathFromHere } from '../../repository/pathspec.ts';
import { quotePath } from '../../repository/quote.ts';
import { formatTable } from '../columns.ts';
import { isCommittable, type NestedState, type Status } from './collect.ts';
import { describeDetachedHead } from './detached.ts';
import { describeOperations, hintLines } from './in-progress.ts';
import type { StatusPalette } from './palette.ts';
import type { StatusStyle } from './settings.ts';

/** Who reads a long status: someone who asked for it, someone who tried to commit, or the editor of a message. */
export type Audience = 'status' | 'commit' | 'editor';

const CHANGE_LABELS = {
  A: 'new file:',
  C: 'copied:',
  D: 'deleted:',
  M: 'modified:',
  R: 'renamed:',
  T: 'typechange:',
  U: 'unmerged:',
};
const CONFLICT_LABELS = {
  DD: 'both deleted:',
  AU: 'added by us:',
  UD: 'deleted by them:',
  UA: 'added by them:',
  DU: 'deleted by us:',
  AA: 'both added:',
  UU: 'both modified:',
};

function aligned<Key extends string>(labels: Record<Key, string>, key: Key): string {
  return labels[key].padEnd(Math.max(...Object.values<string>(labels).map((label) => label.length)) + 1);
}

function describeNested({ newCommits, modified, untracked }: NestedState): string {
  const parts = [newCommits && 'new commits', modified && 'modified content', untracked && 'untracked content'];
  return ` (${parts.filter(Boolean).join(', ')})`;
}

class LongStatus {
  private text = '';
  private readonly hints: boolean;
  private readonly comment: string | undefined;
  private readonly relative: boolean;

  constructor(
    private readonly git: Git,
    private readonly status: Status,
    private readonly style: StatusStyle,
    private readonly palette: StatusPalette,
    private readonly audience: Audience,
  ) {
    const commented = audience === 'editor' || git.config.getBoolean('status.displayCommentPrefix');
    this.hints = audience !== 'editor' && git.advises('statusHints');
    this.comment = commented ? git.commentChar : undefined;
    this.relative = git.config.getBoolean('status.relativePaths') !== false;
  }

  async format(): Promise<string> {
    const { git, status, style, audience } = this;
    await this.writeHead();
    const situation = {
      hasConflicts: status.unmerged.length > 0,
      amending: status.query.amending ?? false,
      maySplit: audience === 'editor' || !!status.query.amending || status.unstaged.length > 0,
      hints: this.hints,
    };
    for (const lines of await describeOperations(git, status.operations, situation)) this.say(...lines, '');
    if (!status.base) this.say('', audience === 'status' ? 'No commits yet' : 'Initial commit', '');
    this.writeStaged();
    this.writeUnmerged();
    this.writeUnstaged();
    this.writeUntracked();
    if (style.verbosity) {
      const { formatStatusDiffs } = await import('./diffs.ts');
      this.text += await formatStatusDiffs(git, status, style.verbosity, audience === 'editor');
    }
    if (!isCommittable(status)) this.writeConclusion();
    const stashes = style.showsStash ? git.repo.refs.readLog('refs/stash').length : 0;
    if (stashes) this.say(`Your stash currently has ${stashes} ${stashes === 1 ? 'entry' : 'entries'}`);
    return this.text;
  }

  private write(line: string): void {
    this.text += this.comment ? commentOut(`${line}\n`, this.comment) : `${line}\n`;
  }

  private say(...lines: string[]): void {
    for (const line of lines) this.write(paint(this.palette.header, line));
  }

  private hint(...texts: string[]): string[] {
    return hintLines({ hints: this.hints }, ...texts);
  }

  private section(title: string, hints: string[], entries: readonly string[]): void {
    if (entries.length === 0) return;
    this.say(`${title}:`, ...this.hint(...hints));
    for (const entry of entries) this.write(paint(this.palette.header, '\t') + entry);
    this.say('');
  }

  private name(path: string): string {
    const { repo } = this.git;
    return quotePath(repo.config, this.relative ? pathFromHere(repo, path) : path);
  }

  private change({ status, path, before }: FileChange): string {
    const source = before && before.path !== path ? `${this.name(before.path)} -> ` : '';
    return aligned(CHANGE_LABELS, status) + source + this.name(path);
  }

  private async writeHead(): Promise<void> {
    const { repo } = this.git;
    const { header, branch: named, nobranch } = this.palette;
    const { rebase } = this.status.operations;
    const branch = repo.currentBranch();
    if (branch !== undefined) {
      this.write(paint(header, 'On branch ') + paint(named, branch));
      const comparison = this.status.base && (await describeComparison(repo, branch, this.style.countsCommits));
      if (comparison) this.say(...splitLines(comparison), '');
      return;
    }
    const detached = rebase
      ? `${rebase.interactive ? 'interactive ' : ''}rebase in progress; onto ${rebase.onto ? repo.abbreviate(rebase.onto) : '(null)'}`
      : await describeDetachedHead(repo);
    const split = (detached?.lastIndexOf(' ') ?? 0) + 1;
    if (detached) this.write(paint(nobranch, detached.slice(0, split)) + paint(named, detached.slice(split)));
    else this.write(paint(nobranch, 'Not currently on any branch.'));
  }

  private unstageHints(): string[] {
    const { base, query } = this.status;
    if (readConcluding(this.git.repo)) return [];
    const command = base ? `restore ${query.amending ? '--source=HEAD^1 ' : ''}--staged` : 'rm --cached';
    return [`use "git ${command} <file>..." to unstage`];
  }

  private writeStaged(): void {
    const entries = this.status.staged.map((change) => paint(this.palette.added, this.change(change)));
    this.section('Changes to be committed', this.unstageHints(), entries);
  }

  private writeUnmerged(): void {
    const { unmerged } = this.status;
    let how = '"git add/rm <file>..." as appropriate';
    if (unmerged.every(({ code }) => code === 'DD')) how = '"git rm <file>..."';
    else if (unmerged.every(({ code }) => !code.includes('D'))) how = '"git add <file>..."';
    const entries = unmerged.map(({ code, path }) =>
      paint(this.palette.unmerged, aligned(CONFLICT_LABELS, code) + this.name(path)),
    );
    this.section('Unmerged paths', [...this.unstageHints(), `use ${how} to mark resolution`], entries);
  }

  private writeUnstaged(): void {
    const { unstaged } = this.status;
    const { changed, header } = this.palette;
    const stage = unstaged.some(({ status }) => status === 'D') ? 'add/rm' : 'add';
    const hints = [
      `use "git ${stage} <file>..." to update what will be committed`,
      'use "git restore <file>..." to discard changes in working directory',
    ];
    if (unstaged.some(({ nested }) => nested?.modified || nested?.untracked)) {
      hints.push('commit or discard the untracked or modified content in submodules');
    }
    const entries = unstaged.map(
      (change) =>
        paint(changed, this.change(change)) + (change.nested ? paint(header, describeNested(change.nested)) : ''),
    );
    this.section('Changes not staged for commit', hints, entries);
  }

  private writeUntracked(): void {
    const { untracked, ignored, query } = this.status;
    const { columns } = this.style;
    const list = (title: string, command: string, paths: readonly string[]): void => {
      const names = paths.map((path) => this.name(path));
      const table = columns && formatTable(this.git, names, { gap: 1, indent: '\t', across: columns === 'across' });
      const entries = (table?.map((row) => row.slice(1)) ?? names).map((row) => paint(this.palette.untracked, row));
      this.section(title, [`use "git ${command} <file>..." to include in what will be committed`], entries);
    };
    list('Untracked files', 'add', untracked);
    list('Ignored files', 'add -f', ignored);
    if (query.untracked === 'no' && isCommittable(this.status)) {
      this.write(`Untracked files not listed${this.hints ? ' (use -u option to show untracked files)' : ''}`);
    }
  }

  private conclusion(): [text: string, hint?: string] {
    const { base, unstaged, unmerged, untracked, query } = this.status;
    if (unstaged.length || unmerged.length)
      return ['no changes added to commit', 'use "git add" and/or "git commit -a"'];
    if (untracked.length) return ['nothing added to commit but untracked files present', 'use "git add" to track'];
    if (!base) return ['nothing to commit', 'create/copy files and use "git add" to track'];
    if (query.untracked === 'no') return ['nothing to commit', 'use -u to show untracked files'];
    return ['nothing to commit, working tree clean'];
  }

  private writeConclusion(): void {
    const [text, hint] = this.conclusion();
    if (this.status.query.amending) this.write('No changes');
    else if (this.audience !== 'editor') this.text += `${text}${hint && this.hints ? ` (${hint})` : ''}\n`;
  }
}

export function formatLongStatus(
  git: Git,
  status: Status,
  style: StatusStyle,
  palette: StatusPalette,
  audience: Audience,
): Promise<string> {
  return new LongStatus(git, status, style, palette, audience).format();
}
