import { formatPatchHunk, oldSide, type PatchHunk } from '../../../diff/parse-hunk.ts';
import { decode, encode, NO_BYTES } from '../../../text/bytes.ts';
import type { Git } from '../../repository/invocation.ts';
import { failure } from '../../store/failure.ts';
import { type Conflict, foldersAbove, type Index } from '../../store/index/index.ts';
import {
  type FileVersion,
  formatMode,
  isRegularFile,
  Mode,
  type Oid,
  sameVersion,
  ZERO_OID,
} from '../../store/objects/format.ts';
import { hashObject } from '../../store/objects/store.ts';
import { readContent } from '../diff/changes.ts';
import { configuredConflictStyle } from '../diff/conflict-style.ts';
import { applyDelta } from './delta.ts';
import type { FilePatch } from './parse.ts';
import { type MatchRules, type Placement, TargetText } from './target-text.ts';
import type { WhitespacePolicy } from './whitespace-policy.ts';
import { type PatchedFile, WorkArea } from './work-area.ts';

export type ApplyTarget = 'work-tree' | 'index' | 'both';

export interface ApplyOptions extends MatchRules {
  readonly target: ApplyTarget;
  readonly verbosity?: 'silent' | 'verbose' | undefined;
  /** Applies the hunks that fit and leaves the others in a `.rej` file. */
  readonly reject?: boolean | undefined;
  readonly threeWay?: boolean | undefined;
  readonly intentToAdd?: boolean | undefined;
  readonly whitespace?: WhitespacePolicy;
}

interface Outcome {
  readonly data: Uint8Array;
  readonly rejected?: readonly PatchHunk[];
  readonly conflict?: Conflict | undefined;
}

interface CheckedPatch extends Outcome {
  readonly patch: FilePatch;
  readonly mode: number;
}

/** Why one file's patch cannot be applied; the other files are still checked. */
class FileDoesNotApply extends Error {}

function checkPath(path: string): void {
  if (path.split('/').some((name) => /^(\.{0,2}|\.git)$/i.test(name))) throw failure(`invalid path '${path}'`, 128);
}

function nameOf({ before, after, path }: FilePatch): string {
  return before && after && before.path !== path ? `${before.path} => ${path}` : path;
}

/** Applies patches in two steps, so that nothing is written unless everything fits. The caller stores `index`. */
export class Application {
  private readonly checked: CheckedPatch[] = [];
  /** What earlier patches leave at each path that they touch. */
  private readonly pending = new Map<string, PatchedFile | undefined>();
  private readonly area: WorkArea;
  private hasMisfits = false;

  constructor(
    private readonly git: Git,
    private readonly index: Index,
    private readonly options: ApplyOptions,
  ) {
    this.area = new WorkArea(git);
  }

  /** Whether all of them apply; says what is wrong with those that do not. */
  async check(patches: readonly FilePatch[]): Promise<boolean> {
    const vacated = new Set(
      patches.flatMap(({ before, after, move }) => (before && (!after || move === 'rename') ? before.path : [])),
    );
    for (const patch of patches) {
      await this.git.process.yieldTurn();
      this.narrate(`Checking patch ${nameOf(patch)}...`);
      try {
        await this.checkOne(patch, vacated);
      } catch (error) {
        if (!(error instanceof FileDoesNotApply)) throw error;
        this.say(`error: ${error.message}`);
        this.hasMisfits = true;
      }
    }
    return !this.hasMisfits;
  }

  /** Whether it all went in without rejects or conflicts. */
  async write(): Promise<boolean> {
    const { target } = this.options;
    for (const { patch } of this.checked) {
      const { before, after, move } = patch;
      if (!before || move === 'copy' || before.path === after?.path) continue;
      if (target !== 'work-tree') this.index.remove(before.path);
      if (target !== 'index') this.area.remove(before.path);
    }
    for (const checked of this.checked) {
      if (checked.patch.after) await this.store(checked);
      this.reportRejects(checked);
    }
    const conflicted = this.checked.filter(({ conflict }) => conflict);
    for (const { patch } of conflicted) this.say(`U ${patch.path}`);
    return !this.hasMisfits && conflicted.length === 0 && !this.checked.some(({ rejected }) => rejected?.length);
  }

  private say(line: string): void {
    if (this.options.verbosity !== 'silent') this.git.tell(line);
  }

  private narrate(line: string): void {
    if (this.options.verbosity === 'verbose') this.git.tell(line);
  }

