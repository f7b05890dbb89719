import { forEachChild, type HereDoc, type ParsedScript, parse, type SyntaxNode } from 'unbash';
import { describeProblem, type SyntaxProblem } from './errors.ts';

/** Gives the next line with its newline (the last may lack it), or null at the end. */
export type LineReader = () => Promise<string | null>;

/** Whole lines, parsed. */
export interface Parsed {
  readonly text: string;
  readonly script: ParsedScript;
  readonly problem: SyntaxProblem | undefined;
  readonly openHereDoc: HereDoc | undefined;
  /** Set when the command goes on: tells the lines that could finish it. */
  readonly mayFinish: ((line: string) => boolean) | undefined;
}

export function linesOf(text: string): LineReader {
  let offset = 0;
  return async () => {
    const start = offset;
    offset = text.indexOf('\n', start) + 1 || text.length;
    return start < text.length ? text.slice(start, offset) : null;
  };
}

/** The nodes that make up commands, in order. Words are not entered: a substitution is parsed when it runs. */
export function syntaxNodes(root: SyntaxNode): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  // A worker's stack is too small to recurse through the deepest nesting that the parser allows.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (/^(Word|HereDoc|TestCommand|ArithmeticCommand|Assignment)$/.test(node.type)) continue;
    const children: SyntaxNode[] = [];
    forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
  return nodes;
}

/** A backslash before the last newline joins lines unless it ends a comment; then what follows is a command. */
function endsInContinuation(text: string): boolean {
  if (!text.endsWith('\\\n')) return false;
  const { errors, commands } = parse(`${text}; :\n`);
  return !errors?.length || commands.length === 0;
}

export function parseLines(lines: string): Parsed {
  const text = lines.endsWith('\n') ? lines : `${lines}\n`;
  const script = parse(text);
  const nodes = syntaxNodes(script);
  const problem = describeProblem(text, script.errors ?? [], nodes);
  const hereDocs = nodes.filter((node) => node.type === 'HereDoc');
  const openHereDoc = hereDocs.find((node) => node.delimiter && !node.closing);
  let mayFinish: Parsed['mayFinish'];
  if (problem) mayFinish = problem.closer && ((line) => problem.closer?.test(line) === true);
  else if (openHereDoc) mayFinish = (line) => line.trim() === openHereDoc.delimiter?.value.trim();
  if (!mayFinish && endsInContinuation(text)) mayFinish = (line) => !line.endsWith('\\\n');
  return { text, script, problem, openHereDoc, mayFinish };
}

/** Reads no further than the end of the next command, because the command may read the same input. */
export async function readCommand(readLine: LineReader): Promise<Parsed | undefined> {
  let text = await readLine();
  if (text === null) return undefined;
  let parsed = parseLines(text);
  while (parsed.mayFinish) {
    const line = await readLine();
    if (line === null) return parseLines(text);
    text += line;
    if (parsed.mayFinish(line)) parsed = parseLines(text);
  }
  return parsed;
}

/** Whether the prompt should ask for a continuation line before running `source`. */
export function needsMoreInput(source: string): boolean {
  return parseLines(`${source}\n`).mayFinish !== undefined;
}
