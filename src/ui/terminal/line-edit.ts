import { HistorySearch, HistoryWalk } from './history.ts';
import type { Key, KeyName } from './keys.ts';
import { DELETIONS, insert, KILLS, type Line, lineOf, MOVES, replaceTo, transpose } from './line.ts';

/** What Ctrl-Y brings back. It outlives the line. */
export interface KillBuffer {
  text: string;
}

/** The state of one line being edited, and every key that only changes that state. */
export class LineEdit {
  private edited: Line = lineOf('');
  private readonly walk: HistoryWalk;
  private search: HistorySearch | undefined;
  private lastWasKill = false;
  /** Set while Alt-. is being repeated: how far back it has gone, and where its word starts. */
  private recalled: { back: number; start: number } | undefined;

  constructor(
    history: readonly string[],
    private readonly killed: KillBuffer,
  ) {
    this.walk = new HistoryWalk(history);
  }

  get line(): Line {
    return this.search?.line ?? this.edited;
  }

  set line(line: Line) {
    this.edited = line;
  }

  /** Stands in for the prompt during Ctrl-R. */
  get searchPrompt(): string | undefined {
    return this.search?.prompt;
  }

  press(key: Key): void {
    if (this.search && this.pressInSearch(this.search, key)) return;
    if ('text' in key) this.edited = key.name === 'offer' ? lineOf(key.text) : insert(this.edited, key.text);
    else this.edited = this.edit(key.name, this.edited);
    this.lastWasKill = key.name in KILLS;
    if (key.name !== 'last-argument') this.recalled = undefined;
  }

  /** Any key that is not the search's own takes the match and then does its usual work. */
  private pressInSearch(search: HistorySearch, key: Key): boolean {
    if (key.name === 'text') search.type(key.text);
    else if (key.name === 'backspace') search.backspace();
    else if (key.name === 'search') search.findOlder();
    else if (key.name === 'abort') this.search = undefined;
    else {
      this.walk.goTo(search.index, this.edited);
      this.edited = search.line;
      this.search = undefined;
      return false;
    }
    return true;
  }

  private edit(name: KeyName, line: Line): Line {
    const move = MOVES[name];
    if (move) return { text: line.text, cursor: move(line) };
    const deletion = DELETIONS[name];
    if (deletion) return replaceTo(line, deletion(line), '');
    const kill = KILLS[name];
    if (kill) return this.kill(line, kill(line));
    switch (name) {
      case 'yank':
        return insert(line, this.killed.text);
      case 'transpose':
        return transpose(line);
      case 'previous':
        return this.walk.goTo(this.walk.index - 1, line);
      case 'next':
        return this.walk.goTo(this.walk.index + 1, line);
      case 'last-argument':
        this.recalled = { back: (this.recalled?.back ?? 0) + 1, start: this.recalled?.start ?? line.cursor };
        return replaceTo(line, this.recalled.start, this.walk.lastArgument(this.recalled.back));
      case 'search':
        this.search = new HistorySearch(this.walk.entries, this.walk.index, line);
        return line;
      default:
        return line;
    }
  }

  /** Kills in a row add up, so that one Ctrl-Y brings them all back. */
  private kill(line: Line, to: number): Line {
    if (to === line.cursor) return line;
    const kept = this.lastWasKill ? this.killed.text : '';
    this.killed.text =
      to < line.cursor ? line.text.slice(to, line.cursor) + kept : kept + line.text.slice(line.cursor, to);
    return replaceTo(line, to, '');
  }
}