  private async read(path: string): Promise<PatchedFile | undefined> {
    const { target } = this.options;
    if (this.pending.has(path)) return this.pending.get(path);
    if (target === 'work-tree') return this.area.read(path, this.index.get(path));
    const entry = this.index.get(path);
    if (!entry) return undefined;
    const file = target === 'both' && (await this.area.read(path, entry));
    if (file && !sameVersion(entry, { mode: file.mode, oid: hashObject('blob', file.data) })) {
      throw new FileDoesNotApply(`${path}: does not match index`);
    }
    return { mode: entry.mode, data: await readContent(this.git.repo, entry) };
  }

  private async readSource({ before, mayCreate }: FilePatch): Promise<PatchedFile | undefined> {
    if (!before) return undefined;
    const { path, mode } = before;
    const file = await this.read(path);
    if (!file && !mayCreate) {
      if (this.pending.has(path)) throw new FileDoesNotApply(`path ${path} has been renamed/deleted`);
      throw new FileDoesNotApply(
        `${path}: ${this.options.target === 'work-tree' ? 'No such file or directory' : 'does not exist in index'}`,
      );
    }
    if (file && mode && mode !== file.mode) {
      if (!isRegularFile(mode) || !isRegularFile(file.mode)) throw new FileDoesNotApply(`${path}: wrong type`);
      this.say(`warning: ${path} has type ${formatMode(file.mode)}, expected ${formatMode(mode)}`);
    }
    return file;
  }

  private async checkFree(path: string): Promise<void> {
    const { target } = this.options;
    const entry = this.index.get(path);
    if (target !== 'work-tree' && entry && !entry.intentToAdd)
      throw new FileDoesNotApply(`${path}: already exists in index`);
    if (target !== 'index' && (await this.area.read(path)))
      throw new FileDoesNotApply(`${path}: already exists in working directory`);
  }

  private async checkWay(path: string, vacated: ReadonlySet<string>): Promise<void> {
    for (const folder of foldersAbove(path)) {
      const blocker = vacated.has(folder) ? this.pending.get(folder) : await this.read(folder);
      if (blocker?.mode === Mode.symlink)
        throw new FileDoesNotApply(`affected file '${path}' is beyond a symbolic link`);
      if (blocker) throw failure(`unable to write file '${path}' mode 100644: Not a directory`, 128);
    }
    if (this.options.target !== 'index' && this.area.holdsOtherFiles(path, vacated)) {
      throw failure(`unable to write file '${path}' mode 100644: Directory not empty`, 128);
    }
  }

  private async checkOne(patch: FilePatch, vacated: ReadonlySet<string>): Promise<void> {
    const { before, after, path } = patch;
    const mergesAdditions = this.options.threeWay && !before;
    const source = mergesAdditions ? await this.read(path) : await this.readSource(patch);
    for (const side of [before, after]) if (side) checkPath(side.path);
    if (after && (!source || patch.move) && !vacated.has(path)) await this.checkFree(path);
    if (after) await this.checkWay(path, vacated);
    const merged = this.options.threeWay && source && after ? await this.merge(patch, source) : undefined;
    if (this.options.threeWay && !merged) this.say('Falling back to direct application...');
    const outcome = merged ?? (await this.patchContent(patch, source?.data ?? NO_BYTES));
    const leavesContent = !after && !!outcome?.data.length;
    if (leavesContent) this.say('error: removal patch leaves file contents');
    if (!outcome || leavesContent) throw new FileDoesNotApply(`${before?.path ?? path}: patch does not apply`);
    const mode = after?.mode ?? source?.mode ?? Mode.file;
    if (before && patch.move !== 'copy') this.pending.set(before.path, undefined);
    if (after) this.pending.set(path, { mode, data: outcome.data });
    this.checked.push({ ...outcome, patch, mode });
  }

  private async patchContent(patch: FilePatch, data: Uint8Array): Promise<Outcome | undefined> {
    if (patch.isBinary) return this.patchBinary(patch, data);
    const file = new TargetText(decode(data), this.options);
    const rejected: PatchHunk[] = [];
    for (const [i, hunk] of patch.hunks.entries()) {
      const placement = file.apply(hunk);
      if (placement?.reachesEnd) file.dropLastLines(this.options.whitespace?.inspectEnd(hunk) ?? 0);
      if (placement) this.reportPlacement(i + 1, placement);
      else {
        this.narrate(`error: while searching for:\n${oldSide(hunk.lines).join('')}`);
        this.say(`error: patch failed: ${patch.before?.path ?? patch.path}:${hunk.oldStart}`);
        if (!this.options.reject) return undefined;
        rejected.push(hunk);
      }
    }
    return { data: encode(file.text), rejected };
  }

