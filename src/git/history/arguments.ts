import type { CommandFailure } from '../../shell/command.ts';
import type { GivenOption, ParsedOptions } from '../../shell/options.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { mergeBases } from './ancestry.ts';
import { failOnMisspeltPath } from './misspelling.ts';
import { type NamedObject, peelToCommit, resolveObject, resolveRevision } from './resolve.ts';
import type { WalkOptions } from './walk.ts';

/** One object that the command line names. It is not peeled, and need not be a commit. */
export interface Revision extends NamedObject {
  /** As typed, without `^` or dots; an id for a merge base. */
  readonly name: string;
  /** `^A`, the `A` of `A..B`, or a merge base of `A...B`. */
  readonly excluded: boolean;
  /** Its part in `A...B`, which gives the bases, then A, then B. */
  readonly symmetric?: 'base' | 'left' | 'right';
}

export interface SplitArguments {
  readonly revisions: Revision[];
  /** As typed, for `parsePathspec`. */
  readonly paths: string[];
}

const SEPARATOR_ADVICE = `Use '--' to separate paths from revisions, like this:
'git <command> [<revision>...] -- [<file>...]'`;

function unknownRevisionOrPath(word: string): CommandFailure {
  return fatal(`ambiguous argument '${word}': unknown revision or path not in the working tree.\n${SEPARATOR_ADVICE}`);
}

function namesFile(git: Git, word: string): boolean {
  const [, magic, path = ''] = /^(:[/!^])?(.*)$/s.exec(word) ?? [];
  if (path === '') return magic !== undefined;
  const absolute = magic === ':/' && git.repo.workTree ? git.repo.workPath(path) : git.resolvePath(path);
  return git.volume.findLink(absolute) !== undefined;
}

/** Without `--`, a word taken for a revision must not be a file as well. */
export function verifyNotPath(git: Git, word: string): void {
  if (!git.repo.workTree || !namesFile(git, word)) return;
  throw fatal(`ambiguous argument '${word}': both revision and filename\n${SEPARATOR_ADVICE}`);
}

