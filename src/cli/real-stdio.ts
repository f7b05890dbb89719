import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { BrokenPipe, Input, type Output, type Stdio } from '../shell/streams.ts';
import { toBytes } from '../text/bytes.ts';

const PAUSE = new Int32Array(new SharedArrayBuffer(4));

/** Writes at once, as Node's own streams do not for pipes, so that stdout and stderr stay in order. */
function realOutput(descriptor: number): Output {
  return {
    isTerminal: isatty(descriptor),
    write(data) {
      const bytes = toBytes(data);
      for (let written = 0; written < bytes.length; ) {
        try {
          written += writeSync(descriptor, bytes, written);
        } catch (error) {
          const { code } = error as NodeJS.ErrnoException;
          if (code === 'EPIPE') throw new BrokenPipe();
          if (code !== 'EAGAIN') throw error;
          Atomics.wait(PAUSE, 0, 0, 1);
        }
      }
    },
  };
}

/** Standard input is opened only when something reads it, and never keeps the process alive. */
function realInput(): Input {
  return new Input(async () => {
    const { stdin } = process;
    if (stdin.readableEnded) return null;
    return new Promise((resolve) => {
      const settle = (chunk?: Buffer): void => {
        stdin.off('data', settle).off('end', settle).pause();
        resolve(chunk ? new Uint8Array(chunk) : null);
      };
      stdin.on('data', settle).on('end', settle).resume();
    });
  }, isatty(0));
}

export function realStdio(): Stdio {
  return { stdin: realInput(), stdout: realOutput(1), stderr: realOutput(2) };
}

/** Runs the task with a signal that Ctrl-C aborts. A second Ctrl-C ends the process as usual. */
export async function untilCtrlC<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  process.once('SIGINT', abort);
  try {
    return await task(stop.signal);
  } finally {
    process.off('SIGINT', abort);
  }
}
