import { failure } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { isValidRefName } from '../store/refs/names.ts';
import { subjectOf } from './message/message.ts';
import type { Repository } from './repository.ts';

/** The words for the newer and the older state. */
export interface Terms {
  readonly bad: string;
  readonly good: string;
}

export const DEFAULT_TERMS: Terms = { bad: 'bad', good: 'good' };
const NEUTRAL_TERMS: Terms = { bad: 'new', good: 'old' };

const STATE_FILES = 'EXPECTED_REV ANCESTORS_OK LOG NAMES RUN TERMS FIRST_PARENT HEAD START'.split(' ');
const SUBCOMMANDS = 'help start skip next reset visualize view replay log run terms'.split(' ');

/** Each word after a space and in single quotes, as the bisection's files keep them. */
export function quoteWords(words: readonly string[]): string {
  return words.map((word) => ` '${word.replace(/['!]/g, "'\\$&'")}'`).join('');
}

export function unquoteWords(text: string): string[] {
  const words = text.match(/(?:'[^']*'|\\.|[^\s'\\])+/g) ?? [];
  return words.map((word) => word.replace(/'([^']*)'|\\(.)/g, '$1$2'));
}

function checkTerm(term: string, role: keyof Terms): void {
  const opposite = role === 'bad' ? 'good' : 'bad';
  if (!isValidRefName(`refs/bisect/${term}`)) throw failure(`'${term}' is not a valid term`);
  if (SUBCOMMANDS.includes(term)) throw failure(`can't use the builtin command '${term}' as a term`);
  if (term === opposite || term === NEUTRAL_TERMS[opposite])
    throw failure(`can't change the meaning of the term '${term}'`);
}

/** A bisection's refs and files, laid out as real git has them. */
export class Bisection {
  constructor(private readonly repo: Repository) {}

  /** The branch or id that HEAD was on; undefined when no bisection is under way. */
  get origin(): string | undefined {
    return this.repo.readState('BISECT_START')?.trim() || undefined;
  }

  get chosenTerms(): Terms | undefined {
    const [bad, good] = this.repo.readState('BISECT_TERMS')?.split('\n') ?? [];
    return bad && good ? { bad, good } : undefined;
  }

  get terms(): Terms {
    return this.chosenTerms ?? DEFAULT_TERMS;
  }

  get bad(): Oid | undefined {
    return this.repo.refs.resolve(`refs/bisect/${this.terms.bad}`);
  }

  get good(): Oid[] {
    return this.marked(this.terms.good);
  }

  get skipped(): Oid[] {
    return this.marked('skip');
  }

  get paths(): string[] {
    const words = unquoteWords(this.repo.readState('BISECT_NAMES') ?? '');
    return words[0] === '--' ? words.slice(1) : words;
  }

  /** False after `--no-checkout`, when `BISECT_HEAD` moves instead of HEAD. */
  get checksOut(): boolean {
    return !this.repo.hasState('BISECT_HEAD');
  }

  /** The commit being tested. */
  get current(): Oid | undefined {
    return this.repo.refs.resolve('BISECT_HEAD') ?? this.repo.head();
  }

  get expected(): Oid | undefined {
    return this.repo.refs.resolve('BISECT_EXPECTED_REV');
  }

  chooseTerms({ bad, good }: Terms): void {
    if (bad === good) throw failure('please use two different terms');
    checkTerm(bad, 'bad');
    checkTerm(good, 'good');
    this.repo.writeState('BISECT_TERMS', `${bad}\n${good}\n`);
  }

  /** The first verdict given decides between good/bad and old/new. */
  adoptTerm(term: string): void {
    const chosen = this.chosenTerms;
    if (term === 'skip' || term === chosen?.bad || term === chosen?.good) return;
    if (chosen) throw failure(`Invalid command: you're currently in a ${chosen.bad}/${chosen.good} bisect`);
    this.chooseTerms(term === 'new' || term === 'old' ? NEUTRAL_TERMS : DEFAULT_TERMS);
  }

  log(line: string): void {
    this.repo.volume.appendFile(this.repo.statePath('BISECT_LOG'), `${line}\n`);
  }

  /** `[id] subject`. */
  async describe(oid: Oid): Promise<string> {
    return `[${oid}] ${subjectOf(await this.repo.objects.readCommit(oid))}`;
  }

  async mark(term: string, oid: Oid): Promise<void> {
    this.repo.refs.update(`refs/bisect/${term === this.terms.bad ? term : `${term}-${oid}`}`, oid, '');
    this.log(`# ${term}: ${await this.describe(oid)}`);
  }

  clear(): void {
    for (const { name } of this.repo.refs.list('refs/bisect/')) this.repo.refs.delete(name);
    this.repo.removeState(...STATE_FILES.map((name) => `BISECT_${name}`));
  }

  private marked(term: string): Oid[] {
    const refs = this.repo.refs.list('refs/bisect/');
    return refs.filter(({ name }) => name.startsWith(`refs/bisect/${term}-`)).map(({ oid }) => oid);
  }
}
