// The tests and actions of find.
import type { VolumeNode } from '../../fs/nodes.ts';
import { basename, dirname } from '../../fs/path.ts';
import { interpretEscapes } from '../../text/escapes.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import { strftime } from '../../text/strftime.ts';
import { localTime } from '../../text/zone.ts';
import { parseDateWords } from '../dates.ts';
import { sizeOf, USER } from '../files/metadata.ts';
import { formatMode, parseMode } from '../files/mode.ts';
import { matchesAny } from '../files/name-patterns.ts';
import type { Entry } from '../files/walk.ts';
import { launchProblem } from '../launch.ts';
import { curlyQuoted } from '../quote.ts';
import type { Tool } from '../tool.ts';

interface Visit extends Entry {
  readonly root: string;
  readonly depth: number;
  pruned: boolean;
}

export type Test = (visit: Visit) => boolean | Promise<boolean>;

/** What the expression says about the whole search, wherever in it that stands. */
export interface Search {
  readonly tool: Tool;
  minDepth: number;
  maxDepth: number;
  contentsFirst: boolean;
  /** Set by `-quit`. */
  stopped: boolean;
  /** Runs what `-exec ... +` has gathered. */
  readonly finishers: (() => Promise<void>)[];
}

/** `argument` takes the next word of the expression. */
type Primary = (search: Search, argument: () => string, name: string) => Test;

const KINDS = { f: 'file', d: 'directory', l: 'symlink' } as const;
const SIZE_UNITS: Readonly<Record<string, number>> = { '': 512, b: 512, c: 1, w: 2, k: 1024, M: 2 ** 20, G: 2 ** 30 };

const kindLetter = (node: VolumeNode): string =>
  Object.entries(KINDS).find(([, kind]) => kind === node.kind)?.[0] ?? '?';
const always: Test = () => true;

function globTest(part: (name: string) => string, ignoreCase: boolean): Primary {
  return (_search, argument) => {
    const matches = matchesAny([argument()], ignoreCase);
    return ({ name }) => matches(part(name));
  };
}

function regexTest(ignoreCase: boolean): Primary {
  return ({ tool }, argument) => {
    // In find's Emacs syntax `+` and `?` repeat without a backslash.
    const pattern = argument().replace(/\[\^?\]?[^\]]*\]|\\.|[+?]/g, (token) =>
      /^[+?]$/.test(token) ? `\\${token}` : token.replace(/^\\([+?{}])/, '$1'),
    );
    try {
      const regex = compilePosixRegex(pattern, { syntax: 'basic', wholeText: true, ignoreCase });
      return ({ name }) => regex.test(name);
    } catch (error) {
      throw error instanceof RegexSyntaxError
        ? tool.failure(`failed to compile regular expression '${pattern}': ${error.message}`)
        : error;
    }
  };
}

/** `+n` is more than n and `-n` less. `measure` is told the unit letter that follows. */
function amountTest(syntax: RegExp, measure: (node: VolumeNode, unit: string, tool: Tool) => number): Primary {
  return ({ tool }, argument, name) => {
    const text = argument();
    const [, sign, digits, unit = ''] = syntax.exec(text) ?? [];
    if (digits === undefined) throw tool.failure(`invalid argument \`${text}' to \`${name}'`);
    const wanted = sign === '+' ? 1 : sign === '-' ? -1 : 0;
    return ({ node }) => Math.sign(measure(node, unit, tool) - Number(digits)) === wanted;
  };
}

function ageTest(unitMilliseconds: number, round: (age: number) => number): Primary {
  return amountTest(/^([-+]?)(\d+)$/, (node, _unit, tool) =>
    round(Math.max(0, tool.process.host.now() - node.mtime) / unitMilliseconds),
  );
}

function depthSetting(key: 'minDepth' | 'maxDepth'): Primary {
  return (search, argument, name) => {
    const text = argument();
    if (!/^\d+$/.test(text))
      throw search.tool.failure(
        `Expected a positive decimal integer argument to ${name}, but got ${curlyQuoted(text)}`,
      );
    search[key] = Number(text);
    return always;
  };
}

function printing(tool: Tool, format: (visit: Visit) => string): Test {
  return (visit) => {
    tool.print(format(visit));
    return true;
  };
}

