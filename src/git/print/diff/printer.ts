import type { FileChange } from '../../changes/diff/changes.ts';
import { compareContents, type FileDiff } from '../../changes/diff/file-diff.ts';
import { type DiffPalette, type DiffSettings, diffPalette } from '../../changes/diff/settings.ts';
import { attributesOf } from '../../repository/attributes.ts';
import type { Git } from '../../repository/invocation.ts';
import { quotePath } from '../../repository/quote.ts';
import type { Repository } from '../../repository/repository.ts';
import { type Oid, ZERO_OID } from '../../store/objects/format.ts';

const DIGITS_OUTSIDE_REPOSITORY = 7;

/** What every output format needs: the settings, the colours, and git's ways of writing names and ids. */
export class DiffPrinter {
  readonly repo: Repository | undefined;
  readonly palette: DiffPalette;
  private readonly compared = new Map<FileChange, FileDiff>();
  private readonly converted = new Map<FileChange, FileChange>();

  constructor(
    readonly git: Git,
    readonly settings: DiffSettings,
  ) {
    this.repo = git.findRepo();
    this.palette = diffPalette(git, settings.color);
  }

  async compare(change: FileChange): Promise<FileDiff> {
    await this.git.process.yieldTurn();
    const diff = this.compared.get(change) ?? (await compareContents(this.repo, change, this.settings));
    this.compared.set(change, diff);
    return diff;
  }

  /** As a patch shows it, which may be after a `textconv` command has made it readable. */
  async compareForReading(change: FileChange): Promise<FileDiff> {
    const { git, repo, settings } = this;
    const driver = settings.textconv && repo && attributesOf(repo, change.path).get('diff');
    const command = typeof driver === 'string' && git.config.get(`diff.${driver}.textconv`);
    if (!command) return this.compare(change);
    const { convertToText } = await import('../../changes/diff/textconv.ts');
    const converted = this.converted.get(change) ?? {
      ...change,
      before: await convertToText(git, command, change.before),
      after: await convertToText(git, command, change.after),
    };
    this.converted.set(change, converted);
    return this.compare(converted);
  }

  quote(path: string): string {
    return quotePath(this.git.config, path);
  }

  /** The names that end a line of a listing, with its terminator. */
  listNames(...paths: string[]): string {
    return this.settings.nulTerminated
      ? `${paths.join('\0')}\0`
      : `${paths.map((path) => this.quote(path)).join('\t')}\n`;
  }

  shortId(oid: Oid = ZERO_OID): string {
    const { abbrev } = this.settings;
    return this.repo?.abbreviate(oid, abbrev) ?? oid.slice(0, abbrev ?? DIGITS_OUTSIDE_REPOSITORY);
  }

  /** A line of a file's header. */
  meta(text: string): string {
    return `${this.palette.meta}${text}${this.palette.reset}\n`;
  }
}

/** A carriage return stays outside the colour. */
export function paintLine(color: string, text: string, { reset }: DiffPalette): string {
  return `${color}${text.replace(/\r?$/, (ending) => reset + ending)}\n`;
}
