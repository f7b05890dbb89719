// Keeps track of the commands that a line runs, so that a lesson can judge each one apart from the rest of the line.

import { concatBytes, decode, toBytes } from '../text/bytes.ts';
import type { Descriptors } from './descriptors.ts';
import type { Output } from './streams.ts';

/** Of a line that loops, the first and the last this many are kept. */
const MAX_AT_EACH_END = 200;
const MAX_KEPT_BYTES = 2 ** 20;

/** One run of a program or a builtin. */
export interface Invocation {
  /** Its words as the shell gave them, then each form that they stood for, such as what a git alias expands to. */
  readonly forms: readonly (readonly string[])[];
  /** As it stands in the line, with its quotes and variables. */
  readonly typed?: string;
  readonly exitCode: number;
  /** Its stdout and stderr in the order written, wherever they went. */
  output(): string;
}

export type AddForm = (words: readonly string[]) => void;

class KeptOutput {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;

  /** Passes everything on to `output`, and keeps a copy. */
  tap(output: Output): Output {
    return {
      isTerminal: output.isTerminal,
      drained: output.drained?.bind(output),
      write: (data) => {
        const chunk = toBytes(data);
        output.write(chunk);
        if (this.size < MAX_KEPT_BYTES) this.chunks.push(chunk.subarray(0, MAX_KEPT_BYTES));
        this.size += chunk.length;
      },
    };
  }

  text(): string {
    return decode(concatBytes(this.chunks));
  }
}

export class InvocationLog {
  /** In the order in which they ended. */
  readonly entries: Invocation[] = [];

  /** Runs a command on descriptors that are listened to. */
  async record(
    { words, typed }: { readonly words: readonly string[]; readonly typed?: string },
    descriptors: Descriptors,
    run: (descriptors: Descriptors, addForm: AddForm) => Promise<number>,
  ): Promise<number> {
    const kept = new KeptOutput();
    const tapped = new Map(descriptors);
    for (const number of [1, 2]) {
      const descriptor = descriptors.get(number);
      if (descriptor?.output) tapped.set(number, { ...descriptor, output: kept.tap(descriptor.output) });
    }
    const forms = [words];
    const exitCode = await run(tapped, (form) => forms.push(form));
    if (this.entries.length === 2 * MAX_AT_EACH_END) this.entries.splice(MAX_AT_EACH_END, 1);
    this.entries.push({ forms, typed, exitCode, output: () => kept.text() });
    return exitCode;
  }
}
