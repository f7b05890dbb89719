import type { LineCompletion } from '../../session/protocol.ts';
import { applyCompletion, listCandidates } from './completion.ts';
import { LineDisplay, type Screen } from './display.ts';
import { decodeKeys, type Key } from './keys.ts';
import type { Line } from './line.ts';
import { type KillBuffer, LineEdit } from './line-edit.ts';
import { formatNote, MISSING_NEWLINE } from './prompt.ts';

/** The longest paste, in characters. Each pasted line is a command or a parse, so far more would tie the page up. */
export const LONGEST_PASTE = 200_000;

// Undoes what a command's output may have left on: colours, a hidden cursor, no wrapping, line-drawing characters,
// mouse reports. Then asks for pastes to be marked as such.
const PROMPT_MODES = '\x1b[m\x1b[?25h\x1b[?7h\x1b(B\x0f\x1b[?1000l\x1b[?2004h';

const RECALLING_KEYS: ReadonlySet<Key['name']> = new Set(['previous', 'next', 'last-argument', 'yank', 'offer']);

export interface ReadRequest {
  /** Asked at each drawing. Without it, the line is a program's input and follows whatever the program printed. */
  readonly prompt?: () => string;
  readonly history?: readonly string[];
  readonly complete?: (text: string, cursor: number) => Promise<LineCompletion>;
  /** Hears text that appears without being typed, which a screen reader would otherwise miss. */
  readonly announce?: (text: string) => void;
}

export type ReadResult =
  { readonly kind: 'line'; readonly text: string } | { readonly kind: 'end-of-file' | 'interrupt' };

interface Reading extends ReadRequest {
  readonly edit: LineEdit;
  readonly resolve: (result: ReadResult) => void;
  /** Undefined while the line is off screen. */
  display?: LineDisplay;
  completing?: boolean;
}

/** Reads lines from a terminal as bash does. Keys that come while nothing is reading wait for the next line. */
export class LineEditor {
  private reading: Reading | undefined;
  private typedAhead: Key[] = [];
  /** A half-typed command that was withdrawn, for the next prompt. */
  private draft: Line | undefined;
  private readonly killed: KillBuffer = { text: '' };
  /** The changes to the screen that are under way, which the line stays clear of. */
  private screenChanges = Promise.resolve();

  /** `onInterrupt` hears Ctrl-C while nothing is reading. */
  constructor(
    private readonly screen: Screen,
    private readonly onInterrupt: () => void,
  ) {}

  get hasText(): boolean {
    return Boolean(this.reading?.edit.line.text);
  }

  read(request: ReadRequest): Promise<ReadResult> {
    this.cancel();
    return new Promise((resolve) => {
      this.reading = { ...request, edit: new LineEdit(request.history ?? [], this.killed), resolve };
      if (request.prompt && this.draft) {
        this.reading.edit.line = this.draft;
        this.draft = undefined;
      }
      void this.aside(() => {});
    });
  }

  /** Takes what the terminal sends. */
  input(data: string): void {
    if (data.length > LONGEST_PASTE) {
      void this.note(`Nothing was pasted: the limit is ${LONGEST_PASTE.toLocaleString('en')} characters.`);
      return;
    }
    for (const key of decodeKeys(data)) {
      if (key.name === 'interrupt') this.interrupt();
      else this.typedAhead.push(key);
    }
    this.drain();
  }

  /** Puts text on the prompt in place of what is there, without running it. */
  offer(text: string): void {
    this.typedAhead.push({ name: 'offer', text });
    this.drain();
  }

  /** Ends the current read, if any, as Ctrl-C would. */
  cancel(): void {
    if (this.reading) this.finish(this.reading, { kind: 'interrupt' }, '\r\n');
  }

  /** Ends the current read without a trace. What was typed comes back at the next prompt. */
  withdraw(): void {
    const { reading } = this;
    if (!reading) return;
    this.draft = reading.edit.line;
    reading.display?.erase();
    this.reading = undefined;
    reading.resolve({ kind: 'interrupt' });
  }

  /** Shows a line as if it had been typed at the prompt and entered. */
  echo(prompt: string, text: string): Promise<void> {
    return this.aside(() => {
      this.screen.write(PROMPT_MODES + (this.screen.cursorColumn > 0 ? MISSING_NEWLINE : ''));
      new LineDisplay(this.screen, 0).leave(prompt, text);
      this.screen.write('\r\n');
    });
  }

