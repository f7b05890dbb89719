import { type DiffAlgorithm, type IgnoredWhitespace, parseAlgorithm } from '../../../diff/lines.ts';
import type { MovedMode } from '../../../diff/moved.ts';
import { loadPalette, wantsColor } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import { parseBoolean } from '../../store/config/config.ts';
import { failure, fatal, notInPlayground } from '../../store/failure.ts';

export type DiffFormat =
  'raw' | 'name-only' | 'name-status' | 'check' | 'numstat' | 'stat' | 'shortstat' | 'dirstat' | 'summary' | 'patch';

export type WordDiffMode = 'plain' | 'color' | 'porcelain';

/** `-S` looks for a change in how often `pattern` occurs, `-G` for an added or removed line that it matches. */
export interface Pickaxe {
  readonly kind: 'count' | 'line';
  readonly pattern: RegExp;
  /** Keeps every file of a change in which one matches. */
  readonly keepsAll: boolean;
}

export interface StatLayout {
  /** By default the terminal's, less `indent`. */
  readonly width?: number | undefined;
  /** Columns that the caller will put before each line, as `git log --graph` does. */
  readonly indent?: number | undefined;
  readonly nameWidth?: number | undefined;
  readonly graphWidth?: number | undefined;
  readonly count?: number | undefined;
  readonly compact?: boolean | undefined;
}

export interface DiffSettings {
  /** None prints nothing. */
  readonly formats: readonly DiffFormat[];
  readonly color: boolean;
  readonly context: number;
  readonly interHunkContext: number;
  readonly functionContext?: boolean;
  readonly algorithm: DiffAlgorithm;
  readonly indentHeuristic: boolean;
  readonly ignoreWhitespace?: IgnoredWhitespace | undefined;
  readonly ignoreBlankLines?: boolean;
  readonly ignoredLines?: readonly RegExp[];
  readonly wordDiff?: WordDiffMode | undefined;
  readonly wordPattern?: string | undefined;
  /** The signs of the lines in which whitespace errors are coloured. */
  readonly highlightedSigns: string;
  readonly detects: 'nothing' | 'renames' | 'copies';
  readonly copiesHarder?: boolean;
  readonly renameScore?: number | undefined;
  readonly renameLimit?: number | undefined;
  /** Status letters: capitals keep, small ones drop. */
  readonly filter?: string | undefined;
  readonly pickaxe?: Pickaxe | undefined;
  readonly reverse?: boolean;
  /** Shows only what is under this folder, which ends in a slash, and names it from there. */
  readonly relativeTo?: string | undefined;
  /** Undefined leaves it to `core.abbrev`. */
  readonly abbrev?: number | undefined;
  /** Whole ids in the raw format, as the plumbing prints them. */
  readonly fullRawIds?: boolean;
  readonly fullIndex?: boolean;
  readonly binary?: boolean;
  readonly text?: boolean;
  readonly omitsDeletedContent?: boolean;
  readonly prefixes: readonly [old: string, new: string];
  readonly nulTerminated?: boolean;
  readonly stat: StatLayout;
  /** The words given to `--dirstat`. */
  readonly dirstat?: readonly string[];
  readonly colorMoved?: MovedMode | undefined;
  readonly textconv?: boolean;
  readonly ignoresSubmodules?: boolean;
  /** Tells a submodule's change by its commits or its own diff, rather than by two ids. */
  readonly submodule?: 'log' | 'diff' | undefined;
  /** Lists call a missing side `/dev/null`, as they do for files outside the index. */
  readonly namesMissingFiles?: boolean;
  readonly exitCode?: boolean;
  readonly outputFile?: string | undefined;
}

/** A patch, with none of the user's settings, as git's plumbing has it. */
export const PLUMBING_SETTINGS: DiffSettings = {
  formats: ['patch'],
  color: false,
  context: 3,
  interHunkContext: 0,
  algorithm: 'myers',
  indentHeuristic: true,
  highlightedSigns: '+',
  detects: 'nothing',
  prefixes: ['a/', 'b/'],
  stat: {},
};

