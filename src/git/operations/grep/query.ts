import { LineMatcher } from '../../../coreutils/grep/matcher.ts';
import { decode, NO_BYTES } from '../../../text/bytes.ts';
import { splitLines } from '../../../text/lines.ts';
import { type RegexSettings, RegexSyntaxError } from '../../../text/posix-regex.ts';
import type { Git } from '../../repository/invocation.ts';
import { readNamedFile } from '../../repository/plumbing.ts';
import { fatal } from '../../store/failure.ts';
import type { GrepOptions } from './options.ts';

type LineTest = (line: string) => boolean;
type Token = { readonly pattern: string; readonly origin: string } | '--and' | '--not' | '(' | ')';

export interface Query {
  /** A line matches when any of these holds. */
  readonly alternatives: readonly LineTest[];
  /** Finds the parts to highlight. */
  readonly matcher: LineMatcher;
}

const MAX_GREP_NESTING = 200;
const OPERATORS: Readonly<Record<string, Token>> = { and: '--and', not: '--not', open: '(', close: ')' };

async function readTokens(git: Git, options: GrepOptions): Promise<Token[]> {
  const tokens: Token[] = [];
  for (const { key, value = '' } of options.given) {
    const operator = OPERATORS[key];
    if (operator) tokens.push(operator);
    if (key === 'pattern') for (const pattern of value.split('\n')) tokens.push({ pattern, origin: '-e option' });
    if (key !== 'patternFile') continue;
    const text = value === '-' ? await git.stdin.readText() : decode(readNamedFile(git, value) ?? NO_BYTES);
    for (const [at, pattern] of splitLines(text).entries())
      if (pattern) tokens.push({ pattern, origin: `In '${value}' at ${at + 1}` });
  }
  return tokens;
}

function regexSettings({ config }: Git, options: GrepOptions): RegexSettings {
  const configured = (['basic', 'extended', 'fixed', 'perl'] as const).find(
    (type) => type === config.get('grep.patternType'),
  );
  const usual = configured ?? (config.getBoolean('grep.extendedRegexp') ? 'extended' : 'basic');
  const syntax = options.last('basic', 'extended', 'fixed', 'perl') ?? usual;
  return { syntax, ignoreCase: options.has('ignoreCase'), wholeWord: options.has('word') };
}

/** `--not` binds tightest, then `--and`; patterns side by side are alternatives. */
class Parser {
  private at = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly settings: RegexSettings,
  ) {}

  alternatives(depth: number): LineTest[] {
    const tests: LineTest[] = [];
    while (this.at < this.tokens.length && this.tokens[this.at] !== ')') {
      const all = [this.operand(depth, '--and not preceded by pattern expression')];
      while (this.take('--and')) all.push(this.operand(depth, '--and not followed by pattern expression'));
      tests.push((line) => all.every((test) => test(line)));
    }
    if (depth === 0 && this.take(')')) throw fatal('incomplete pattern expression: )');
    return tests;
  }

  private operand(depth: number, complaint: string): LineTest {
    if (depth > MAX_GREP_NESTING)
      throw fatal(`more than ${MAX_GREP_NESTING} levels of nesting, which is the playground's limit`);
    const token = this.tokens[this.at++];
    if (token === '--not') {
      const test = this.operand(depth + 1, '--not not followed by pattern expression');
      return (line) => !test(line);
    }
    if (token === '(') {
      const tests = this.alternatives(depth + 1);
      if (!this.take(')')) throw fatal('unmatched parenthesis');
      return (line) => tests.some((test) => test(line));
    }
    if (typeof token !== 'object') throw fatal(complaint);
    try {
      const matcher = new LineMatcher([token.pattern], this.settings);
      return (line) => matcher.matches(line);
    } catch (error) {
      throw error instanceof RegexSyntaxError ? fatal(`${token.origin}, '${token.pattern}': ${error.message}`) : error;
    }
  }

  private take(token: Token): boolean {
    return this.tokens[this.at] === token && ++this.at > 0;
  }
}

/** Without `-e` or `-f` the first operand is the pattern; `used` says how many operands that took. */
export async function readQuery(git: Git, options: GrepOptions): Promise<{ query: Query; used: number }> {
  const given = await readTokens(git, options);
  const typed = given.length ? undefined : options.operands[0];
  const tokens = typed?.split('\n').map((pattern): Token => ({ pattern, origin: 'command line' })) ?? given;
  if (tokens.length === 0) throw fatal('no pattern given');
  const settings = regexSettings(git, options);
  const alternatives = new Parser(tokens, settings).alternatives(0);
  const patterns = tokens.flatMap((token) => (typeof token === 'object' ? token.pattern : []));
  return { query: { alternatives, matcher: new LineMatcher(patterns, settings) }, used: Number(typed !== undefined) };
}