  /** Prints a remark on a line of its own, above the line being edited. */
  note(text: string): Promise<void> {
    return this.aside(() => this.screen.write((this.screen.cursorColumn > 0 ? '\r\n' : '') + formatNote(text)));
  }

  /** Prints a program's output, which comes before any line being typed. Resolves once more may come. */
  print(chunk: Uint8Array): Promise<void> {
    if (this.reading) return this.aside(() => this.screen.write(chunk));
    this.screen.write(chunk);
    return this.screen.drained();
  }

  /** Takes the line off the screen while `change` resizes it or writes to it, then draws the line afresh. */
  aside(change: () => void): Promise<void> {
    this.screenChanges = this.screenChanges.then(async () => {
      const hidden = this.reading;
      hidden?.display?.erase();
      if (hidden) hidden.display = undefined;
      await this.screen.settle();
      change();
      await this.screen.settle();
      if (this.reading) this.show(this.reading);
    });
    return this.screenChanges;
  }

  private show(reading: Reading): void {
    const column = this.screen.cursorColumn;
    const followsOutput = !reading.prompt && column < this.screen.columns;
    if (reading.prompt) this.screen.write(PROMPT_MODES + (column > 0 ? MISSING_NEWLINE : ''));
    else if (!followsOutput) this.screen.write('\r\n');
    reading.display = new LineDisplay(this.screen, followsOutput ? column : 0);
    this.drain();
  }

  private interrupt(): void {
    // Keys before the Ctrl-C still count if a line is there to take them.
    this.drain();
    this.typedAhead = [];
    if (this.reading) {
      this.finish(this.reading, { kind: 'interrupt' }, '^C\r\n');
    } else {
      this.screen.write('^C\r\n');
      this.onInterrupt();
    }
  }

  private drain(): void {
    const { reading } = this;
    if (!reading?.display) return;
    while (this.reading === reading && !reading.completing) {
      const key = this.typedAhead.shift();
      if (!key) break;
      this.press(reading, key);
    }
    reading.display?.draw(reading.edit.searchPrompt ?? reading.prompt?.() ?? '', reading.edit.line);
  }

  private press(reading: Reading, key: Key): void {
    const { edit, complete } = reading;
    if (key.name === 'end-of-file' && edit.line.text === '') {
      this.finish(reading, { kind: 'end-of-file' }, reading.prompt ? '\r\n' : '');
      return;
    }
    edit.press(key.name === 'complete' && !complete ? { name: 'text', text: '\t' } : key);
    if (RECALLING_KEYS.has(key.name) || edit.searchPrompt) reading.announce?.(edit.line.text);
    if (key.name === 'accept') {
      this.screen.gather();
      this.finish(reading, { kind: 'line', text: edit.line.text }, '\r\n');
    } else if (key.name === 'clear-screen') {
      this.screen.write('\x1b[H\x1b[2J');
      reading.display = new LineDisplay(this.screen, 0);
    } else if (key.name === 'complete' && complete) {
      void this.complete(reading, complete(edit.line.text, edit.line.cursor));
    }
  }

  /** Lists on the first Tab that can add nothing, like bash with show-all-if-unmodified. */
  private async complete(reading: Reading, request: Promise<LineCompletion>): Promise<void> {
    reading.completing = true;
    const completion = await request.catch((): LineCompletion => ({ start: 0, candidates: [] }));
    reading.completing = false;
    if (this.reading !== reading) return;
    const { edit, display } = reading;
    const completed = completion.candidates.length > 0 ? applyCompletion(edit.line, completion) : edit.line;
    if (completed) {
      edit.line = completed;
      reading.announce?.(completed.text);
    } else {
      display?.leave(reading.prompt?.() ?? '', `${edit.line.text}\n`);
      const listing = listCandidates(completion, this.screen.columns);
      this.screen.write(listing);
      reading.announce?.(listing);
    }
    this.drain();
  }

  private finish(reading: Reading, result: ReadResult, ending: string): void {
    reading.display?.leave(reading.prompt?.() ?? '', reading.edit.line.text);
    reading.display = undefined;
    this.screen.write(ending);
    this.reading = undefined;
    reading.resolve(result);
  }
}
