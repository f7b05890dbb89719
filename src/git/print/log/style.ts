import type { OptionTable, ParsedOptions } from '../../../shell/options.ts';
import { Decorations, refsByObject } from '../../history/decorations.ts';
import { loadPalette } from '../../repository/color.ts';
import { type DateMode, parseDateMode } from '../../repository/dates/format.ts';
import type { Git } from '../../repository/invocation.ts';
import { Mailmap } from '../../repository/mailmap.ts';
import { parseBoolean } from '../../store/config/config.ts';
import { fatal } from '../../store/failure.ts';
import { readShownNotes } from '../notes.ts';
import type { FormatContext } from './entry.ts';
import { type LayoutSettings, type PrettyFormat, parsePrettyFormat, REFERENCE_TEMPLATE } from './pretty.ts';

export const PRETTY_OPTIONS = {
  pretty: ['--pretty[=<format>]', 'oneline, short, medium, full, fuller, reference, email, raw or format:TEXT'],
  format: ['--format[=<format>]', 'the same; a text with placeholders such as %h and %s is used for each commit'],
  oneline: ['--oneline', 'a short id and the subject'],
  abbrevCommit: ['--abbrev-commit', 'shorten the id of each commit'],
  abbrev: ['--abbrev[=<n>]', 'shorten ids to <n> digits'],
  date: ['--date <format>', 'relative, local, iso, iso-strict, rfc, short, raw, unix, human or format:TEXT'],
  relativeDate: ['--relative-date', 'the same as --date=relative'],
  expandTabs: ['--expand-tabs[=<n>]', 'turn tabs in messages into spaces'],
  notes: ['--notes, --show-notes[=<ref>]', 'show the notes on each commit, as happens when no format is named'],
  showSignature: ['--show-signature', 'check signatures (the playground has none)'],
} as const satisfies OptionTable;

export const DECORATION_OPTIONS = {
  decorate: ['--decorate[=<style>]', 'name the refs at each commit: short, full, auto or no'],
  decorateRefs: ['--decorate-refs <pattern>', 'name only refs that match'],
  decorateRefsExclude: ['--decorate-refs-exclude <pattern>', 'do not name refs that match'],
  clearDecorations: ['--clear-decorations', 'name refs of every kind'],
  source: ['--source', 'say from which name each commit was reached'],
  mailmap: ['--use-mailmap, --mailmap', 'correct names and addresses by .mailmap (the default)'],
} as const satisfies OptionTable;

export const LACKING_PRETTY_OPTIONS = `--encoding --standard-notes --log-size
  --show-linear-break`;

/** How the commits of one log are written. */
export interface LogStyle extends FormatContext, LayoutSettings {
  readonly format: PrettyFormat;
  readonly shortensIds: boolean;
  /** Whether the named layouts show decorations; `%d` always does. */
  readonly decorates: boolean;
}

export interface StyleRules {
  readonly color?: boolean;
  /** Whether the user's `log.*` and `format.pretty` settings apply, as they do not for plumbing. */
  readonly isPorcelain?: boolean;
}

function readDecorationStyle(git: Git, options: ParsedOptions, configured: string | undefined): string | undefined {
  const flag = options.flag('decorate');
  const text = flag === undefined ? configured : flag ? (options.value('decorate') ?? 'short') : 'no';
  if (text === 'short' || text === 'full') return text;
  const isOn = text === 'auto' ? git.stdout.isTerminal : parseBoolean(text ?? 'no');
  if (isOn === undefined && flag) throw fatal(`invalid --decorate option: ${text}`);
  return isOn ? 'short' : undefined;
}

function readDateMode(
  git: Git,
  options: ParsedOptions,
  format: PrettyFormat,
  configured?: string,
): DateMode | undefined {
  const last = options.last('date', 'relativeDate');
  const asked = last === 'relativeDate' ? 'relative' : options.value('date');
  const text = asked ?? (format.template === REFERENCE_TEMPLATE ? 'short' : configured);
  return text === undefined ? undefined : parseDateMode(text, git.stdout.isTerminal);
}

export function usesMailmap(git: Git, options: ParsedOptions): boolean {
  return options.flag('mailmap') ?? git.config.getBoolean('log.mailmap') ?? true;
}

export async function readLogStyle(git: Git, options: ParsedOptions, rules: StyleRules = {}): Promise<LogStyle> {
  const { repo, config } = git;
  const setting = (key: string): string | undefined => (rules.isPorcelain ? config.get(key) : undefined);
  const chosen = options.last('pretty', 'format', 'oneline');
  if (chosen === 'format' && options.value(chosen) === undefined) throw fatal('unrecognized argument: --format');
  const name = chosen === 'oneline' ? chosen : chosen ? options.value(chosen) : setting('format.pretty');
  const format = parsePrettyFormat(config, name ?? 'medium');
  const heedsSettings = rules.isPorcelain && format.layout !== 'raw';
  const style = readDecorationStyle(git, options, heedsSettings ? (setting('log.decorate') ?? 'auto') : undefined);
  const commitColor = rules.color ? loadPalette(git, 'diff', { commit: 'yellow' }, true).commit : undefined;
  const filter = {
    include: options.values('decorateRefs'),
    exclude: options.values('decorateRefsExclude'),
    everyKind: options.has('clearDecorations') || !rules.isPorcelain,
  };
  const names = style || /%[-+ ]?[dD]/.test(format.template) ? await refsByObject(repo, filter) : undefined;
  const digits = options.flag('abbrev') === false ? '40' : options.value('abbrev');
  const minimum = digits === undefined ? undefined : Math.max(4, Number.parseInt(digits, 10) || 0);
  const shortening = options.given.findLast(({ key }) => key === 'abbrevCommit' || key === 'oneline');
  const tabs = options.flag('expandTabs');
  return {
    git,
    format,
    commitColor,
    date: readDateMode(git, options, format, setting('log.date')),
    isDateAsked: options.last('date', 'relativeDate') !== undefined,
    decorations: names && new Decorations(git, names, style === 'full', commitColor ?? ''),
    decorates: style !== undefined,
    mailmap: new Mailmap(repo),
    notes: await readShownNotes(
      repo,
      options,
      Boolean(rules.isPorcelain) && (!chosen || format.template.includes('%N')),
    ),
    useMailmap: rules.isPorcelain && usesMailmap(git, options),
    abbreviate: (oid) => repo.abbreviate(oid, minimum),
    shortensIds: shortening ? !shortening.negated : Boolean(heedsSettings && config.getBoolean('log.abbrevCommit')),
    tabSize: tabs === undefined ? undefined : tabs ? Math.min(Number(options.value('expandTabs') ?? 8) || 0, 100) : 0,
  };
}
