import { formatHunkLine, hunkLines } from '../../../diff/hunks.ts';
import { formatPatchHunk, formatRanges, type PatchHunk } from '../../../diff/parse-hunk.ts';
import { CommandFailure } from '../../../shell/command.ts';
import { splitLines } from '../../../text/lines.ts';
import { diffIndexToWorkTree, type FileChange } from '../../changes/diff/changes.ts';
import { hunkHeadings } from '../../changes/diff/headings.ts';
import { selectChanges } from '../../changes/diff/select.ts';
import { defaultDiffSettings, PLUMBING_SETTINGS } from '../../changes/diff/settings.ts';
import { Application, type ApplyTarget } from '../../changes/patch/apply.ts';
import type { FilePatch } from '../../changes/patch/parse.ts';
import { WhitespacePolicy } from '../../changes/patch/whitespace-policy.ts';
import { resolveTree } from '../../history/resolve.ts';
import { compareTreeWith } from '../../print/diff/comparisons.ts';
import { formatFileHeader, linePainter, paintHunkHeader, splitTypeChange } from '../../print/diff/patch.ts';
import { DiffPrinter } from '../../print/diff/printer.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import { fatal } from '../../store/failure.ts';
import { Index } from '../../store/index/index.ts';
import { formatMode } from '../../store/objects/format.ts';
import { HunkChooser, type OfferedChange } from './chooser.ts';
import { Dialogue, wantsDialogueColor } from './dialogue.ts';
import { assembleHunks } from './hunk-editing.ts';
import { type PatchMode, type PatchModeRules, rulesFor } from './modes.ts';

/** One run of `-p`: it offers each file's hunks and applies the chosen ones to `index` and the work tree. */
class PatchSession {
  private readonly printer: DiffPrinter;
  private readonly dialogue: Dialogue;

  constructor(
    private readonly git: Git,
    private readonly rules: PatchModeRules,
    private readonly index: Index,
  ) {
    const { algorithm, indentHeuristic } = defaultDiffSettings(git);
    const color = wantsDialogueColor(git, 'diff');
    this.printer = new DiffPrinter(git, {
      ...PLUMBING_SETTINGS,
      algorithm,
      indentHeuristic,
      color,
      reverse: rules.swapped,
    });
    this.dialogue = new Dialogue(git);
  }

  async run(pathspec: Pathspec, revision: string | undefined): Promise<void> {
    for (const path of this.index.unmergedPaths()) this.git.print(`${path}: needs merge`);
    const unmerged = this.index.unmergedPaths().filter((path) => pathspec.matches(path));
    const changes = await this.findChanges(pathspec, revision);
    let offered = false;
    for (const change of changes) {
      const offers = await this.offersFor(change);
      if (offers.length === 0) continue;
      offered = true;
      if ((await this.chooseIn(change, offers)) === 'quit') break;
    }
    if (!offered && unmerged.length === 0) this.git.tell(changes.length ? 'Only binary files changed.' : 'No changes.');
  }

  private async findChanges(pathspec: Pathspec, revision: string | undefined): Promise<FileChange[]> {
    const { git, rules, index } = this;
    const isHead = (revision ?? 'HEAD') === 'HEAD';
    const tree = isHead ? (await git.repo.headCommit())?.tree : await resolveTree(git, revision ?? '');
    if (!tree && !isHead) throw fatal(`bad revision '${revision}'`);
    const found =
      rules.shows === 'unstaged'
        ? await diffIndexToWorkTree(git.repo, index, pathspec)
        : (await compareTreeWith(git, rules.shows === 'staged' ? 'index' : 'work-tree', tree, pathspec)).changes;
    const changes = await selectChanges(git.repo, found, this.printer.settings);
    return changes.filter(({ status }) => status !== 'U').flatMap(splitTypeChange);
  }

  private async offersFor(change: FileChange): Promise<OfferedChange[]> {
    const { before, after } = change;
    const { hunks, oldLines, newLines, findHeading, isBinary } = await this.printer.compare(change);
    const headings = hunkHeadings(hunks, oldLines, findHeading);
    const written = hunks.map(
      (hunk, i): PatchHunk => ({
        oldStart: hunk.oldStart + Number(hunk.oldEnd > hunk.oldStart),
        newStart: hunk.newStart + Number(hunk.newEnd > hunk.newStart),
        heading: headings[i] ? ` ${headings[i]}` : '',
        lines: hunkLines(hunk, oldLines, newLines),
      }),
    );
    if (!before || !after) return isBinary ? [] : [{ subject: before ? 'deletion' : 'addition', hunk: written[0] }];
    const offers = written.map((hunk): OfferedChange => ({ subject: 'this hunk', hunk }));
    return before.mode === after.mode ? offers : [{ subject: 'mode change' }, ...offers];
  }

