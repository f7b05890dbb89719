/**
 * An option's syntax and its help. The syntax lists spellings as a manual does:
 *
 *     '-q, --quiet'                       no value
 *     '-m, --message <msg>'               a value, attached or in the next word
 *     '-u, --untracked-files[=<mode>]'    an optional value, which must be attached
 *     '--merged [<commit>]'               a value, attached or in the next word if there is one
 *     '-n, -<n>, --max-count <n>'         `-<n>` also takes a bare number, as in `-3`
 *
 * One table drives parsing, `-h`, Tab completion and the reference page.
 */
export type OptionSpec = readonly [syntax: string, help: string];
export type OptionTable<Key extends string = string> = Readonly<Record<Key, OptionSpec>>;

export interface OptionRules {
  /** The real tool's flags that the playground lacks, separated by spaces. Using one is reported, never ignored. */
  readonly lacking?: string;
  /** Whether `--no-x` turns `--x` off and the reverse, as in git. */
  readonly negation?: boolean;
  /** Long options may be cut to a unique prefix unless this is set. */
  readonly exactNames?: boolean;
  /** Everything from the first operand on is an operand. */
  readonly stopAtOperand?: boolean;
}

export type OptionProblem = 'unknown' | 'lacking' | 'ambiguous' | 'missing-value' | 'unexpected-value' | 'single-dash';

/** Each family of commands words this as its real tool does. */
export class OptionError extends Error {
  constructor(
    readonly problem: OptionProblem,
    /** With its dashes and without a value: `-x` or `--long`. */
    readonly flag: string,
    /** The whole word as typed. */
    readonly word: string,
    readonly candidates: readonly string[] = [],
  ) {
    super(`${problem} option: ${flag}`);
  }
}

export interface GivenOption<Key extends string = string> {
  readonly key: Key;
  /** The spelling used, in full: `-m` or `--message`. */
  readonly flag: string;
  readonly value: string | undefined;
  readonly negated: boolean;
  /** How many operands came before it, for options such as `--not` whose place matters. */
  readonly position: number;
}

export class ParsedOptions<Key extends string = string> {
  constructor(
    /** In the order typed. */
    readonly given: readonly GivenOption<Key>[],
    /** Every operand, from both sides of `--`. */
    readonly operands: readonly string[],
    /** How many operands came before `--`, if it was typed. */
    readonly separator: number | undefined,
  ) {}

  /** True if given, false if negated, undefined if neither; the last one wins. */
  flag(key: Key): boolean | undefined {
    const option = this.given.findLast((given) => given.key === key);
    return option && !option.negated;
  }

  has(key: Key): boolean {
    return this.flag(key) === true;
  }

  /** How often it was given since it was last negated. */
  count(key: Key): number {
    return this.standing(key).length;
  }

  value(key: Key): string | undefined {
    return this.standing(key).at(-1)?.value;
  }

  values(key: Key): string[] {
    return this.standing(key).flatMap((option) => option.value ?? []);
  }

  /** Which of several rival options came last, leaving out negated ones. */
  last<Rival extends Key>(...keys: Rival[]): Rival | undefined {
    const rivals: readonly Key[] = keys;
    return this.given.findLast(({ key }) => rivals.includes(key) && this.has(key))?.key as Rival | undefined;
  }

  get beforeSeparator(): readonly string[] {
    return this.operands.slice(0, this.separator);
  }

  get afterSeparator(): readonly string[] {
    return this.separator === undefined ? [] : this.operands.slice(this.separator);
  }

  private standing(key: Key): GivenOption<Key>[] {
    const all = this.given.filter((given) => given.key === key);
    return all.slice(all.findLastIndex((given) => given.negated) + 1);
  }
}

export interface OptionSyntax {
  readonly flags: readonly string[];
  readonly takes: 'nothing' | 'value' | 'value-unless-last' | 'optional-value';
  /** The value's name, such as `commit`. */
  readonly placeholder: string | undefined;
}

const BARE_NUMBER = '-<n>';

