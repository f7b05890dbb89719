import { formatHunkLine } from '../../../diff/hunks.ts';
import { formatRanges, type PatchHunk } from '../../../diff/parse-hunk.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../../text/posix-regex.ts';
import type { Git } from '../../repository/invocation.ts';
import { Dialogue } from './dialogue.ts';
import { editHunk, splitHunk } from './hunk-editing.ts';
import { keyHelp, type PatchModeRules } from './modes.ts';

/** One thing to say yes or no to. A mode change has no hunk, nor has an empty file that comes or goes. */
export interface OfferedChange {
  readonly subject: 'this hunk' | 'mode change' | 'addition' | 'deletion';
  readonly hunk?: PatchHunk | undefined;
  accepted?: boolean;
}

export interface OfferedFile {
  readonly offers: readonly OfferedChange[];
  show(offer: OfferedChange): string;
  /** Says why not, if these hunks would not apply together. */
  accepts(hunks: readonly PatchHunk[]): Promise<boolean>;
}

const REFUSALS: ReadonlyMap<string, string> = new Map([
  ['k', 'No previous hunk'],
  ['K', 'No previous hunk'],
  ['j', 'No next hunk'],
  ['J', 'No next hunk'],
  ['g', 'No other hunks to goto'],
  ['/', 'No other hunks to search'],
  ['s', 'Sorry, cannot split this hunk'],
  ['e', 'Sorry, cannot edit this hunk'],
]);
const LIST_PAGE = 20;
const RANGES_WIDTH = 20;
const SUMMARY_WIDTH = 80;

/** Asks about each hunk of one file. */
export class HunkChooser {
  offers: OfferedChange[];
  quits = false;
  private current = 0;
  /** As in git 2.39, a key that was offered once keeps working for the rest of the file. */
  private readonly permitted = new Set<string>();
  private readonly dialogue: Dialogue;

  constructor(
    private readonly git: Git,
    private readonly rules: PatchModeRules,
    private readonly file: OfferedFile,
  ) {
    this.offers = [...file.offers];
    this.dialogue = new Dialogue(git);
  }

  private get offer(): OfferedChange {
    return this.offers[this.current] as OfferedChange;
  }

  async run(): Promise<void> {
    const { verb, place } = this.rules;
    while (!this.quits && this.offers.some(({ accepted }) => accepted === undefined)) {
      if (!this.offers[this.current]) this.current = 0;
      const keys = this.offeredKeys();
      for (const key of keys) this.permitted.add(key);
      this.git.stdout.write(this.file.show(this.offer));
      const position = `(${this.current + 1}/${this.offers.length})`;
      const answer = await this.dialogue.ask(
        `${position} ${verb} ${this.offer.subject}${place} [${[...'ynqad', ...keys, '?']}]? `,
      );
      if (answer === undefined) return;
      if (answer) await this.obey(answer, keys);
    }
  }

  private undecided(step: 1 | -1): number {
    let at = this.current + step;
    while (this.offers[at]?.accepted !== undefined) at += step;
    return at;
  }

  private offeredKeys(): string[] {
    const { offers, current } = this;
    const { hunk, subject } = this.offer;
    const conditions = {
      k: offers[this.undecided(-1)],
      K: current > 0,
      j: offers[this.undecided(1)],
      J: current + 1 < offers.length,
      g: offers.length > 1,
      '/': offers.length > 1,
      s: hunk && splitHunk(hunk).length > 1,
      e: hunk && subject !== 'deletion',
    };
    return Object.entries(conditions).flatMap(([key, holds]) => (holds ? key : []));
  }

