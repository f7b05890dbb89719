import { CorruptHunk, HUNK_HEADER, type PatchHunk, parseHunk, reverseHunk } from '../../../diff/parse-hunk.ts';
import { MAX_FILE_BYTES, NULL_DEVICE } from '../../../fs/volume.ts';
import { splitKeepingEnds } from '../../../text/lines.ts';
import { unquotePath } from '../../repository/quote.ts';
import { failure } from '../../store/failure.ts';
import { decodeBinaryLines } from '../diff/binary.ts';

interface BinaryHunk {
  readonly isDelta: boolean;
  readonly data: Uint8Array;
}

/** One side of a file's patch. */
interface PatchSide {
  readonly path: string;
  readonly mode?: number | undefined;
  /** From the `index` line, and so usually short. */
  readonly id?: string | undefined;
  /** What makes this side from the other. */
  readonly binary?: BinaryHunk | undefined;
}

export interface FilePatch {
  /** The new path, or the old one for a deletion. */
  readonly path: string;
  readonly before: PatchSide | undefined;
  readonly after: PatchSide | undefined;
  readonly move?: 'rename' | 'copy' | undefined;
  readonly similarity?: number | undefined;
  readonly isBinary?: boolean;
  /** A patch without git's headers may create its file without saying so. */
  readonly mayCreate?: boolean;
  readonly hunks: readonly PatchHunk[];
}

export interface ParseOptions {
  /** How many leading folders to drop from names; by default 1, or none from a plain name outside git's format. */
  readonly strip?: number | undefined;
  /** Put before every name. */
  readonly root?: string | undefined;
  /** Put before the names in a patch without git's headers, which are relative to the working folder. */
  readonly prefix?: string | undefined;
  readonly recount?: boolean | undefined;
}

const EXTENDED_HEADER =
  /^(---|\+\+\+|(?:old|new|deleted file|new file) mode|(?:copy|rename) (?:from|to)|(?:dis)?similarity index|index) (.*?)\r?\n/;
const EPOCH = /\t(1970-01-01|1969-12-31) \d\d:\d\d:00(\.0+)? [-+]/;

const broken = (message: string): Error => failure(message, 128);

function stripFolders(name: string, count: number): string | undefined {
  const parts = name.replace(/\/+/g, '/').split('/');
  return parts.length > count ? parts.slice(count).join('/') : undefined;
}

/** The name on a `---` or `+++` line, without any date. */
function nameOnLine(text: string): string {
  return unquotePath(text.replace(/(\t.*| +\d{4}-\d\d-\d\d \d\d:\d\d.*|\r)?\n?$/, ''));
}

class PatchReader {
  private readonly lines: readonly string[];
  private at = 0;

  constructor(
    text: string,
    private readonly options: ParseOptions,
  ) {
    this.lines = splitKeepingEnds(text);
  }

  readAll(): FilePatch[] {
    const patches: FilePatch[] = [];
    while (this.at < this.lines.length) {
      const line = this.peek();
      if (HUNK_HEADER.test(line))
        throw broken(`patch fragment without header at line ${this.at + 1}: ${line.trimEnd()}`);
      if (line.startsWith('diff --git ') && EXTENDED_HEADER.test(this.peek(1))) patches.push(this.readGitPatch());
      else if (line.startsWith('--- ') && this.peek(1).startsWith('+++ ') && this.peek(2).startsWith('@@ -')) {
        patches.push(this.readPlainPatch());
      } else this.at++;
    }
    return patches;
  }

  private peek(ahead = 0): string {
    return this.lines[this.at + ahead] ?? '';
  }

  private readHunks(): PatchHunk[] {
    const hunks: PatchHunk[] = [];
    while (this.peek().startsWith('@@ -')) {
      const { hunk, next } = parseHunk(this.lines, this.at, this.options.recount);
      hunks.push(hunk);
      this.at = next;
    }
    return hunks;
  }

  private readPlainPatch(): FilePatch {
    const { strip, root = '', prefix = '' } = this.options;
    const [oldLine, newLine] = [this.peek().slice(4), this.peek(1).slice(4)];
    const names = [newLine, oldLine].map(nameOnLine).filter((name) => name !== NULL_DEVICE);
    const count = strip ?? (names[0]?.includes('/') ? 1 : 0);
    const [newName, oldName] = names.flatMap((name) => stripFolders(name, count) ?? []);
    // Of `file` and `file.new`, the shorter is the one to patch.
    const name = oldName && newName?.startsWith(oldName) ? oldName : newName;
    if (!name) throw broken(`unable to find filename in patch at line ${this.at + 1}`);
    const path = prefix + root + name;
    const sideOf = (line: string): PatchSide | undefined =>
      nameOnLine(line) === NULL_DEVICE || EPOCH.test(line) ? undefined : { path };
    this.at += 2;
    const hunks = this.readHunks();
    const mayCreate = hunks.length === 1 && hunks[0]?.lines.every(({ sign }) => sign === '+');
    const before = sideOf(oldLine);
    return { path, before, after: before ? sideOf(newLine) : { path }, hunks, mayCreate };
  }