export function readSyntax([syntax]: OptionSpec): OptionSyntax {
  const [, names = '', opening, placeholder] = /^(.*?)(?:( \[?|\[=?)<(.*)>\]?)?$/.exec(syntax) ?? [];
  const optional = opening === ' [' ? 'value-unless-last' : 'optional-value';
  const takes = opening === ' ' || names === BARE_NUMBER ? 'value' : opening ? optional : 'nothing';
  return { flags: names.split(', '), takes, placeholder };
}

/** Every flag that can be typed, for completion. */
export function flagsOf(table: OptionTable): string[] {
  return Object.values(table).flatMap((spec) => readSyntax(spec).flags.filter((flag) => flag !== BARE_NUMBER));
}

/** The table as lines of help. */
export function describeOptions(table: OptionTable): string {
  const column = 26;
  return Object.values(table)
    .map(([syntax, help]) => {
      const start = `    ${syntax}`;
      return `${start.length + 2 > column ? `${start}\n${' '.repeat(column)}` : start.padEnd(column)}${help}\n`;
    })
    .join('');
}

interface Spelling {
  readonly flag: string;
  /** Undefined for a flag that the playground lacks. */
  readonly key: string | undefined;
  readonly takes: OptionSyntax['takes'];
  readonly negated: boolean;
}

const spellingsByTable = new WeakMap<OptionTable, Map<string, Map<string, Spelling>>>();

function spellingsOf(table: OptionTable, { lacking = '', negation }: OptionRules): Map<string, Spelling> {
  const rules = `${negation} ${lacking}`;
  const byRules = spellingsByTable.get(table) ?? new Map<string, Map<string, Spelling>>();
  const cached = byRules.get(rules);
  if (cached) return cached;
  const spellings = new Map<string, Spelling>();
  for (const flag of lacking.split(/\s+/).filter(Boolean)) {
    spellings.set(flag, { flag, key: undefined, takes: 'optional-value', negated: false });
  }
  for (const [key, spec] of Object.entries(table)) {
    const { flags, takes } = readSyntax(spec);
    for (const flag of flags) spellings.set(flag, { flag, key, takes, negated: false });
  }
  for (const { flag, key } of negation ? [...spellings.values()] : []) {
    const opposite = flag.startsWith('--no-') ? `--${flag.slice(5)}` : `--no-${flag.slice(2)}`;
    if (!flag.startsWith('--') || spellings.has(opposite)) continue;
    spellings.set(opposite, { flag: opposite, key, takes: 'nothing', negated: true });
  }
  spellingsByTable.set(table, byRules.set(rules, spellings));
  return spellings;
}

function findLong(spellings: Map<string, Spelling>, flag: string, word: string, rules: OptionRules): Spelling {
  const exact = spellings.get(flag);
  if (exact) return exact;
  const matches = rules.exactNames ? [] : [...spellings.values()].filter((known) => known.flag.startsWith(flag));
  const [first] = matches;
  if (!first) throw new OptionError('unknown', flag, word);
  if (matches.every(({ key, negated }) => key === first.key && negated === first.negated)) return first;
  const candidates = matches.map((match) => match.flag);
  throw new OptionError('ambiguous', flag, word, candidates);
}

/** Git refuses `-amend` rather than read it as `-a -m end`. */
function checkSingleDash(spellings: Map<string, Spelling>, word: string): void {
  if (word.length < 4) return;
  if (word.startsWith('-no-') || [...spellings.keys()].some((flag) => flag.startsWith(`-${word}`))) {
    throw new OptionError('single-dash', `-${word}`, word);
  }
}

/** Parses as getopt and git do: options anywhere, bundled short ones, abbreviated long ones, and `--` to end them. */
export function parseOptions<Key extends string>(
  table: OptionTable<Key>,
  args: readonly string[],
  rules: OptionRules = {},
): ParsedOptions<Key> {
  const spellings = spellingsOf(table, rules);
  const given: GivenOption<Key>[] = [];
  const operands: string[] = [];
  let next = 0;

  const accept = ({ flag, key, takes, negated }: Spelling, attached: string | undefined, word: string): void => {
    if (key === undefined) throw new OptionError('lacking', flag, word);
    if (takes === 'nothing' && attached !== undefined) throw new OptionError('unexpected-value', flag, word);
    const value = takes === 'value' || takes === 'value-unless-last' ? (attached ?? args[next++]) : attached;
    if (takes === 'value' && value === undefined) throw new OptionError('missing-value', flag, word);
    given.push({ key: key as Key, flag, value, negated, position: operands.length });
  };

  const acceptBundle = (word: string): void => {
    for (let at = 1; at < word.length; at++) {
      const spelling = spellings.get(`-${word[at]}`);
      const number = spellings.get(BARE_NUMBER);
      const digits = /^\d+/.exec(word.slice(at))?.[0];
      if (!spelling && number && digits) {
        accept(number, digits, word);
        at += digits.length - 1;
        continue;
      }
      const takesRest = spelling !== undefined && spelling.takes !== 'nothing';
      if (at === 1 && rules.negation && !rules.exactNames && !takesRest) checkSingleDash(spellings, word);
      if (!spelling) throw new OptionError('unknown', `-${word[at]}`, word);
      accept(spelling, (takesRest && word.slice(at + 1)) || undefined, word);
      if (takesRest) return;
    }
  };

  for (let word = args[next++]; word !== undefined; word = args[next++]) {
    if (word === '--') return new ParsedOptions(given, [...operands, ...args.slice(next)], operands.length);
    if (word === '-' || !word.startsWith('-')) {
      if (rules.stopAtOperand) return new ParsedOptions(given, args.slice(next - 1), undefined);
      operands.push(word);
    } else if (word.startsWith('--')) {
      const equals = word.indexOf('=');
      const flag = equals < 0 ? word : word.slice(0, equals);
      accept(findLong(spellings, flag, word, rules), equals < 0 ? undefined : word.slice(equals + 1), word);
    } else acceptBundle(word);
  }
  return new ParsedOptions(given, operands, undefined);
}
