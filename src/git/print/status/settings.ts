import type { ParsedOptions } from '../../../shell/options.ts';
import type { Git } from '../../repository/invocation.ts';
import { fatal } from '../../store/failure.ts';

export type StatusFormat = 'long' | 'short' | 'porcelain' | 'porcelain-v2';
export type UntrackedMode = 'no' | 'normal' | 'all';

export interface StatusStyle {
  readonly format: StatusFormat;
  readonly showsBranch: boolean;
  readonly showsStash: boolean;
  readonly countsCommits: boolean;
  readonly nulTerminated: boolean;
  /** 1 adds the staged diff, 2 the unstaged one too. */
  readonly verbosity: number;
  /** Lays the untracked files of the long format out in a table. */
  readonly columns?: 'down' | 'across';
}

/** What `git status` and `git commit --dry-run` share. */
export const STATUS_OPTIONS = {
  long: ['--long', 'show the status in full sentences (the default)'],
  nul: ['-z, --null', 'end each entry of the status with NUL'],
  untracked: ['-u, --untracked-files[=<mode>]', 'which untracked files to list: no, normal or all'],
  aheadBehind: ['--ahead-behind', 'count the commits that differ from the upstream (the default)'],
} as const;

type Key = keyof typeof STATUS_OPTIONS | 'short' | 'porcelain' | 'branch' | 'verbose';

export function readUntrackedMode<Own extends string>(git: Git, options: ParsedOptions<Own | Key>): UntrackedMode {
  const given = options.has('untracked') ? (options.value('untracked') ?? 'all') : undefined;
  const mode = given ?? git.config.get('status.showUntrackedFiles') ?? 'normal';
  if (mode !== 'no' && mode !== 'normal' && mode !== 'all') throw fatal(`Invalid untracked files mode '${mode}'`);
  return mode;
}

/** The format that the options name, if they name one. */
export function readStatusFormat<Own extends string>(options: ParsedOptions<Own | Key>): StatusFormat | undefined {
  const format = options.last('long', 'short', 'porcelain');
  if (format === 'long' && options.has('nul')) throw fatal("options '--long' and '-z' cannot be used together");
  if (format !== 'porcelain') return format ?? (options.has('nul') ? 'porcelain' : undefined);
  const version = options.value('porcelain') ?? 'v1';
  if (!/^v?[12]$/.test(version)) throw fatal(`unsupported porcelain version '${version}'`);
  return version.endsWith('2') ? 'porcelain-v2' : 'porcelain';
}

export function readStatusStyle<Own extends string>(
  { config }: Git,
  options: ParsedOptions<Own | Key>,
  format: StatusFormat,
): StatusStyle {
  // Settings must not change what scripts read.
  const configured = (key: string): boolean | undefined =>
    format.startsWith('porcelain') || options.has('nul') ? undefined : config.getBoolean(`status.${key}`);
  return {
    format,
    showsBranch: options.flag('branch') ?? configured('branch') ?? false,
    showsStash: config.getBoolean('status.showStash') ?? false,
    countsCommits: options.flag('aheadBehind') ?? configured('aheadBehind') ?? true,
    nulTerminated: options.has('nul'),
    verbosity: options.count('verbose'),
  };
}