function formatVisit(tool: Tool, format: string, { name, node, root, depth }: Visit): string {
  const fields: Readonly<Record<string, string | number>> = {
    '%': '%',
    d: depth,
    f: basename(name),
    g: USER.name,
    h: dirname(name),
    l: node.kind === 'symlink' ? node.target : '',
    m: node.mode.toString(8),
    M: formatMode(node),
    p: name,
    P: name.slice(root.length).replace(/^\//, ''),
    s: sizeOf(node),
    'T@': (node.mtime / 1000).toFixed(3).concat('0000000'),
    u: USER.name,
    y: kindLetter(node),
  };
  return format.replace(/%(-?)(\d{0,4})(T?.)/g, (whole, left: string, width: string, letter: string) => {
    const time = letter.length > 1 ? strftime(`%${letter[1]}`, localTime(node.mtime, tool.process.env)) : undefined;
    const field = fields[letter] ?? time;
    if (field === undefined) throw tool.failure(`${whole} is not available in this playground`);
    return left ? String(field).padEnd(Number(width)) : String(field).padStart(Number(width));
  });
}

export const TESTS: Readonly<Record<string, Primary>> = {
  '-name': globTest(basename, false),
  '-iname': globTest(basename, true),
  '-path': globTest(String, false),
  '-wholename': globTest(String, false),
  '-ipath': globTest(String, true),
  '-regex': regexTest(false),
  '-iregex': regexTest(true),
  '-size': amountTest(/^([-+]?)(\d+)([bcwkMG]?)$/, (node, unit) => Math.ceil(sizeOf(node) / (SIZE_UNITS[unit] ?? 1))),
  '-mtime': ageTest(86_400_000, Math.floor),
  '-mmin': ageTest(60_000, Math.floor),
  '-maxdepth': depthSetting('maxDepth'),
  '-mindepth': depthSetting('minDepth'),
  '-true': () => always,
  '-false': () => () => false,
  '-executable':
    () =>
    ({ node }) =>
      (node.mode & 0o111) !== 0,
  '-empty':
    () =>
    ({ node }) =>
      (node.kind === 'directory' ? node.entries.size : sizeOf(node)) === 0,
  '-type': ({ tool }, argument) => {
    const text = argument();
    const letters = text.split(',');
    const unknown = letters.find((letter) => !/^[fdlbcps]/.test(letter));
    if (unknown !== undefined) throw tool.failure(`Unknown argument to -type: ${unknown.charAt(0)}`);
    if (letters.some((letter) => letter.length > 1))
      throw tool.failure("Must separate multiple arguments to -type using: ','");
    return ({ node }) => letters.includes(kindLetter(node));
  },
  '-perm': ({ tool }, argument) => {
    const text = argument();
    const bits = parseMode(text.replace(/^[-/]/, ''), 0)?.(0, false);
    if (bits === undefined) throw tool.failure(`invalid mode ${curlyQuoted(text)}`);
    return ({ node: { mode } }) =>
      text[0] === '/' ? (mode & bits) !== 0 : (text[0] === '-' ? mode & bits : mode) === bits;
  },
  '-newer': ({ tool }, argument) => {
    const name = argument();
    const model = tool.volume.findLink(tool.path(name));
    if (!model) throw tool.failure(`${curlyQuoted(name)}: No such file or directory`);
    return ({ node }) => node.mtime > model.mtime;
  },
  '-newermt': ({ tool }, argument) => {
    const text = argument();
    const time = parseDateWords(text, tool.process.host.now(), tool.process.env);
    if (time === undefined)
      throw tool.failure(`I cannot figure out how to interpret ${curlyQuoted(text)} as a date or time`);
    return ({ node }) => node.mtime > time;
  },
  '-depth': (search) => {
    search.contentsFirst = true;
    return always;
  },
  '-prune': () => (visit) => {
    visit.pruned = true;
    return true;
  },
  '-quit': (search) => () => {
    search.stopped = true;
    return true;
  },
};

const execute: Primary = ({ tool, finishers }, argument) => {
  const words: string[] = [];
  let word = argument();
  for (; word !== ';' && !(word === '+' && words.at(-1) === '{}'); word = argument()) words.push(word);
  if (words.length === 0) throw tool.failure("invalid argument `;' to `-exec'");
  const launch = async (argv: readonly string[]): Promise<boolean> => {
    const problem = launchProblem(tool, argv[0] ?? '');
    if (problem) tool.warn(`${curlyQuoted(argv[0] ?? '')}: ${problem.reason}`);
    return !problem && (await tool.process.spawn(argv)) === 0;
  };
  if (word === ';') return ({ name }) => launch(words.map((template) => template.split('{}').join(name)));
  const names: string[] = [];
  finishers.push(async () => {
    if (names.length && !(await launch([...words.slice(0, -1), ...names]))) tool.exitCode = 1;
  });
  return ({ name }) => names.push(name) > 0;
};

/** With one of these in the expression, find does not print by itself. */
export const ACTIONS: Readonly<Record<string, Primary>> = {
  '-print': ({ tool }) => printing(tool, ({ name }) => `${name}\n`),
  '-print0': ({ tool }) => printing(tool, ({ name }) => `${name}\0`),
  '-printf': ({ tool }, argument) => {
    const format = interpretEscapes(argument(), 'format').text;
    return printing(tool, (visit) => formatVisit(tool, format, visit));
  },
  '-exec': execute,
  '-delete': (search) => {
    const { tool } = search;
    search.contentsFirst = true;
    return ({ name, node }) =>
      name === '.' ||
      tool.succeeds(`cannot delete ${curlyQuoted(name)}`, () =>
        tool.volume[node.kind === 'directory' ? 'removeDirectory' : 'unlink'](tool.path(name)),
      );
  },
};