  /** The name in `diff --git a/NAME b/NAME`, which can be told from its spaces only because it comes twice. */
  private repeatedName(line: string, strip: number): string | undefined {
    const names = line.slice('diff --git '.length).replace(/\r?\n$/, '');
    for (let space = names.indexOf(' '); space >= 0; space = names.indexOf(' ', space + 1)) {
      const [first, second] = [names.slice(0, space), names.slice(space + 1)].map((name) =>
        stripFolders(unquotePath(name), strip),
      );
      if (first && first === second) return first;
    }
    return undefined;
  }

  private readFields(): Map<string, string> {
    const fields = new Map<string, string>();
    for (let match = EXTENDED_HEADER.exec(this.peek()); match; match = EXTENDED_HEADER.exec(this.peek())) {
      fields.set(match[1] as string, match[2] as string);
      this.at++;
    }
    return fields;
  }

  private readGitPatch(): FilePatch {
    const { strip = 1, root = '' } = this.options;
    const usualName = this.repeatedName(this.lines[this.at++] as string, strip);
    const fields = this.readFields();
    const move = (['rename', 'copy'] as const).find((verb) => fields.has(`${verb} from`));
    const [, oldId, newId, sharedMode] = /^(\w+)\.\.(\w+)(?: (\d+))?/.exec(fields.get('index') ?? '') ?? [];
    const sideOf = (signs: string, direction: string, mode: string | undefined, id: string | undefined): PatchSide => {
      const moved = fields.get(`${move} ${direction}`);
      const labelled = fields.get(signs);
      const name =
        (moved && stripFolders(unquotePath(moved), Math.max(0, strip - 1))) ??
        (labelled && stripFolders(nameOnLine(labelled), strip)) ??
        usualName;
      if (name) return { path: root + name, mode: mode ? Number.parseInt(mode, 8) : undefined, id };
      const folders = `${strip} leading pathname component${strip === 1 ? '' : 's'}`;
      throw broken(`git diff header lacks filename information when removing ${folders} (line ${this.at + 1})`);
    };
    const oldMode = fields.get('old mode') ?? fields.get('deleted file mode') ?? sharedMode;
    const before = fields.has('new file mode') ? undefined : sideOf('---', 'from', oldMode, oldId);
    const deletes = before && fields.has('deleted file mode');
    const after = deletes
      ? undefined
      : sideOf('+++', 'to', fields.get('new mode') ?? fields.get('new file mode'), newId);
    const similarity = move && Number.parseInt(fields.get('similarity index') ?? '0', 10);
    return this.readBody({ path: (after ?? before)?.path ?? '', before, after, move, similarity, hunks: [] });
  }

  private readBody(patch: FilePatch): FilePatch {
    const { before, after } = patch;
    const hunks = this.readHunks();
    if (hunks.length) return { ...patch, hunks };
    if (/^Binary files .* differ\n/.test(this.peek())) return { ...patch, isBinary: true };
    if (this.peek() === 'GIT binary patch\n') {
      this.at++;
      const [forward, backward] = [this.readBinaryHunk(), this.readBinaryHunk()];
      if (!forward) throw broken(`unrecognized binary patch at line ${this.at}`);
      return {
        ...patch,
        isBinary: true,
        before: before && { ...before, binary: backward },
        after: after && { ...after, binary: forward },
      };
    }
    if (before && after && !patch.move && after.mode === undefined)
      throw broken(`patch with only garbage at line ${this.at + 1}`);
    return patch;
  }

  private readBinaryHunk(): BinaryHunk | undefined {
    const [, method, size] = /^(literal|delta) (\d+)\n/.exec(this.peek()) ?? [];
    if (!method) return undefined;
    const end = this.lines.indexOf('\n', this.at);
    const payload = this.lines.slice(this.at + 1, end).map((line) => line.slice(0, -1));
    const data = end >= 0 && Number(size) <= MAX_FILE_BYTES && decodeBinaryLines(payload, Number(size));
    if (!data) throw broken(`corrupt binary patch at line ${this.at + 2}: ${payload[0] ?? ''}`);
    this.at = end + 1;
    return { isDelta: method === 'delta', data };
  }
}

/** Every file's patch in the text; whatever lies between them, such as a mail's prose, is passed over. */
export function parsePatches(text: string, options: ParseOptions = {}): FilePatch[] {
  try {
    return new PatchReader(text, options).readAll();
  } catch (error) {
    throw error instanceof CorruptHunk ? broken(error.message) : error;
  }
}

export function reversePatch(patch: FilePatch): FilePatch {
  const { before, after } = patch;
  return {
    ...patch,
    path: before?.path ?? patch.path,
    before: after,
    after: before,
    hunks: patch.hunks.map(reverseHunk),
  };
}
