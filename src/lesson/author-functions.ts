import { parse } from 'unbash';
import type { ShellState } from '../shell/shell.ts';
import { printFunction } from '../shell/syntax/print.ts';
import type { Lesson } from './lesson.ts';

type SavedFunction = ShellState['functions'][number];

const nameOf = ({ source }: SavedFunction): string => source.slice(0, source.indexOf(' '));

function definedBy(command: string): SavedFunction[] {
  const nodes = /\(\s*\)|^function /.test(command) ? parse(command).commands.map((each) => each.command) : [];
  return nodes
    .filter((node) => node.type === 'Function')
    .map((node) => ({ source: printFunction(node, command), exported: false }));
}

/**
 * The author's shell, with any function that the setups up to this step define and it lacks. Work that was stored under
 * an earlier text of the lesson ran other setups, and today's checks would call what is not there.
 */
export function withCurrentFunctions(author: ShellState, { setup, steps }: Lesson, step: number): ShellState {
  const blocks = [...setup, ...steps.slice(0, step + 1).flatMap((each) => each.setup)];
  const defined = blocks.flatMap(({ exchanges }) => exchanges.flatMap(({ command }) => definedBy(command)));
  const missing = new Map(defined.map((each) => [nameOf(each), each]));
  for (const saved of author.functions) missing.delete(nameOf(saved));
  return missing.size ? { ...author, functions: [...author.functions, ...missing.values()] } : author;
}
