import { compareBytewise } from '../../../text/bytes.ts';
import { diffIndexToWorkTree, diffTreeToIndex, type FileChange } from '../../changes/diff/changes.ts';
import { PLUMBING_SETTINGS } from '../../changes/diff/settings.ts';
import { stagePaths } from '../../changes/worktree/stage.ts';
import { listUntracked } from '../../changes/worktree/untracked.ts';
import { DiffPrinter } from '../../print/diff/printer.ts';
import { measureChanges } from '../../print/diff/stat.ts';
import type { Git } from '../../repository/invocation.ts';
import { Pathspec } from '../../repository/pathspec.ts';
import { Dialogue } from '../hunks/dialogue.ts';
import { runPatchMode } from '../hunks/interactive.ts';
import { choose, type Menu, numbered } from './choose.ts';

const COMMANDS = ['status', 'update', 'revert', 'add untracked', 'patch', 'diff', 'quit', 'help'] as const;
const COMMANDS_IN_A_ROW = 4;
const LONGEST_SHORTCUT = 4;
const BINARY = 'binary';

const HELP = `status        - show paths with changes
update        - add working tree state to the staged set of changes
revert        - revert staged set of changes back to the HEAD version
patch         - pick hunks and update selectively
diff          - view diff between HEAD and index
add untracked - add contents of untracked files to the staged set of changes`;

/** A changed path with its counts, such as `+2/-1`. An untracked one has neither. */
interface Row {
  readonly path: string;
  readonly staged?: string | undefined;
  readonly unstaged?: string | undefined;
}

const formatColumns = (staged: string, unstaged: string, name: string): string =>
  `${staged.padStart(12)} ${unstaged.padStart(12)} ${name}`;

function formatRow({ staged, unstaged }: Row, name: string): string {
  return staged || unstaged ? formatColumns(staged ?? 'unchanged', unstaged ?? 'nothing', name) : name;
}

/** `git add -i`. */
class StagingMenu {
  private readonly dialogue: Dialogue;

  constructor(
    private readonly git: Git,
    private readonly pathspec: Pathspec,
  ) {
    this.dialogue = new Dialogue(git);
  }

  async run(): Promise<void> {
    const actions = {
      status: () => this.showStatus(),
      update: async () => this.stage(await this.chooseRows('Update', await this.listRows('unstaged')), 'updated'),
      revert: () => this.revert(),
      'add untracked': () => this.addUntracked(),
      patch: () => this.patch(),
      diff: () => this.diff(),
      help: () => this.dialogue.say('help', HELP),
    };
    await this.showStatus();
    for (let command = await this.askCommand(); command !== 'quit'; command = await this.askCommand()) {
      await actions[command]();
    }
    this.git.print('Bye.');
  }

  /** Marks the shortest start that tells each name from the others; `names` may be in any order. */
  private withShortcuts(names: readonly string[]): string[] {
    const starts = (name: string): string[] => Array.from({ length: LONGEST_SHORTCUT }, (_, i) => name.slice(0, i + 1));
    const uses = new Map<string, number>();
    for (const start of names.flatMap((name) => [...new Set(starts(name))]))
      uses.set(start, (uses.get(start) ?? 0) + 1);
    return names.map((name) => {
      const start = starts(name).find((candidate) => uses.get(candidate) === 1);
      if (!start || /^[-\d]|[\s,]|[^!-~]|^[*?]$/.test(start)) return name;
      const colored = this.dialogue.highlight(start);
      return (colored === start ? `[${start}]` : colored) + name.slice(start.length);
    });
  }

  private ask(menu: Omit<Menu, 'complain'>): Promise<number[]> {
    const atEnd = (chosen: number[]): number[] => {
      this.git.print();
      return chosen;
    };
    return choose(this.dialogue, { ...menu, atEnd, complain: (message) => this.dialogue.complain(message) });
  }

  private async askCommand(): Promise<(typeof COMMANDS)[number]> {
    const show = (marked: ReadonlySet<number>): void => {
      const cells = this.withShortcuts(COMMANDS).map((label, at) => numbered(at, label, marked));
      this.dialogue.say('header', '*** Commands ***');
      while (cells.length) this.git.print(cells.splice(0, COMMANDS_IN_A_ROW).join('\t'));
    };
    const [chosen] = await this.ask({ prompt: 'What now', names: COMMANDS, takes: 'one', show });
    return COMMANDS[chosen ?? -1] ?? 'quit';
  }