/** Without `--`, a word taken for a path must exist or be a pattern. The first such word could be a bad revision. */
export async function verifyPath(git: Git, word: string, couldBeRevision: boolean): Promise<void> {
  if (word.startsWith('-')) throw fatal(`option '${word}' must come before non-option arguments`);
  if (/^:\(|[*?[]/.test(word.replace(/\\./gs, '')) || namesFile(git, word)) return;
  if (!couldBeRevision) {
    const advice = "Use 'git <command> -- <path>...' to specify paths that do not exist locally.";
    throw fatal(`${word}: no such path in the working tree.\n${advice}`);
  }
  if (!/^:[^a-z0-9]/i.test(word)) {
    // Git looks the name up once more here, and so repeats any error about an object's type.
    await resolveRevision(git, word, { quiet: true });
    await failOnMisspeltPath(git, word);
  }
  throw unknownRevisionOrPath(word);
}

async function parseRange(git: Git, word: string): Promise<Revision[] | undefined> {
  const [, from, dots, to] = /^(.*?)(\.\.\.?)(.*)$/s.exec(word) ?? [];
  if (!dots || word === '..') return undefined;
  const [leftName, rightName] = [from || 'HEAD', to || 'HEAD'];
  const left = await resolveObject(git, leftName, { prefer: 'commit' });
  const right = left && (await resolveObject(git, rightName, { prefer: 'commit' }));
  if (!left || !right) return undefined;
  const { objects } = git.repo;
  const invalid = fatal(`Invalid ${dots === '..' ? 'revision range' : 'symmetric difference expression'} ${word}`);
  if (!objects.has(left.oid) || !objects.has(right.oid)) throw invalid;
  const start = { ...left, name: leftName, excluded: dots === '..' };
  const end = { ...right, name: rightName, excluded: false };
  if (dots === '..') return [start, end];
  const [a, b] = [await peelToCommit(git, left.oid), await peelToCommit(git, right.oid)];
  if (!a || !b) throw invalid;
  const bases = await mergeBases(git.repo, a, b);
  return [
    ...bases.map((oid): Revision => ({ oid, name: oid, excluded: true, symmetric: 'base' })),
    { ...start, symmetric: 'left' },
    { ...end, symmetric: 'right' },
  ];
}

/** `A^@` is the parents, `A^!` the commit without them, and `A^-2` the commit without its second. */
async function parseParentShorthand(git: Git, name: string, mark: string): Promise<Revision[] | undefined> {
  const oid = await resolveRevision(git, name, { prefer: 'commit' });
  const commit = oid && (await git.repo.objects.peel(oid, 'commit'));
  if (!commit) return undefined;
  const { parents } = await git.repo.objects.readCommit(commit);
  const number = mark.startsWith('-') ? Number(mark.slice(1) || 1) : undefined;
  if (number !== undefined && !parents[number - 1]) return undefined;
  const chosen = number ? parents.slice(number - 1, number) : parents;
  const revisions = chosen.map((parent) => ({ oid: parent, name, excluded: mark !== '@' }));
  return mark === '@' ? revisions : [...revisions, { oid, name, excluded: false }];
}

export function negate(revisions: readonly Revision[]): Revision[] {
  return revisions.map((revision) => ({ ...revision, excluded: !revision.excluded }));
}

/** What one word stands for: `A`, `^A`, `A..B`, `A...B`, `A^@`, `A^!` or `A^-`. Undefined when it is none of them. */
export async function parseRevisionWord(git: Git, word: string): Promise<Revision[] | undefined> {
  const range = await parseRange(git, word);
  if (range) return range;
  const [, caret, name = '', mark] = /^(\^?)(.*?)(?:\^([@!]|-\d*))?$/s.exec(word) ?? [];
  const object = mark ? undefined : await resolveObject(git, name, { prefer: 'commit' });
  const revisions = mark
    ? await parseParentShorthand(git, name, mark)
    : object && [{ ...object, name, excluded: false }];
  return revisions && caret ? negate(revisions) : revisions;
}

/** As it was most likely typed. */
function spell({ flag, value }: GivenOption): string {
  if (flag === '-<n>') return `-${value}`;
  return value !== undefined && flag.startsWith('--') ? `${flag}=${value}` : flag;
}

/** Sorts operands into revisions and paths as `git log` and `git diff` do; `byOperand` has each operand's revisions. */
export async function splitRevisionsAndPaths(
  git: Git,
  {
    operands,
    separator,
    given = [],
  }: Pick<ParsedOptions, 'operands' | 'separator'> & Partial<Pick<ParsedOptions, 'given'>>,
): Promise<SplitArguments & { byOperand: Revision[][] }> {
  const byOperand: Revision[][] = [];
  for (const word of operands.slice(0, separator)) {
    const revisions = await parseRevisionWord(git, word);
    if (!revisions && (separator !== undefined || word.startsWith('^'))) throw fatal(`bad revision '${word}'`);
    if (!revisions) break;
    if (separator === undefined) verifyNotPath(git, word.replace(/^\^/, ''));
    const missing = revisions.find(({ oid }) => !git.repo.objects.has(oid));
    if (missing) throw fatal(`bad object ${missing.name}`);
    byOperand.push(revisions);
  }
  const paths = operands.slice(byOperand.length);
  const lateOptions = given.filter(({ position }) => position > byOperand.length).map(spell);
  const unmarked = separator === undefined ? [...paths, ...lateOptions] : [];
  for (const [i, word] of unmarked.entries()) await verifyPath(git, word, i === 0);
  return { revisions: byOperand.flat(), paths, byOperand };
}

/** The commits that the revisions name, for a walk; trees and blobs are passed over. */
export async function walkTipsOf(
  { repo }: Pick<Git, 'repo'>,
  revisions: readonly Revision[],
): Promise<Required<Pick<WalkOptions, 'include' | 'exclude' | 'left' | 'sources'>>> {
  const tips = { include: [] as Oid[], exclude: [] as Oid[], left: [] as Oid[], sources: new Map<Oid, string>() };
  for (const { oid, name, excluded, symmetric } of revisions) {
    const commit = await repo.objects.peel(oid, 'commit');
    if (!commit) continue;
    (excluded ? tips.exclude : tips.include).push(commit);
    if (symmetric === 'left') tips.left.push(commit);
    if (!tips.sources.has(commit)) tips.sources.set(commit, name);
  }
  return tips;
}
