import type { ArithmeticFor, Case, Command, CommandNode, CompoundList, For, If, Select, While } from 'unbash';
import type { Context } from '../context.ts';
import { FatalError, LoopJump, notInPlayground, ShellError } from '../control.ts';
import { expandArithmetic, expandPattern, expandTemplate, expandText, expandWords } from '../expand/words.ts';
import { assign, assignNamed } from '../parameters.ts';
import { Pipe } from '../pipe.ts';
import { BrokenPipe } from '../streams.ts';
import { loopHeader } from '../syntax/print.ts';
import { matchesPattern, runConditional } from './conditional.ts';
import { withRedirects } from './redirect.ts';
import { asTest, heedFailure, runCommand, runStatements } from './statements.ts';
import { runToEnd } from './subshell.ts';
import { trace } from './trace.ts';

async function holds(context: Context, clause: CompoundList): Promise<boolean> {
  return (await asTest(context, () => runStatements(context, clause.commands))) === 0;
}

async function runIf(context: Context, node: If): Promise<number> {
  for (const branch of [node, ...node.elif]) {
    if (await holds(context, branch.clause)) return runStatements(context, branch.then.commands);
  }
  return runStatements(context, node.else?.commands ?? []);
}

/** Runs `body` for as long as `prepare` says that there is another round. */
function runLoop(context: Context, body: CompoundList, prepare: (round: number) => Promise<boolean>): Promise<number> {
  return context.with({ loopDepth: context.loopDepth + 1 }, async () => {
    let status = 0;
    for (let round = 0; ; round++) {
      try {
        if (!(await prepare(round))) return status;
        status = await runStatements(context, body.commands);
      } catch (error) {
        if (!(error instanceof LoopJump)) throw error;
        if (error.levels > 1) throw new LoopJump(error.kind, error.levels - 1);
        status = 0;
        context.status = 0;
        if (error.kind === 'break') return status;
      }
    }
  });
}

function runWhile(context: Context, { kind, clause, body }: While): Promise<number> {
  return runLoop(context, body, async () => {
    // A loop that prints slowly would take long to fill the pipe that nobody reads any more.
    if (context.stdout instanceof Pipe && context.stdout.spilled) throw new BrokenPipe();
    return (await holds(context, clause)) === (kind === 'while');
  });
}

async function wordsOf(context: Context, { wordlist }: For | Select): Promise<readonly string[]> {
  return wordlist ? expandWords(context, wordlist) : context.positional;
}

async function runFor(context: Context, node: For): Promise<number> {
  const words = await wordsOf(context, node);
  const typed = node.wordlist?.map((word) => word.text).join(' ') ?? '"$@"';
  return runLoop(context, node.body, async (round) => {
    const value = words[round];
    if (value === undefined) return false;
    if (context.dialect === 'bash') await trace(context, () => `for ${node.name.text} in ${typed}`);
    assignNamed(context, node.name.text, value);
    return true;
  });
}

async function runSelect(context: Context, node: Select): Promise<number> {
  const words = await wordsOf(context, node);
  const menu = words.map((word, i) => `${String(i + 1).padStart(String(words.length).length)}) ${word}\n`).join('');
  let ended = false;
  const status = await runLoop(context, node.body, async (round) => {
    for (let showMenu = round === 0; words.length; showMenu = true) {
      await context.machine.yieldTurn();
      context.warn((showMenu ? menu : '') + (context.variables.get('PS3') ?? '#? '));
      const reply = (await context.stdin.readLine())?.replace(/\n$/, '');
      ended = reply === undefined;
      if (reply === undefined) break;
      if (reply === '') continue;
      assign(context, { name: 'REPLY', value: reply });
      assignNamed(context, node.name.text, words[Number(reply) - 1] ?? '');
      return true;
    }
    return false;
  });
  if (ended) context.stdout.write('\n');
  return ended ? 1 : status;
}

/** Whether the expression is not zero. A mistake in it is reported, and counts as false. */
async function isTrue(context: Context, expression: string): Promise<boolean> {
  try {
    if (context.options.has('xtrace')) {
      const expanded = await expandTemplate(context, expression);
      await trace(context, () => `(( ${expanded} ))`);
      return (await expandArithmetic(context, expanded)) !== 0n;
    }
    return (await expandArithmetic(context, expression)) !== 0n;
  } catch (error) {
    if (!(error instanceof ShellError) || error instanceof FatalError) throw error;
    context.report(`((: ${error.message}`);
    return false;
  }
}

function runArithmeticFor(context: Context, node: ArithmeticFor): Promise<number> {
  const [start, condition, step] = loopHeader(node, context.source.text);
  return runLoop(context, node.body, async (round) => {
    await isTrue(context, (round ? step : start) || '1');
    return isTrue(context, condition || '1');
  });
}

async function runCase(context: Context, { word, items }: Case): Promise<number> {
  if (context.dialect === 'bash') await trace(context, () => `case ${word.text} in`);
  const subject = await expandText(context, word);
  let status = 0;
  let matched = false;
  for (const { pattern, body, terminator } of items) {
    for (const choice of pattern) matched ||= matchesPattern(context, subject, await expandPattern(context, choice));
    if (!matched) continue;
    status = await runStatements(context, body.commands);
    if (terminator !== ';&' && terminator !== ';;&') break;
    matched = terminator === ';&';
  }
  return status;
}

export async function runCompound(context: Context, node: Exclude<CommandNode, Command>): Promise<number> {
  switch (node.type) {
    case 'BraceGroup':
      return runStatements(context, node.body.commands);
    case 'Subshell': {
      const child = context.fork();
      child.loopDepth = 0;
      return runToEnd(child, () => runStatements(child, node.body.commands));
    }
    case 'Redirected': {
      let opened = false;
      context.status = await withRedirects(context, node.redirects, () => {
        opened = true;
        return runCommand(context, node.command);
      });
      if (!opened) await heedFailure(context);
      return context.status;
    }
    case 'Function': {
      const name = node.name.text;
      if (/[$'"\\`]/.test(name)) throw new ShellError(`\`${name}': not a valid identifier`);
      const exported = context.functions.get(name)?.exported ?? false;
      context.functions.set(name, { definition: node, source: context.source, exported });
      return 0;
    }
    case 'If':
      return runIf(context, node);
    case 'While':
      return runWhile(context, node);
    case 'For':
      return runFor(context, node);
    case 'ArithmeticFor':
      return runArithmeticFor(context, node);
    case 'Select':
      return runSelect(context, node);
    case 'Case':
      return runCase(context, node);
    case 'TestCommand':
      return runConditional(context, node.expression);
    case 'ArithmeticCommand':
      return Number(!(await isTrue(context, node.body)));
    case 'Coproc':
      throw new ShellError(notInPlayground('coproc'));
  }
}
