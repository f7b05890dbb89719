// WebAssembly cannot wait for a promise. So a process that needs the keyboard, another program or a pause is abandoned
// there, and run again from its start once the answer is known. Everything it learns from outside is written down, so
// each run retraces the one before, in silence, and goes on from where that stopped.

import type { Snapshot } from '../fs/nodes.ts';
import { Volume } from '../fs/volume.ts';
import type { Process } from '../shell/command.ts';
import { NO_BYTES } from '../text/bytes.ts';
import { localZone, type Zone } from '../text/zone.ts';
import { SystemFailure } from './system/errno.ts';
import type { Child, ChildResult, Outside, StandardStream } from './system/outside.ts';

/** How long a run may keep the worker from hearing Ctrl-C. Each turn is as long as all before it, to bound the waste. */
const FIRST_TURN_MILLISECONDS = 1000;
const FIRST_TURN_BYTES = 64 * 1024;
const STEPS_BETWEEN_CLOCK_READINGS = 64;

export type Question = { readonly kind: 'pause' | 'input' } | { readonly kind: 'child'; readonly child: Child };
export type Answer = Uint8Array | ChildResult | 'interrupt' | undefined;

/** The world when a run goes on: other programs may have changed it meanwhile. */
export interface Scene {
  readonly files: Snapshot;
  readonly now: number;
}

export interface Stop extends Scene {
  readonly step: number;
  readonly answer: Answer;
}

/** What all the runs of one process share. */
export interface Journal {
  readonly launch: object;
  readonly start: Scene;
  readonly size: { readonly columns: number; readonly rows: number };
  readonly stops: Stop[];
  /** Clock readings, random numbers and the like, in the order they were asked for. */
  readonly readings: number[];
}

/** Unwinds the interpreter at a question that has no answer yet. */
export class Suspension {
  constructor(
    readonly question: Question,
    readonly step: number,
  ) {}
}

/** One run of a process, on a volume of its own. */
export class Replay implements Outside {
  readonly volume: Volume;
  readonly launch: object;
  readonly zone: Zone;
  /** What was written since the last stop. */
  readonly output: { readonly stream: 1 | 2; readonly data: Uint8Array }[] = [];
  /** Standard input that was fetched, and that Python has not read. */
  unread: Uint8Array = NO_BYTES;
  private scene: Scene;
  private readonly began = performance.now();
  private steps = 0;
  private stopsPassed = 0;
  private readingsPassed = 0;
  private written = 0;
  private interrupted = false;
  private turn = { ends: this.began + FIRST_TURN_MILLISECONDS, bytes: FIRST_TURN_BYTES };

  constructor(
    private readonly process: Process,
    private readonly journal: Journal,
  ) {
    this.scene = journal.start;
    this.volume = new Volume(() => this.scene.now, journal.start.files);
    this.launch = journal.launch;
    this.zone = localZone(process.env);
  }

  /** Whether it has got past what earlier runs did. */
  get isLive(): boolean {
    return !this.nextStop;
  }

  get milliseconds(): number {
    return performance.now() - this.began;
  }

  terminalSize(stream: StandardStream): Journal['size'] | undefined {
    const { stdin, stdout, stderr } = this.process;
    return [stdin, stdout, stderr][stream]?.isTerminal ? this.journal.size : undefined;
  }

  now(): number {
    return this.reading(() => this.process.host.now());
  }

  elapsed(): number {
    return this.reading(() => performance.now());
  }

  random(): number {
    return this.reading(() => this.process.host.random());
  }

  read(limit: number): Uint8Array {
    if (!this.unread.length) this.unread = this.ask({ kind: 'input' }) as Uint8Array;
    const data = this.unread.subarray(0, limit);
    this.unread = this.unread.subarray(limit);
    return data;
  }

  write(stream: 1 | 2, data: Uint8Array): void {
    if (this.isLive) this.output.push({ stream, data });
    this.written += data.length;
    this.pauseIf(this.written > this.turn.bytes);
  }

  isProgram(path: string): boolean {
    const { process } = this;
    return (
      this.reading(() => Number(path.startsWith('/') && !process.volume.find(path) && !!process.which(path))) === 1
    );
  }

  run(child: Child): ChildResult {
    const result = this.ask({ kind: 'child', child }) as ChildResult;
    // It was handed back at the stop, for the child to read.
    if (child.stdin === 0) this.unread = NO_BYTES;
    return result;
  }

  takeInterrupt(): boolean {
    this.pauseIf(this.steps % STEPS_BETWEEN_CLOCK_READINGS === 0 && performance.now() > this.turn.ends);
    const { interrupted } = this;
    this.interrupted = false;
    return interrupted;
  }

  private get nextStop(): Stop | undefined {
    return this.journal.stops[this.stopsPassed];
  }

  private reading(take: () => number): number {
    this.journal.readings[this.readingsPassed] ??= take();
    return this.journal.readings[this.readingsPassed++] as number;
  }

  private pauseIf(due: boolean): void {
    const step = ++this.steps;
    const stop = this.nextStop;
    if (stop?.step === step) this.pass(stop);
    else if (!stop && due) throw new Suspension({ kind: 'pause' }, step);
  }

  private ask(question: Question): Answer {
    const step = ++this.steps;
    const stop = this.nextStop;
    if (!stop) throw new Suspension(question, step);
    if (stop.step !== step) throw new Error('Python took another path when it was run again');
    this.pass(stop);
    if (stop.answer === 'interrupt') throw new SystemFailure('EINTR');
    return stop.answer;
  }

  private pass(stop: Stop): void {
    this.stopsPassed++;
    this.scene = stop;
    this.volume.restore(stop.files);
    this.interrupted ||= stop.answer === 'interrupt';
    this.turn = {
      ends: performance.now() + Math.max(FIRST_TURN_MILLISECONDS, this.milliseconds),
      bytes: this.written + Math.max(FIRST_TURN_BYTES, this.written),
    };
  }
}
