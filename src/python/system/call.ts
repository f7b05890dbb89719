import type { Kernel } from './kernel.ts';
import type { Memory } from './memory.ts';

export interface Caller {
  readonly kernel: Kernel;
  readonly memory: Memory;
}

/**
 * A function that the interpreter imports, under Emscripten's name for it. Arguments are C integers and pointers, with
 * 64-bit ones already made numbers. Giving nothing back means 0, and a failure is thrown.
 */
export type Calls = Readonly<Record<string, (caller: Caller, ...values: number[]) => unknown>>;
