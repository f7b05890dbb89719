import type { ParsedOptions } from '../../../shell/options.ts';
import { encode } from '../../../text/bytes.ts';
import { followsRenames, readSelection, type Selection } from '../../changes/commit-selection.ts';
import { type DiffFormat, type DiffSettings, defaultDiffSettings } from '../../changes/diff/settings.ts';
import type { FilterPatterns } from '../../history/filter.ts';
import { loadPalette, paint } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import { readDiffSettings, requestedFormats } from '../diff/options.ts';
import { type ChangeSection, CommitChanges, type MergeStyle, readMergeStyle } from './changes.ts';
import type { LogEntry } from './entry.ts';
import { openHistory } from './history.ts';
import type { Log } from './prepared.ts';
import type { LayoutSettings } from './pretty.ts';
import { LogPrinter } from './printer.ts';
import { DECORATION_OPTIONS, readLogStyle, usesMailmap } from './style.ts';

/** How `show` and `whatchanged` differ from `log`. */
export interface LogRules {
  readonly formats?: readonly DiffFormat[];
  readonly merges?: MergeStyle;
  readonly staysPut?: boolean;
  /** Leaves out commits that have no diff. */
  readonly needsChanges?: boolean;
}

/** Git takes these out before it looks for revisions, so they may follow a path. */
const FREE_OPTIONS = [...Object.keys(DECORATION_OPTIONS), 'lines', 'quiet'];

function highlighter(git: Git, patterns: FilterPatterns): LayoutSettings['highlight'] {
  const { matchSelected } = loadPalette(git, 'grep', { matchSelected: 'bold red' }, true);
  return (text, field) => {
    const [first] = patterns[field];
    if (!first) return text;
    const any = new RegExp(patterns[field].map(({ source }) => source).join('|'), `${first.flags}g`);
    return text.replace(any, (match) => match && paint(matchSelected, match));
  };
}

function readSettings(git: Git, options: ParsedOptions, formats: readonly DiffFormat[]): DiffSettings {
  return readDiffSettings(git, options, defaultDiffSettings(git, { formats }), {
    ignoreCase: options.has('ignoreCase'),
  });
}

export async function prepareLog(git: Git, options: ParsedOptions, rules: LogRules = {}): Promise<Log> {
  const impliesPatch = options.last('combined', 'dense-combined', 'lines') !== undefined;
  const settings = readSettings(git, options, impliesPatch ? ['patch'] : (rules.formats ?? []));
  const style = await readLogStyle(git, options, { color: settings.color, isPorcelain: true });
  const merges = readMergeStyle(options, rules.merges ?? 'off');
  const { staysPut } = rules;
  const useMailmap = usesMailmap(git, options);
  let selection = await readSelection(git, options, {
    startsAtHead: true,
    staysPut,
    useMailmap,
    freeOptions: FREE_OPTIONS,
  });
  const follows = followsRenames(git, options, selection.pathspec);
  if (follows) selection = { ...selection, walk: { ...selection.walk, differs: undefined } };
  const onlyMergesDiffer = options.has('diffMerges') && !requestedFormats(options) && !rules.formats;
  const mergeSettings: DiffSettings = onlyMergesDiffer ? { ...settings, formats: ['patch'] } : settings;
  const pathspec = options.has('fullDiff') ? undefined : selection.pathspec;
  const showsRoot = options.flag('root') ?? git.config.getBoolean('log.showRoot') ?? true;
  const highlights = settings.color && !options.has('invertGrep');
  const log: Log = {
    git,
    options,
    selection,
    printer: new LogPrinter(
      { ...style, highlight: highlights ? highlighter(git, selection.patterns) : undefined },
      options,
    ),
    changes: new CommitChanges(git, { settings, mergeSettings, merges, pathspec, follows, showsRoot }),
    formats: mergeSettings.formats,
    needsChanges: Boolean(rules.needsChanges || settings.pickaxe || settings.filter || follows),
  };
  return options.has('lines') ? (await import('./line-log.ts')).traceLines(log, settings) : log;
}

async function formatSection({ printer, formats }: Log, section: ChangeSection): Promise<string> {
  const { layout } = printer.style.format;
  const margin = printer.margin();
  const text = await section.format(encode(margin).length);
  const hasGap = formats.length > 0 && !printer.isSilent && (section.standsApart || layout !== 'oneline');
  const dashes = !section.standsApart && formats.includes('stat') && formats.includes('patch') ? '---' : '';
  const whole = hasGap ? `${dashes}\n${text}` : text;
  // Git draws no graph beside these two lines of a merge's diff.
  const isBare = (line: string): boolean => /^(mode \d+,|Binary files differ$)/m.test(line);
  return margin ? whole.replace(/[^\n]*\n/g, (line) => (isBare(line) ? line : margin + line)) : whole;
}

/** False when the commit was left out for having no change of interest. */
async function printEntry(log: Log, entry: LogEntry): Promise<boolean> {
  const { git, options, printer, changes } = log;
  const sections = await changes.sectionsOf(
    entry.commit,
    options.has('fullDiff') ? entry.commit.parents : entry.parents,
  );
  if (sections.length === 0 && log.needsChanges) return false;
  if (sections.length === 0) git.stdout.write(await printer.formatEntry(entry));
  for (const section of sections) {
    git.stdout.write((await printer.formatEntry(entry, section.from)) + (await formatSection(log, section)));
  }
  return true;
}

export async function printLog(log: Log, selection: Selection = log.selection): Promise<void> {
  const { git, options, printer } = log;
  // A commit that is left out does not count towards the limit, unless the walk has to finish before the output starts.
  const countsHere = log.needsChanges && !selection.walk.reverse;
  let remaining = countsHere ? (selection.walk.maxCount ?? -1) : -1;
  const walk = countsHere ? { ...selection.walk, maxCount: undefined } : selection.walk;
  const history = await openHistory(git, options, { ...selection, walk });
  for await (const entry of history) {
    if (remaining === 0) break;
    await git.process.yieldTurn();
    printer.approach(entry, (oid) => history.wouldList(oid));
    if (await printEntry(log, entry)) remaining--;
  }
}
