import { ACTIONS, type Search, TESTS, type Test } from './primaries.ts';

const MAX_FIND_NESTING = 200;
const LACKING =
  `-amin -anewer -atime -cmin -cnewer -ctime -daystart -execdir -fls -follow -fprint -fprint0 -fprintf -fstype -gid
  -group -ilname -inum -links -lname -ls -mount -nogroup -nouser -ok -okdir -readable -regextype -samefile -uid -user
  -writable -xdev -xtype`.split(/\s+/);

const BINARY_OPERATOR = /^-(o|or|a|and)$/;

/** Stops at the first test that gives `decisive`. */
function chain(search: Search, tests: readonly Test[], decisive: boolean): Test {
  return async (visit) => {
    for (const test of tests) if (search.stopped || (await test(visit)) === decisive) return decisive;
    return !decisive;
  };
}

class Parser {
  hasAction = false;
  private at = 0;
  private lastPrimary = '';

  constructor(
    private readonly search: Search,
    private readonly words: readonly string[],
  ) {}

  parse(): Test {
    const test = this.either(0);
    if (this.at < this.words.length) throw this.search.tool.failure("you have too many ')'");
    return test;
  }

  private either(depth: number): Test {
    const tests = [this.both(depth)];
    while (this.take('-o', '-or')) tests.push(this.both(depth));
    return chain(this.search, tests, true);
  }

  private both(depth: number): Test {
    const tests = [this.operand(depth)];
    while (this.take('-a', '-and') || !/^(-o|-or|\))$/.test(this.words[this.at] ?? ')'))
      tests.push(this.operand(depth));
    return chain(this.search, tests, false);
  }

  private operand(depth: number): Test {
    const { tool } = this.search;
    if (depth > MAX_FIND_NESTING)
      throw tool.failure(`more than ${MAX_FIND_NESTING} levels of nesting, which is the playground's limit`);
    if (this.take('!', '-not')) {
      const test = this.operand(depth + 1);
      return async (visit) => !(await test(visit));
    }
    if (!this.take('(')) return this.primary();
    if (this.take(')')) throw tool.failure('invalid expression; empty parentheses are not allowed.');
    const test = this.either(depth + 1);
    if (this.take(')')) return test;
    throw tool.failure("invalid expression; I was expecting to find a ')' somewhere but did not see one.");
  }

  private primary(): Test {
    const { tool } = this.search;
    const name = this.words[this.at++];
    if (name === undefined || name === ')')
      throw tool.failure(`expected an expression after '${this.words[this.at - 2]}'`);
    if (BINARY_OPERATOR.test(name))
      throw tool.failure(`invalid expression; you have used a binary operator '${name}' with nothing before it.`);
    if (!name.startsWith('-')) {
      const unquoted = tool.volume.findLink(tool.path(name));
      const hint = unquoted
        ? `\n${tool.process.name}: possible unquoted pattern after predicate \`${this.lastPrimary}'?`
        : '';
      throw tool.failure(`paths must precede expression: \`${name}'${hint}`);
    }
    const primary = TESTS[name] ?? ACTIONS[name];
    if (!primary)
      throw tool.failure(
        LACKING.includes(name) ? `'${name}' is not available in this playground` : `unknown predicate \`${name}'`,
      );
    this.hasAction ||= name in ACTIONS;
    this.lastPrimary = name;
    const argument = (): string => {
      const word = this.words[this.at++];
      if (word === undefined) throw tool.failure(`missing argument to \`${name}'`);
      return word;
    };
    return primary(this.search, argument, name);
  }

  private take(...spellings: string[]): boolean {
    const found = spellings.includes(this.words[this.at] ?? '');
    if (found) this.at++;
    return found;
  }
}

/** An expression without an action prints what it matches. */
export function parseExpression(search: Search, words: readonly string[]): Test {
  const parser = new Parser(search, words.length ? words : ['-true']);
  const test = parser.parse();
  return parser.hasAction ? test : chain(search, [test, new Parser(search, ['-print']).parse()], false);
}
