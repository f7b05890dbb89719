import { splitLines } from '../../text/lines.ts';
import type { Context } from '../context.ts';
import { AbandonLine, Exit, Runaway } from '../control.ts';
import { LimitExceeded } from '../streams.ts';
import { expandAliases } from '../syntax/aliases.ts';
import { type LineReader, linesOf, type Parsed, parseLines, readCommand } from '../syntax/reader.ts';
import { runStatements } from './statements.ts';

export interface ScriptOptions {
  /** Names the text in syntax errors, such as `eval` or `-c`. */
  readonly origin?: string;
  /** Set when the text is a sourced file. */
  readonly file?: string;
  /** Whether this is the shell's own input, which goes on after an abandoned line. */
  readonly topLevel?: boolean;
}

const SYNTAX_ERROR = 2;

/** Tells whether the command can run. */
function checkSyntax(context: Context, { text, problem, openHereDoc }: Parsed, origin: string | undefined): boolean {
  if (problem && context.dialect === 'sh') {
    context.position = Math.min(problem.position, text.length - (context.mode === 'string' ? 1 : 0));
    context.report(`Syntax error: ${problem.brief}`);
  } else if (problem) {
    context.position = problem.position;
    context.report(problem.message, origin);
    const line = text.split('\n')[context.line - context.source.firstLine];
    if (problem.showsLine && context.mode !== 'interactive') context.report(`\`${line}'`, origin);
  } else if (openHereDoc && context.dialect === 'bash') {
    context.position = openHereDoc.pos;
    const start = `here-document at line ${context.line}`;
    context.position = text.length - 1;
    context.report(`warning: ${start} delimited by end-of-file (wanted \`${openHereDoc.delimiter?.value}')`);
  }
  return !problem;
}

function withAliases({ aliases, expandsAliases }: Context, parsed: Parsed): Parsed {
  return expandsAliases && aliases.size ? parseLines(expandAliases(parsed.text, aliases)) : parsed;
}

/** The status with which a shell goes on to its next line after `error`. What it cannot survive is thrown on. */
function recover(context: Context, error: unknown): number {
  if (error instanceof LimitExceeded || (error instanceof Runaway && context.depth === 0)) {
    context.machine.runaway = undefined;
    context.report(error.message);
    return 1;
  }
  if (!(error instanceof AbandonLine)) throw error;
  if (context.mode === 'interactive') return error.status;
  if (error.fatal && context.mode === 'string' && context.dialect === 'bash') throw new Exit(127);
  if (error.fatal || context.dialect === 'sh' || context.options.has('errexit')) throw new Exit(error.status);
  return error.status;
}

/** Reads and runs one command at a time, so that a later syntax error does not stop the earlier ones. */
export function runLines(context: Context, readLine: LineReader, options: ScriptOptions): Promise<number> {
  const { topLevel, origin, file = topLevel ? undefined : context.source.file } = options;
  let firstLine = topLevel || options.file ? 1 : context.line;
  const nextLine: LineReader = async () => {
    await context.machine.yieldTurn();
    const line = await readLine();
    if (line !== null && context.options.has('verbose')) context.warn(line.replace(/\n?$/, '\n'));
    return line;
  };
  return context.with({ source: context.source, position: context.position }, async () => {
    let status = context.mode === 'interactive' && topLevel ? context.status : 0;
    for (let typed = await readCommand(nextLine); typed; typed = await readCommand(nextLine)) {
      try {
        const parsed = withAliases(context, typed);
        context.source = { text: parsed.text, firstLine, file };
        if (!checkSyntax(context, parsed, origin)) return SYNTAX_ERROR;
        const skipped = context.options.has('noexec') && context.mode !== 'interactive';
        if (parsed.script.commands.length && !skipped) status = await runStatements(context, parsed.script.commands);
      } catch (error) {
        if (!topLevel) throw error;
        status = recover(context, error);
        context.status = status;
      }
      firstLine += splitLines(typed.text).length;
    }
    return status;
  });
}

export function runText(context: Context, text: string, options: ScriptOptions): Promise<number> {
  return runLines(context, linesOf(text), options);
}