export function parseHighlightedSigns(kinds: string): string | undefined {
  let signs = '';
  for (const kind of kinds.split(',')) {
    const fresh = ['none', 'default', 'all'].indexOf(kind);
    const added = ['new', 'old', 'context'].indexOf(kind);
    if (fresh < 0 && added < 0) return undefined;
    signs = ['', '+', '+- '][fresh] ?? signs + '+- '[added];
  }
  return signs;
}

export function parseSubmoduleFormat(name: string | undefined): DiffSettings['submodule'] {
  return name === 'log' || name === 'diff' ? name : undefined;
}

export function parseMovedMode(mode: string): MovedMode | undefined {
  if (mode === 'plain' || mode === 'blocks' || mode === 'zebra') return mode;
  if (/^dimmed[-_]zebra$/.test(mode)) throw notInPlayground(`git diff --color-moved=${mode}`);
  const isOn = mode === 'default' || parseBoolean(mode);
  if (isOn !== undefined) return isOn ? 'zebra' : undefined;
  const modes = "'no', 'default', 'blocks', 'zebra', 'dimmed-zebra', 'plain'";
  throw failure(`color moved setting must be one of ${modes}\nerror: bad --color-moved argument: ${mode}`, 129);
}

/** What `git diff` does without options, by the user's settings; `overrides` usually names the formats. */
export function defaultDiffSettings(git: Git, overrides: Partial<DiffSettings> = {}): DiffSettings {
  const { config } = git;
  const renames = config.get('diff.renames') ?? 'true';
  const algorithmName = config.get('diff.algorithm') ?? 'myers';
  const algorithm = parseAlgorithm(algorithmName);
  if (!algorithm) throw fatal(`unknown value for config 'diff.algorithm': ${algorithmName}`);
  return {
    ...PLUMBING_SETTINGS,
    color: wantsColor(git, 'diff'),
    context: config.getInteger('diff.context') ?? PLUMBING_SETTINGS.context,
    interHunkContext: config.getInteger('diff.interHunkContext') ?? 0,
    algorithm,
    indentHeuristic: config.getBoolean('diff.indentHeuristic') ?? true,
    wordPattern: config.get('diff.wordRegex'),
    highlightedSigns: parseHighlightedSigns(config.get('diff.wsErrorHighlight') ?? 'new') ?? '+',
    detects: /^cop(y|ies)$/i.test(renames) ? 'copies' : parseBoolean(renames) === false ? 'nothing' : 'renames',
    renameLimit: config.getInteger('diff.renameLimit'),
    relativeTo: config.getBoolean('diff.relative') ? git.findRepo()?.prefix : undefined,
    prefixes: config.getBoolean('diff.noPrefix') ? ['', ''] : PLUMBING_SETTINGS.prefixes,
    stat: { graphWidth: config.getInteger('diff.statGraphWidth') },
    // A setting must not stop every diff, so the dimmed variant, which the playground lacks, shows undimmed.
    colorMoved: parseMovedMode(config.get('diff.colorMoved')?.replace(/^dimmed[-_]/, '') ?? 'no'),
    textconv: true,
    submodule: parseSubmoduleFormat(config.get('diff.submodule')),
    ...overrides,
  };
}

const DIFF_COLORS = {
  context: '',
  meta: 'bold',
  frag: 'cyan',
  func: '',
  old: 'red',
  new: 'green',
  oldMoved: 'bold magenta',
  oldMovedAlternative: 'bold blue',
  newMoved: 'bold cyan',
  newMovedAlternative: 'bold yellow',
  whitespace: 'normal red',
} as const;

export type DiffPalette = Readonly<Record<keyof typeof DIFF_COLORS | 'reset', string>>;

export function diffPalette(git: Git, enabled: boolean): DiffPalette {
  return loadPalette(git, 'diff', DIFF_COLORS, enabled);
}
