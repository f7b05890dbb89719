import type { Address, Instruction, Pattern } from './script.ts';

/** The line that addresses are tried on. */
export interface Position {
  readonly lineNumber: number;
  readonly isLast: boolean;
  matches(regex: Pattern): boolean;
}

function isAt(address: Address, position: Position): boolean {
  const { lineNumber } = position;
  if (address.kind === 'line') return lineNumber === address.line;
  if (address.kind === 'step') return lineNumber >= address.first && (lineNumber - address.first) % address.step === 0;
  return address.kind === 'regex' ? position.matches(address.regex) : position.isLast;
}

/** The line on which a range that starts at `start` ends, where that is known beforehand. */
function lastLine(to: Address, start: number): number | undefined {
  if (to.kind === 'line') return to.line;
  if (to.kind === 'following') return start + to.count;
  return to.kind === 'multiple' ? Math.ceil(start / to.count) * to.count || start : undefined;
}

/** Decides which instructions apply to a line, remembering the ranges that have begun. */
export class Ranges {
  private readonly starts = new Map<Instruction, number>();
  private readonly finished = new Set<Instruction>();

  isOpen(instruction: Instruction): boolean {
    return this.starts.has(instruction);
  }

  selects(instruction: Instruction, position: Position): boolean {
    const { from, to } = instruction;
    if (!from || !to) return !from || isAt(from, position);
    const { lineNumber } = position;
    const start = this.starts.get(instruction);
    if (start === undefined) return this.begins(instruction, from, to, position);
    const end = lastLine(to, start);
    if (end === undefined ? isAt(to, position) : lineNumber >= end) this.starts.delete(instruction);
    return to.kind !== 'line' || lineNumber <= to.line;
  }

  private begins(instruction: Instruction, from: Address, to: Address, position: Position): boolean {
    const { lineNumber } = position;
    if (from.kind === 'line') {
      // The first line may have gone by unseen, after `d` or `n`.
      if (lineNumber < from.line || this.finished.has(instruction)) return false;
      this.finished.add(instruction);
      if (to.kind === 'line' && lineNumber > Math.max(from.line, to.line)) return false;
    } else if (!isAt(from, position)) return false;
    const end = lastLine(to, lineNumber);
    // A pattern is first tried on the next line, except in `0,/pattern/`.
    const triesEnd = to.kind !== 'regex' || (from.kind === 'line' && from.line === 0);
    if (end === undefined ? !(triesEnd && isAt(to, position)) : lineNumber < end)
      this.starts.set(instruction, lineNumber);
    return true;
  }
}