  private reportPlacement(number: number, { at, offset, reduced }: Placement): void {
    if (offset)
      this.narrate(`Hunk #${number} succeeded at ${at + 1} (offset ${offset} line${offset === 1 ? '' : 's'}).`);
    if (reduced) this.say(`Context reduced to (${reduced.leading}/${reduced.trailing}) to apply fragment at ${at + 1}`);
  }

  private async patchBinary({ before, after, path }: FilePatch, data: Uint8Array): Promise<Outcome | undefined> {
    const refuse = (reason: string): undefined => void this.say(`error: ${reason}`);
    if ([before, after].some((side) => side && side.id?.length !== ZERO_OID.length)) {
      return refuse(`cannot apply binary patch to '${path}' without full index line`);
    }
    const actual = hashObject('blob', data);
    if (before && before.id !== actual) {
      return refuse(`the patch applies to '${before.path}' (${actual}), which does not match the current contents.`);
    }
    if (!after?.id) return { data: NO_BYTES };
    const stored = await this.git.findRepo()?.objects.find(after.id);
    if (stored) return stored;
    if (!after.binary) return refuse(`missing binary patch data for '${path}'`);
    const result = after.binary.isDelta ? applyDelta(data, after.binary.data) : after.binary.data;
    return result && hashObject('blob', result) === after.id
      ? { data: result }
      : refuse(`binary patch does not apply to '${path}'`);
  }

  /** `--3way`: patches the version that the patch was made from, and merges the result with ours. */
  private async merge(patch: FilePatch, ours: PatchedFile): Promise<Outcome | undefined> {
    const { objects } = this.git.repo;
    if (patch.move === 'rename' && patch.hunks.length === 0 && !patch.isBinary) return undefined;
    const baseId = patch.before && (await findPatchBase(this.git, patch));
    if (patch.before && !baseId)
      return void this.say('error: repository lacks the necessary blob to perform 3-way merge.');
    const base = baseId ? await objects.readBlob(baseId) : NO_BYTES;
    const theirs = await this.patchContent(patch, base);
    if (!theirs) return undefined;
    if (!patch.before) this.say('Performing three-way merge...');
    const { mergeText } = await import('../../../diff/merge.ts');
    const style = configuredConflictStyle(this.git.config);
    const labels = { ours: 'ours', base: 'base', theirs: 'theirs' };
    const { text, conflicts } = mergeText(decode(base), decode(ours.data), decode(theirs.data), { labels, style });
    if (conflicts && patch.isBinary) return undefined;
    this.say(`Applied patch to '${patch.path}' ${conflicts ? 'with conflicts' : 'cleanly'}.`);
    if (!conflicts) return { data: encode(text) };
    const version = async (data: Uint8Array): Promise<FileVersion> => ({
      mode: ours.mode,
      oid: await objects.write('blob', data),
    });
    const conflict = {
      base: baseId ? await version(base) : undefined,
      ours: await version(ours.data),
      theirs: await version(theirs.data),
    };
    return { data: encode(text), conflict };
  }

  private async store({ patch, mode, data, conflict }: CheckedPatch): Promise<void> {
    const { target, intentToAdd } = this.options;
    if (target !== 'index') this.area.write(patch.path, { mode, data });
    if (conflict) this.index.setConflict(patch.path, conflict);
    else if (target !== 'work-tree')
      this.index.set(patch.path, { mode, oid: await this.git.repo.objects.write('blob', data) });
    else if (intentToAdd && !patch.before) {
      this.index.set(patch.path, { mode, oid: await this.git.repo.objects.write('blob', NO_BYTES) }, { intentToAdd });
    }
  }

  private reportRejects({ patch, rejected = [] }: CheckedPatch): void {
    const { path, hunks } = patch;
    if (rejected.length === 0) {
      this.narrate(`Applied patch ${nameOf(patch)} cleanly.`);
      return;
    }
    this.say(`Applying patch ${nameOf(patch)} with ${rejected.length} reject${rejected.length === 1 ? '' : 's'}...`);
    for (const [i, hunk] of hunks.entries())
      this.say(rejected.includes(hunk) ? `Rejected hunk #${i + 1}.` : `Hunk #${i + 1} applied cleanly.`);
    const texts = rejected.map(formatPatchHunk);
    this.area.write(`${path}.rej`, {
      mode: Mode.file,
      data: encode(`diff a/${path} b/${path}\t(rejected hunks)\n${texts.join('')}`),
    });
  }
}

/** The blob that the patch's `index` line says it was made from, if the repository has it. */
export async function findPatchBase({ repo }: Git, { before }: FilePatch): Promise<Oid | undefined> {
  const [oid, rival] = before?.id ? repo.objects.idsStartingWith(before.id) : [];
  return oid && !rival ? repo.objects.peel(oid, 'blob') : undefined;
}
