const BINDINGS = {
  accept: ['\r', '\n'],
  interrupt: ['\x03'],
  'end-of-file': ['\x04'],
  complete: ['\t'],
  'clear-screen': ['\x0c'],
  search: ['\x12'],
  abort: ['\x07'],
  escape: ['\x1b'],
  previous: ['\x10', '\x1b[A', '\x1bOA'],
  next: ['\x0e', '\x1b[B', '\x1bOB'],
  'last-argument': ['\x1b.'],
  left: ['\x02', '\x1b[D', '\x1bOD'],
  right: ['\x06', '\x1b[C', '\x1bOC'],
  home: ['\x01', '\x1b[H', '\x1bOH', '\x1b[1~'],
  end: ['\x05', '\x1b[F', '\x1bOF', '\x1b[4~'],
  'word-left': ['\x1bb', '\x1b[1;3D', '\x1b[1;5D'],
  'word-right': ['\x1bf', '\x1b[1;3C', '\x1b[1;5C'],
  backspace: ['\x7f', '\b'],
  delete: ['\x1b[3~'],
  transpose: ['\x14'],
  'kill-to-start': ['\x15'],
  'kill-to-end': ['\x0b'],
  'kill-argument': ['\x17'],
  'kill-word-left': ['\x1b\x7f', '\x1b\b'],
  'kill-word-right': ['\x1bd', '\x1b[3;5~'],
  yank: ['\x19'],
} as const;

export type KeyName = keyof typeof BINDINGS;

/** `text` is typed or pasted; `offer` replaces the whole line, as a click on a lesson's command does. */
export type Key = { readonly name: KeyName } | { readonly name: 'text' | 'offer'; readonly text: string };

const NAMES: ReadonlyMap<string, KeyName> = new Map(
  Object.entries(BINDINGS).flatMap(([name, sequences]) => sequences.map((bytes) => [bytes, name as KeyName] as const)),
);

// A bracketed paste, plain text, a string that the terminal sent in reply to a query, an escape sequence, a control.
const TOKEN =
  /\x1b\[200~(?<pasted>.*?)(?:\x1b\[201~|$)|(?<typed>\P{Cc}+)|\x1b[P\]].*?(?:\x07|\x1b\\)|\x1b(?:\[[0-?]*[ -/]*[@-~]|O.|[^\x1b])?|./gsu;

/** Pasted lines run one after another, as if typed ahead, but a pasted tab is a tab and no control is a key. */
function pastedKeys(pasted: string): Key[] {
  return pasted
    .split(/(\r\n?|\n)/)
    .map(
      (part, index): Key =>
        index % 2 ? { name: 'accept' } : { name: 'text', text: part.replace(/[^\P{Cc}\t]/gu, '') },
    );
}

/** Reads what a terminal sends. Keys that bash leaves unbound are dropped. */
export function decodeKeys(data: string): Key[] {
  return [...data.matchAll(TOKEN)].flatMap((token): Key[] => {
    const { pasted, typed } = token.groups ?? {};
    if (pasted !== undefined) return pastedKeys(pasted);
    if (typed !== undefined) return [{ name: 'text', text: typed }];
    const name = NAMES.get(token[0]);
    return name ? [{ name }] : [];
  });
}
