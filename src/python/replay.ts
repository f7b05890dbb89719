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

/** Of computing, that is; waiting for the learner or for another program does not count. */
export const MAX_PYTHON_SECONDS = 30;
/** How long a run may hold back its output, or go without hearing Ctrl-C. Each turn is as long as all before it, to bound the waste. */
const FIRST_TURN_MILLISECONDS = 1000;
const FIRST_TURN_BYTES = 64 * 1024;
const STEPS_BETWEEN_CLOCK_READINGS = 64;
const POLL_MILLISECONDS = 200;
/** What a program that catches KeyboardInterrupt is given to finish in. */
const TIDYING_MILLISECONDS = 500;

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
  readonly inputs: Volume;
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
  /** Whether Ctrl-C came in the middle of this run, which is then the last. */
  heardInterrupt = false;
  private scene: Scene;
  private readonly began = performance.now();
  private steps = 0;
  private stopsPassed = 0;
  private readingsPassed = 0;
  private written = 0;
  private interrupted = false;
  private canListen = false;
  private nextPoll = this.began + POLL_MILLISECONDS;
  private deadline = this.began + MAX_PYTHON_SECONDS * 1000;
  private turn = { ends: this.began + FIRST_TURN_MILLISECONDS, bytes: FIRST_TURN_BYTES };

  constructor(
    private readonly process: Process,
    readonly journal: Journal,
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
    this.pauseIf(this.steps % STEPS_BETWEEN_CLOCK_READINGS === 0 && this.isTurnOver());
    const { interrupted } = this;
    this.interrupted = false;
    return interrupted;
  }

  private get nextStop(): Stop | undefined {
    return this.journal.stops[this.stopsPassed];
  }

  private isTurnOver(): boolean {
    const now = performance.now();
    if (now > this.nextPoll && !this.process.signal.aborted) this.listen(now);
    // A pause costs a replay, so a run that can hear Ctrl-C takes one only to show its output.
    return now > this.deadline || (now > this.turn.ends && (!this.canListen || this.output.length > 0));
  }

  private listen(now: number): void {
    const { host, signal } = this.process;
    this.nextPoll = now + POLL_MILLISECONDS;
    this.canListen = host.listenForInterrupt?.() ?? false;
    if (!signal.aborted) return;
    this.heardInterrupt = true;
    // A run that is still retracing the last has nothing new to tidy.
    if (!this.isLive) throw new Suspension({ kind: 'pause' }, this.steps);
    this.interrupt();
  }

  private interrupt(): void {
    this.interrupted = true;
    this.deadline = performance.now() + TIDYING_MILLISECONDS;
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
    if (stop.answer === 'interrupt') this.interrupt();
    this.turn = {
      ends: performance.now() + Math.max(FIRST_TURN_MILLISECONDS, this.milliseconds),
      bytes: this.written + Math.max(FIRST_TURN_BYTES, this.written),
    };
  }
}