  private async count(changes: readonly FileChange[]): Promise<Map<string, string>> {
    const printer = new DiffPrinter(this.git, PLUMBING_SETTINGS);
    const counts = new Map<string, string>();
    for (const change of changes) {
      const [stat] = await measureChanges(printer, [change]);
      counts.set(change.path, stat?.kind === 'binary' ? BINARY : `+${stat?.added ?? 0}/-${stat?.deleted ?? 0}`);
    }
    return counts;
  }

  private async listRows(only?: 'staged' | 'unstaged'): Promise<Row[]> {
    const { git, pathspec } = this;
    const index = await git.repo.readIndex();
    const staged = await this.count(
      await diffTreeToIndex(git.repo, (await git.repo.headCommit())?.tree, index, pathspec),
    );
    const unstaged = await this.count(await diffIndexToWorkTree(git.repo, index, pathspec, 2));
    const paths = [...new Set([...staged.keys(), ...unstaged.keys()])].sort(compareBytewise);
    const rows = paths.map((path) => ({ path, staged: staged.get(path), unstaged: unstaged.get(path) }));
    return only ? rows.filter((row) => row[only]) : rows;
  }

  private showRows(rows: readonly Row[], names: readonly string[], marked: ReadonlySet<number>): void {
    if (rows.length) this.dialogue.say('header', `     ${formatColumns('staged', 'unstaged', 'path')}`);
    for (const [at, row] of rows.entries()) this.git.print(numbered(at, formatRow(row, names[at] ?? ''), marked));
  }

  private async chooseRows(prompt: string, rows: readonly Row[], takes: Menu['takes'] = 'several'): Promise<string[]> {
    const names = rows.map((row) => row.path);
    const show = (marked: ReadonlySet<number>): void => this.showRows(rows, this.withShortcuts(names), marked);
    const chosen = rows.length ? await this.ask({ prompt, names, takes, show }) : [];
    return chosen.flatMap((at) => names[at] ?? []);
  }

  private async showStatus(): Promise<void> {
    const rows = await this.listRows();
    this.showRows(
      rows,
      rows.map((row) => row.path),
      new Set(),
    );
    this.git.print();
  }

  private conclude(verb: string, paths: readonly string[]): void {
    if (paths.length) this.git.print(`${verb} ${paths.length} path${paths.length === 1 ? '' : 's'}`);
    this.git.print();
  }

  private async stage(paths: readonly string[], verb: string): Promise<void> {
    const { git } = this;
    const index = await git.repo.readIndex();
    await stagePaths(
      git,
      index,
      paths.map((path) => path.replace(/\/$/, '')),
    );
    await git.repo.writeIndex(index);
    this.conclude(verb, paths);
  }

  private async revert(): Promise<void> {
    const { repo } = this.git;
    const paths = await this.chooseRows('Revert', await this.listRows('staged'));
    const [index, head] = [await repo.readIndex(), await repo.headFiles()];
    for (const path of paths) {
      const version = head.get(path);
      if (version) index.set(path, version);
      else {
        index.remove(path);
        this.git.print(`note: ${path} is untracked now.`);
      }
    }
    await repo.writeIndex(index);
    this.conclude('reverted', paths);
  }

  private async addUntracked(): Promise<void> {
    const { git, pathspec } = this;
    const rows = listUntracked(git.repo, await git.repo.readIndex(), { pathspec }).untracked.map((path) => ({ path }));
    if (rows.length === 0) git.print('No untracked files.');
    await this.stage(await this.chooseRows('Add untracked', rows), 'added');
  }

  private async patch(): Promise<void> {
    const index = await this.git.repo.readIndex();
    const changed = await this.listRows('unstaged');
    const texts = changed.filter(({ staged, unstaged }) => staged !== BINARY && unstaged !== BINARY);
    for (const { path } of texts) if (index.conflict(path)) this.dialogue.complain(`ignoring unmerged: ${path}`);
    const rows = texts.filter(({ path }) => !index.conflict(path));
    if (rows.length === 0) this.git.tell(texts.length < changed.length ? 'Only binary files changed.' : 'No changes.');
    const paths = await this.chooseRows('Patch update', rows);
    if (paths.length) await runPatchMode(this.git, 'add', Pathspec.of(paths));
  }

  private async diff(): Promise<void> {
    const paths = await this.chooseRows('Review diff', await this.listRows('staged'), 'several-at-once');
    if (paths.length)
      await this.git.runGit(['diff', '--cached', '--', ...paths.map((path) => `:(top,literal)${path}`)]);
    this.git.print();
  }
}

export function stageFromMenu(git: Git, pathspec: Pathspec): Promise<void> {
  return new StagingMenu(git, pathspec).run();
}