  private async chooseIn(change: FileChange, offers: readonly OfferedChange[]): Promise<'quit' | 'next'> {
    const { git, printer } = this;
    const paintLines = linePainter(printer, await printer.compare(change));
    const modeLines =
      printer.meta(`old mode ${formatMode(change.before?.mode ?? 0)}`) +
      printer.meta(`new mode ${formatMode(change.after?.mode ?? 0)}`);
    const header = (await formatFileHeader(printer, change)).replace(modeLines, '');
    // Git counts all but the first line of a deletion's header as part of its hunk, and so repeats it.
    const headerEnd = change.after ? header.length : header.indexOf('\n') + 1;
    const show = ({ subject, hunk }: OfferedChange): string => {
      if (!hunk) return subject === 'mode change' ? modeLines : header.slice(headerEnd);
      const ranges = paintHunkHeader(`@@ ${formatRanges(hunk)} @@`, hunk.heading.slice(1), printer.palette);
      return header.slice(headerEnd) + ranges + paintLines(hunk.lines, Math.max(0, hunk.newStart - 1));
    };
    const accepts = async (hunks: readonly PatchHunk[]): Promise<boolean> => {
      const target = this.rules.targets.at(-1) as ApplyTarget;
      const application = await this.prepare(this.patchOf(change, hunks, false), target);
      if (!application) git.error("'git apply --cached' failed");
      return application !== undefined;
    };
    git.stdout.write(header.slice(0, headerEnd));
    const chooser = new HunkChooser(git, this.rules, { offers, show, accepts });
    await chooser.run();
    const chosen = chooser.offers.filter(({ accepted }) => accepted);
    const changesMode = chosen.some(({ subject }) => subject === 'mode change');
    if (chosen.length)
      await this.apply(
        this.patchOf(
          change,
          chosen.flatMap(({ hunk }) => hunk ?? []),
          changesMode,
        ),
        header,
      );
    git.print();
    return chooser.quits ? 'quit' : 'next';
  }

  private patchOf({ path, before, after }: FileChange, hunks: readonly PatchHunk[], changesMode: boolean): FilePatch {
    const { reverse = false } = this.rules;
    const [from, to] = reverse ? [after, before] : [before, after];
    return {
      path,
      before: from && { path },
      after: to && { path, mode: changesMode || !from ? to.mode : undefined },
      hunks: assembleHunks(hunks, reverse),
    };
  }

  private async prepare(
    patch: FilePatch,
    target: ApplyTarget,
    whitespace?: WhitespacePolicy,
  ): Promise<Application | undefined> {
    const application = new Application(this.git, this.index, { target, whitespace });
    try {
      return (await application.check([patch])) ? application : undefined;
    } catch (error) {
      // What ends `git apply` does not end the questions.
      if (!(error instanceof CommandFailure)) throw error;
      this.git.tell(error.message);
      return undefined;
    }
  }

  /** Git pipes the chosen hunks to `git apply`, whose whitespace warnings name the lines of that input. */
  private async write(patch: FilePatch, target: ApplyTarget, header: string): Promise<void> {
    const whitespace = new WhitespacePolicy(this.git, this.git.config.get('apply.whitespace') ?? 'warn', false);
    whitespace.source = '<stdin>';
    let number = splitLines(header).length;
    const hunks = patch.hunks.map((hunk) => {
      number++;
      const lines = hunk.lines.map((line) => {
        const numbered = { ...line, number: number + 1 };
        number += splitLines(formatHunkLine(line)).length;
        return numbered;
      });
      return { ...hunk, lines };
    });
    const application = await this.prepare(whitespace.inspect({ ...patch, hunks }), target, whitespace);
    if (!whitespace.forbids) await application?.write();
    whitespace.conclude();
  }

  private async apply(patch: FilePatch, header: string): Promise<void> {
    const { git, dialogue, rules } = this;
    const ready: (Application | undefined)[] = [];
    for (const target of rules.targets) ready.push(await this.prepare(patch, target));
    if (ready.every(Boolean)) for (const target of rules.targets) await this.write(patch, target, header);
    else if (ready.length === 1) git.error("'git apply' failed");
    else if (ready[0]) {
      const texts = patch.hunks.map(formatPatchHunk);
      git.stdout.write(header + texts.join(''));
    } else {
      dialogue.complain('The selected hunks do not apply to the index!');
      if (await dialogue.confirm('Apply them to the worktree anyway? ')) await this.write(patch, 'work-tree', header);
      else dialogue.complain('Nothing was applied.\n');
    }
  }
}

/** `add`, `reset`, `checkout` and `restore` with `-p`. `revision` is as typed. */
export async function runPatchMode(
  git: Git,
  mode: Exclude<PatchMode, 'stash'>,
  pathspec: Pathspec,
  revision?: string,
): Promise<number> {
  const { repo } = git;
  const rules = rulesFor(mode, revision);
  repo.checkIndexUnlocked();
  const index = await repo.readIndex();
  await new PatchSession(git, rules, index).run(pathspec, revision);
  if (rules.targets.includes('index')) await repo.writeIndex(index);
  return 0;
}

/** For `stash -p`: HEAD's files with the hunks that the user chooses. Nothing else is changed. */
export async function chooseHunksToStash(git: Git, pathspec: Pathspec): Promise<Index> {
  const index = Index.of(await git.repo.headFiles());
  await new PatchSession(git, rulesFor('stash', 'HEAD'), index).run(pathspec, 'HEAD');
  return index;
}
