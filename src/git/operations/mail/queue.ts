import { singleQuote } from '../../../text/escapes.ts';
import type { Repository } from '../../repository/repository.ts';
import type { ReadingRules } from './read.ts';

export const AM_FOLDER = 'rebase-apply';

export interface AmSettings extends ReadingRules {
  readonly threeWay: boolean;
  readonly quiet: boolean;
  readonly signsOff: boolean;
  /** Passed on to `git apply`. */
  readonly applyArgs: readonly string[];
}

const KEEP_CODES = { all: 't', 'non-patch': 'b' } as const;
const FLAG_FILES = {
  threeWay: 'threeway',
  quiet: 'quiet',
  signsOff: 'sign',
  scissors: 'scissors',
  addsMessageId: 'messageid',
} as const;

export const mailName = (number: number): string => `${number}`.padStart(4, '0');

/** The mails that `git am` has yet to apply, kept in real git's state files. */
export class MailQueue {
  constructor(private readonly repo: Repository) {}

  get exists(): boolean {
    return this.has('next') && this.has('last');
  }

  get next(): number {
    return Number(this.read('next'));
  }

  get last(): number {
    return Number(this.read('last'));
  }

  get settings(): AmSettings {
    const isOn = (key: keyof typeof FLAG_FILES): boolean => this.read(FLAG_FILES[key]).trim() === 't';
    const words = this.read('apply-opt').match(/'(?:'\\''|[^'])*'/g) ?? [];
    return {
      threeWay: isOn('threeWay'),
      quiet: isOn('quiet'),
      signsOff: isOn('signsOff'),
      scissors: isOn('scissors'),
      addsMessageId: isOn('addsMessageId'),
      keeps: (['all', 'non-patch'] as const).find((kind) => KEEP_CODES[kind] === this.read('keep').trim()),
      applyArgs: words.map((word) => word.slice(1, -1).replaceAll("'\\''", "'")),
    };
  }

  create(mails: readonly string[], settings: AmSettings): void {
    for (const [i, mail] of mails.entries()) this.write(mailName(i + 1), mail);
    for (const [key, file] of Object.entries(FLAG_FILES))
      this.write(file, settings[key as keyof typeof FLAG_FILES] ? 't\n' : 'f\n');
    this.write('keep', `${settings.keeps ? KEEP_CODES[settings.keeps] : 'f'}\n`);
    this.write('apply-opt', settings.applyArgs.map((word) => ` ${singleQuote(word)}`).join(''));
    this.write('utf8', 't\n');
    for (const file of ['quoted-cr', 'applying']) this.write(file, '');
    this.write('last', `${mails.length}\n`);
    this.moveTo(1);
  }

  /** Notes where HEAD is, so that `--abort` can tell whether the user has moved it since. */
  moveTo(number: number): void {
    this.remove('author-script', 'final-commit');
    this.write('abort-safety', `${this.repo.head() ?? ''}\n`);
    this.write('next', `${number}\n`);
  }

  pathOf(name: string): string {
    return this.repo.statePath(`${AM_FOLDER}/${name}`);
  }

  has(name: string): boolean {
    return this.repo.hasState(`${AM_FOLDER}/${name}`);
  }

  read(name: string): string {
    return this.repo.readState(`${AM_FOLDER}/${name}`) ?? '';
  }

  write(name: string, text: string): void {
    this.repo.writeState(`${AM_FOLDER}/${name}`, text);
  }

  remove(...names: string[]): void {
    this.repo.removeState(...names.map((name) => `${AM_FOLDER}/${name}`));
  }

  destroy(): void {
    this.repo.removeState(AM_FOLDER);
  }
}