  private async obey(answer: string, offered: readonly string[]): Promise<void> {
    const key = answer.charAt(0).replace(/[YNADQ]/, (letter) => letter.toLowerCase());
    const refusal = REFUSALS.get(key);
    if (refusal && !this.permitted.has(key)) this.dialogue.complain(refusal);
    else if ('yn'.includes(key)) this.decide(key === 'y');
    else if ('adq'.includes(key)) {
      for (const offer of this.offers.slice(this.current)) offer.accepted ??= key === 'a';
      this.current = 0;
      this.quits = key === 'q';
    } else if ('jk'.includes(key)) this.current = this.undecided(key === 'j' ? 1 : -1);
    else if ('JK'.includes(key)) this.current += key === 'J' ? 1 : -1;
    else if (key === 'g') await this.goTo(answer.slice(1).trim());
    else if (key === '/') await this.search(answer.slice(1));
    else if (key === 's') this.split();
    else if (key === 'e') await this.edit();
    else for (const line of keyHelp(this.rules, offered)) this.dialogue.say('help', line);
  }

  private decide(accepted: boolean): void {
    this.offer.accepted = accepted;
    this.current = this.undecided(1);
  }

  private summarize({ hunk, accepted }: OfferedChange, at: number): string {
    const change = hunk?.lines.find(({ sign }) => sign !== ' ');
    const ranges = ` ${hunk ? formatRanges(hunk, true) : '-0,0 +0,0'} `.padEnd(RANGES_WIDTH);
    const summary = (ranges + (change ? change.sign + change.text.replace(/\n$/, '') : '')).slice(0, SUMMARY_WIDTH);
    return `${accepted === undefined ? ' ' : accepted ? '+' : '-'}${`${at + 1}`.padStart(2)}: ${summary}`;
  }

  private async goTo(typed: string): Promise<void> {
    const { offers } = this;
    let answer: string | undefined = typed;
    for (
      let at = Math.max(Number(offers[0]?.subject === 'mode change'), this.current - LIST_PAGE / 2);
      answer === '';
    ) {
      for (const offer of offers.slice(at, at + LIST_PAGE)) this.git.print(this.summarize(offer, at++));
      answer = (
        await this.dialogue.ask(`go to which hunk${at < offers.length ? ' (<ret> to see more)' : ''}? `, false)
      )?.trim();
    }
    if (!/^\d+$/.test(answer ?? '')) this.dialogue.complain(`Invalid number: '${answer ?? ''}'`);
    else if (offers[Number(answer) - 1]) this.current = Number(answer) - 1;
    else this.dialogue.complain(`Sorry, only ${offers.length} hunks available.`);
  }

  private async search(typed: string): Promise<void> {
    const source = typed || (await this.dialogue.ask('search for regex? ', false));
    if (!source) return;
    try {
      const pattern = compilePosixRegex(source, { syntax: 'extended', multiline: true });
      const matches = this.offers.map(
        ({ hunk }) => (hunk?.lines.map(formatHunkLine).join('') ?? '').search(pattern) >= 0,
      );
      const found = [matches.indexOf(true, this.current), matches.indexOf(true)].find((at) => at >= 0);
      if (found === undefined) this.dialogue.complain('No hunk matches the given pattern');
      else this.current = found;
    } catch (error) {
      if (!(error instanceof RegexSyntaxError)) throw error;
      this.dialogue.complain(`Malformed search regexp ${source}: ${error.message}`);
    }
  }

  private split(): void {
    const { hunk, subject } = this.offer;
    const pieces = hunk ? splitHunk(hunk) : [];
    if (pieces.length > 1) {
      const parts = pieces.map((piece) => ({ subject, hunk: piece }));
      this.offers = [...this.offers.slice(0, this.current), ...parts, ...this.offers.slice(this.current + 1)];
    }
    this.dialogue.say('header', `Split into ${pieces.length} hunks.`);
  }

  private async edit(): Promise<void> {
    const { hunk: original, subject } = this.offer;
    if (!original) return this.dialogue.complain(REFUSALS.get('e') as string);
    do {
      const hunk = await editHunk(this.git, original, this.rules);
      if (hunk === 'abandoned') return;
      if (hunk === 'broken') continue;
      const offers = this.offers.with(this.current, { subject, hunk });
      if (!(await this.file.accepts(offers.flatMap((offer) => offer.hunk ?? [])))) continue;
      this.offers = offers;
      return this.decide(true);
    } while (
      await this.dialogue.confirm('Your edited hunk does not apply. Edit again (saying "no" discards!) [y/n]? ')
    );
  }
}
