import { type Expectation, type MatchResult, matchExpectations, withPattern } from '../matcher.ts';
import { escapeLine, unescapeLine } from '../notation.ts';
import { LOCAL_IP, PORTS } from './environment.ts';
import type { Features } from './features.ts';

export interface CommandOutput {
  readonly text: string;
  readonly exitCode: number;
}

/** Tests name these messages, because systems word them differently. */
const SYSTEM_MESSAGES: Readonly<Record<string, string>> = {
  $ENOENT$: 'No such file or directory',
  $ENOTDIR$: 'Not a directory',
};

/** Puts names in place of what differs from one run to the next. */
export function substitute(text: string, testTmp: string): string {
  const named = text
    .replaceAll(testTmp, () => '$TESTTMP')
    .replaceAll(LOCAL_IP, () => '$LOCALIP')
    .replace(/\bHG_TXNID=TXN:[a-f0-9]{40}\b/g, () => 'HG_TXNID=TXN:$ID$');
  return Object.entries(PORTS).reduce(
    (result, [name, port]) => result.replace(new RegExp(`:${port}\\b`, 'g'), () => `:$${name}`),
    named,
  );
}

/** A carriage return ends a line too, so that each state of a progress bar gets its own. */
function linesOf(text: string): string[] {
  const lines = text.match(/[^\r\n]*(?:\r?\n|\r)|[^\r\n]+/g) ?? [];
  return lines.map((line) => (line.endsWith('\n') ? line.slice(0, -1) : `${line} (no-eol)`));
}

/** No line of output holds a newline, so this tells the exit code from a printed `[1]`. No pattern matches it. */
const exitLine = (code: string): string => `${code}\n`;

const CONDITION = / \((?:\?|([\w. -]+) !)\)$/;

async function compileLine(line: string, features: Features): Promise<Expectation> {
  let text = line;
  let optional = false;
  let applies = true;
  for (let marker = CONDITION.exec(text); marker; marker = CONDITION.exec(text)) {
    text = text.slice(0, marker.index);
    if (marker[1]) applies &&= !features.unmet(marker[1].trim().split(/ +/)).length;
    else optional = true;
  }
  if (!applies) return { line, repeat: 'optional', matches: (actual) => actual === line };
  text = unescapeLine(text).replace(/\$[A-Z]+\$/g, (name) => SYSTEM_MESSAGES[name] ?? name);
  const pattern = text.endsWith(' (glob)') ? text.replaceAll('$LOCALIP', '*') : text;
  const expectation = await withPattern(pattern, {
    line,
    repeat: optional ? 'optional' : 'once',
    matches: (actual) => actual === line || actual === text,
  });
  return {
    ...expectation,
    matches: (actual) => (actual.endsWith('\n') ? actual === exitLine(line) : expectation.matches(actual)),
  };
}

export async function matchCommand(
  expected: readonly string[],
  { text, exitCode }: CommandOutput,
  features: Features,
): Promise<MatchResult> {
  const lines = linesOf(text);
  const failure = exitCode ? [`[${exitCode}]`] : [];
  return matchExpectations(
    await Promise.all(expected.map((line) => compileLine(line, features))),
    [...lines, ...failure.map(exitLine)],
    [...lines.map((line) => escapeLine(line, { keepTabs: true })), ...failure],
  );
}
