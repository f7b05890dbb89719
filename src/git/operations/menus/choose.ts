import type { Dialogue } from '../hunks/dialogue.ts';

export interface Menu {
  readonly prompt: string;
  readonly names: readonly string[];
  /** One item, a set built up until an empty line, or a set given in one answer. */
  readonly takes: 'one' | 'several' | 'several-at-once';
  show(chosen: ReadonlySet<number>): void;
  complain(message: string): void;
  /** What is chosen when the input ends; by default nothing. */
  atEnd?(chosen: number[]): number[];
}

const HELP_FOR_ONE = `Prompt help:
1          - select a numbered item
foo        - select item based on unique prefix
           - (empty) select nothing`;

const HELP_FOR_SEVERAL = `Prompt help:
1          - select a single item
3-5        - select a range of items
2-3,6-9    - select multiple ranges
foo        - select item based on unique prefix
-...       - unselect specified items
*          - choose all items
           - (empty) finish selecting`;

/** The positions that a number, a range, `*` or the start of one name stands for. */
function positionsOf(word: string, names: readonly string[]): number[] {
  const all = [...names.keys()];
  const [, first, dash, last] = /^(\d+)(?:(-)(\d*))?$/.exec(word) ?? [];
  if (word === '*') return all;
  if (first) return Number(first) ? all.slice(Number(first) - 1, dash ? Number(last || Infinity) : Number(first)) : [];
  const starting = names.includes(word) ? [names.indexOf(word)] : all.filter((at) => names[at]?.startsWith(word));
  return starting.length === 1 ? starting : [];
}

/** False when the answer asked for everything, which ends the choosing. */
function applyAnswer(menu: Menu, answer: string, chosen: Set<number>): boolean {
  for (const word of answer.split(/[\s,]+/).filter(Boolean)) {
    const positions = positionsOf(word.replace(/^-/, ''), menu.names);
    if (positions.length === 0 || (menu.takes === 'one' && positions.length > 1)) {
      menu.complain(`Huh (${word.replace(/^-/, '')})?`);
      break;
    }
    for (const position of positions) chosen[word.startsWith('-') ? 'delete' : 'add'](position);
  }
  return answer !== '*';
}

/** Asks until the choice is made, and gives its positions in order. */
export async function choose(dialogue: Dialogue, menu: Menu): Promise<number[]> {
  const chosen = new Set<number>();
  const inOrder = (): number[] => [...chosen].sort((a, b) => a - b);
  const isSingle = menu.takes === 'one';
  for (;;) {
    menu.show(chosen);
    const answer = (await dialogue.ask(`${menu.prompt}${isSingle ? '>' : '>>'} `))?.trim();
    if (answer === undefined) return menu.atEnd?.(inOrder()) ?? [];
    if (answer === '?') dialogue.say('help', isSingle ? HELP_FOR_ONE : HELP_FOR_SEVERAL);
    else {
      const goesOn = applyAnswer(menu, answer, chosen) && answer !== '';
      const isDone = isSingle ? chosen.size > 0 : !goesOn || (menu.takes === 'several-at-once' && chosen.size > 0);
      if (isDone) return inOrder();
    }
  }
}

/** `* 2: name`, with the star only when it is chosen. */
export function numbered(position: number, label: string, chosen: ReadonlySet<number>): string {
  return `${chosen.has(position) ? '*' : ' '}${String(position + 1).padStart(2)}: ${label}`;
}
