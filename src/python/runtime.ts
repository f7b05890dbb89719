import { MACHINE } from '../coreutils/machine.ts';
import { dirname } from '../fs/path.ts';
import { Volume } from '../fs/volume.ts';
import { CommandFailure, type Process } from '../shell/command.ts';
import { Capture, Input, Interrupted, LimitExceeded, MAX_GATHERED_BYTES, type Output } from '../shell/streams.ts';
import { concatBytes } from '../text/bytes.ts';
import { Crash, Interpreter } from './interpreter.ts';
import {
  type Answer,
  type Journal,
  MAX_PYTHON_SECONDS,
  type Question,
  Replay,
  type Scene,
  Suspension,
} from './replay.ts';
import { INPUT_FOLDER, Kernel, LIBRARY_FOLDER } from './system/kernel.ts';
import type { Child, ChildResult } from './system/outside.ts';

/** A waiting Python is told of a Ctrl-C by running it again. When that would take longer than this, it is just ended. */
const MAX_REPLAY_MILLISECONDS = 1200;
const ABORTED_EXIT_CODE = 134;
const FIRST_PROCESS_ID = 1000;

/** What goes in the library's folder, by path from there. */
export type Library = Readonly<Record<string, Uint8Array>>;

/** All that processes need besides the interpreter's code. */
export interface Installation {
  readonly image: Uint8Array;
  readonly library: Library;
}

export function libraryOf(files: Library): Volume {
  const library = new Volume(() => 0);
  for (const [name, data] of Object.entries(files)) {
    const path = `${LIBRARY_FOLDER}/${name}`;
    library.makeDirectories(dirname(path));
    library.writeFile(path, data);
  }
  return library;
}

async function runChild(process: Process, child: Child): Promise<ChildResult> {
  const captured = { stdout: new Capture(), stderr: new Capture() };
  const inherited = { 1: process.stdout, 2: process.stderr };
  const stdout: Output = child.stdout === 'capture' ? captured.stdout : inherited[child.stdout];
  const exitCode = await process.spawn(child.argv, {
    env: new Map(Object.entries(child.env)),
    cwd: child.cwd,
    stdin: child.stdin === 0 ? process.stdin : Input.of(child.stdin),
    stdout,
    stderr: { ...inherited, stdout, capture: captured.stderr }[child.stderr],
  });
  return { exitCode, stdout: captured.stdout.bytes(), stderr: captured.stderr.bytes() };
}

/** A line from the keyboard; from a pipe, as much again as was read so far, since each wait costs a run. */
async function readMore({ stdin }: Process, { stops }: Journal): Promise<Uint8Array> {
  const total = stops.reduce((sum, { answer }) => sum + (answer instanceof Uint8Array ? answer.length : 0), 0);
  if (total > MAX_GATHERED_BYTES)
    throw new LimitExceeded(`more than ${MAX_GATHERED_BYTES / 2 ** 20} MB of input, which is the playground's limit`);
  const chunks: Uint8Array[] = [];
  let size = 0;
  while (size === 0 || (size < total && !stdin.isTerminal)) {
    const chunk = await stdin.read();
    if (!chunk) break;
    chunks.push(chunk);
    size += chunk.length;
  }
  return concatBytes(chunks);
}

async function answer(process: Process, journal: Journal, replay: Replay, question: Question): Promise<Answer> {
  await process.yieldTurn();
  if (question.kind !== 'child') return question.kind === 'input' ? readMore(process, journal) : undefined;
  if (question.child.stdin === 0) process.stdin.unread(replay.unread);
  return runChild(process, question.child);
}

/** What `<(...)` stands for among the arguments; the shell shows those only to the program itself. */
function inputsOf({ args, volume }: Process): Volume {
  const inputs = new Volume(() => 0);
  inputs.makeDirectories(INPUT_FOLDER);
  for (const path of args.map((arg) => /\/dev\/fd\/\d+$/.exec(arg)?.[0] ?? ''))
    if (volume.isFile(path)) inputs.writeFile(path, volume.readFile(path));
  return inputs;
}

const sceneOf = ({ volume, host }: Process): Scene => ({ files: volume.snapshot(), now: host.now() });

/**
 * Runs Python processes, any number at once, on one interpreter. Each run starts from the image and never awaits, so
 * processes cannot disturb one another however their waits interleave.
 */
export class Runtime {
  private nextId = FIRST_PROCESS_ID;
  private readonly running = new Set<number>();

  private constructor(
    private readonly interpreter: Interpreter,
    private readonly image: Uint8Array,
    private readonly library: Volume,
  ) {}

  static async create(wasm: WebAssembly.Module, { image, library }: Installation): Promise<Runtime> {
    return new Runtime(await Interpreter.create(wasm), image, libraryOf(library));
  }

  async run(process: Process): Promise<number> {
    const { name, args, env, host } = process;
    const id = this.nextId++;
    // Mercurial breaks a lock whose holder is no longer among `others`.
    const launch = { name, args, env: [...env], id, others: [...this.running], hostname: MACHINE.hostname };
    const { columns = 80, rows = 24 } = host.terminal ?? {};
    this.running.add(id);
    try {
      return await this.follow(process, {
        launch,
        inputs: inputsOf(process),
        start: sceneOf(process),
        size: { columns, rows },
        stops: [],
        readings: [],
      });
    } catch (error) {
      if (error instanceof Crash) throw new CommandFailure(`${name}: crashed: ${error.message}`, ABORTED_EXIT_CODE);
      throw error;
    } finally {
      this.running.delete(id);
    }
  }

  private async follow(process: Process, journal: Journal): Promise<number> {
    for (;;) {
      const replay = new Replay(process, journal);
      const result = this.play(process, replay);
      if (replay.heardInterrupt) throw new Interrupted();
      if (typeof result === 'number') {
        process.stdin.unread(replay.unread);
        return result;
      }
      const { question, step } = result;
      const took = replay.milliseconds;
      if (took > MAX_PYTHON_SECONDS * 1000)
        throw new LimitExceeded(
          `more than ${MAX_PYTHON_SECONDS} seconds of computing, which is the playground's limit`,
        );
      try {
        const given = await answer(process, journal, replay, question);
        journal.stops.push({ step, answer: given, ...sceneOf(process) });
      } catch (error) {
        if (error instanceof Interrupted && took < MAX_REPLAY_MILLISECONDS) {
          journal.stops.push({ step, answer: 'interrupt', ...sceneOf(process) });
          this.play(process, new Replay(process, journal));
        }
        throw error;
      }
    }
  }

  /** Runs up to the end or the next stop, and makes real what was done since the last. */
  private play(process: Process, replay: Replay): number | Suspension {
    const { cwd, umask, stdout, stderr } = process;
    const kernel = new Kernel({
      volume: replay.volume,
      library: this.library,
      inputs: replay.journal.inputs,
      cwd,
      umask,
      outside: replay,
    });
    this.interpreter.restoreImage(this.image);
    try {
      return this.interpreter.execute(kernel, 'main()');
    } catch (error) {
      if (error instanceof Suspension) return error;
      throw error;
    } finally {
      // Files first, since the output may be going to one of them.
      if (replay.isLive) process.volume.restore(replay.volume.snapshot());
      for (const { stream, data } of replay.output) (stream === 1 ? stdout : stderr).write(data);
    }
  }
}
