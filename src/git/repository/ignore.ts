import { joinPath } from '../../fs/path.ts';
import { decode } from '../../text/bytes.ts';
import { compilePathPattern, type PathPattern } from './path-pattern.ts';
import type { Repository } from './repository.ts';

export interface IgnoreRule {
  /** The file that holds it, as git names it. */
  readonly source: string;
  readonly line: number;
  /** As written. */
  readonly text: string;
  /** False for a rule that starts with `!`. */
  readonly ignores: boolean;
  readonly matches: PathPattern;
}

export interface IgnoreSources {
  /** Whether to read `.gitignore` files, `info/exclude` and `core.excludesFile`; they are read by default. */
  readonly standard?: boolean;
  /** From the command line; they outrank all files. */
  readonly patterns?: readonly string[];
  /** Further files of patterns, from the top of the work tree. */
  readonly files?: readonly string[];
}

interface FolderRules {
  /** The `.gitignore` rules in force in the folder, lowest priority first. */
  readonly rules: readonly IgnoreRule[];
  /** The rule that ignores the folder, or one above it. Nothing inside can be included again. */
  readonly ignoredBy?: IgnoreRule;
}

function trimTrailingSpaces(line: string): string {
  let end = 0;
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '\\') end = ++at + 1;
    else if (line[at] !== ' ') end = at + 1;
  }
  return line.slice(0, end);
}

/** The file that a setting such as `core.excludesFile` names, or else the one in the user's git folder. */
export function userFilePath(repo: Repository, setting: string, defaultName: string): string {
  const home = repo.env.get('HOME') ?? '';
  const usual = `${repo.env.get('XDG_CONFIG_HOME') || `${home}/.config`}/git/${defaultName}`;
  return repo.config.getPath(setting) ?? usual;
}

/** Each folder's `.gitignore` is read once, when first needed. */
export class IgnoreRules {
  private readonly folders = new Map<string, FolderRules>();
  private readonly overriding: readonly IgnoreRule[];
  private readonly fallback: readonly IgnoreRule[];
  private readonly standard: boolean;
  private readonly ignoreCase: boolean;

  constructor(
    private readonly repo: Repository,
    { standard = true, patterns = [], files = [] }: IgnoreSources = {},
  ) {
    this.standard = standard;
    this.ignoreCase = repo.config.getBoolean('core.ignoreCase') ?? false;
    this.overriding = patterns.map((text, i) => this.compile(text, '--exclude option', i + 1, ''));
    const usual = [
      userFilePath(repo, 'core.excludesFile', 'ignore'),
      repo.displayPath(`${repo.commonDir}/info/exclude`),
    ];
    this.fallback = [...(standard ? usual : []), ...files].flatMap((file) =>
      this.parse(repo.volume.findText(joinPath(repo.root, file)) ?? '', file, ''),
    );
  }

  /** The rule that decides the path, whether it ignores it or includes it again. */
  ruleFor(path: string, isFolder: boolean): IgnoreRule | undefined {
    const { rules, ignoredBy } = this.rulesIn(path.slice(0, path.lastIndexOf('/') + 1));
    const decides = (rule: IgnoreRule): boolean => rule.matches(path, isFolder);
    return ignoredBy ?? this.overriding.findLast(decides) ?? rules.findLast(decides) ?? this.fallback.findLast(decides);
  }

  isIgnored(path: string, isFolder: boolean): boolean {
    return this.ruleFor(path, isFolder)?.ignores ?? false;
  }

  /** `base` is empty or ends in a slash. */
  private rulesIn(base: string): FolderRules {
    const known = this.folders.get(base) ?? this.readFolder(base);
    this.folders.set(base, known);
    return known;
  }

  private readFolder(base: string): FolderRules {
    const folder = base.slice(0, -1);
    const rule = base ? this.ruleFor(folder, true) : undefined;
    if (rule?.ignores) return { rules: [], ignoredBy: rule };
    const inherited = base ? this.rulesIn(folder.slice(0, folder.lastIndexOf('/') + 1)).rules : [];
    const source = `${base}.gitignore`;
    const file = this.standard ? this.repo.volume.findLink(this.repo.workPath(source)) : undefined;
    return { rules: file?.kind === 'file' ? inherited.concat(this.parse(decode(file.data), source, base)) : inherited };
  }

  private parse(text: string, source: string, base: string): IgnoreRule[] {
    return text
      .replace(/^\ufeff/, '')
      .split(/\r?\n/)
      .flatMap((line, i) => (/^(#|$)/.test(line) ? [] : this.compile(trimTrailingSpaces(line), source, i + 1, base)));
  }

  private compile(text: string, source: string, line: number, base: string): IgnoreRule {
    const ignores = !text.startsWith('!');
    const matches = compilePathPattern(ignores ? text : text.slice(1), base, this.ignoreCase);
    return { source, line, text, ignores, matches };
  }
}
