import { isWithin, joinPath, normalizePath, relativePath } from '../../fs/path.ts';
import { CommandFailure } from '../../shell/command.ts';
import { type GivenOption, OptionError, parseOptions } from '../../shell/options.ts';
import { parseRevisionWord, type Revision, verifyPath } from '../history/arguments.ts';
import { expandBranchName } from '../history/names.ts';
import { REF_SET_OPTIONS, RefSets } from '../history/ref-sets.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal, notInPlayground } from '../store/failure.ts';

const OPTIONS = {
  verify: ['--verify', 'insist on exactly one valid revision'],
  quiet: ['-q, --quiet', 'with --verify, fail without a message'],
  short: ['--short[=<length>]', 'print one revision as a short id'],
  abbrevRef: ['--abbrev-ref[=<mode>]', 'print the short name of a ref'],
  fullName: ['--symbolic-full-name', 'print the full name of a ref'],
  symbolic: ['--symbolic', 'print names as typed rather than ids'],
  default: ['--default <rev>', 'use this if no revision is given'],
  revsOnly: ['--revs-only', 'drop the words that are not revisions'],
  endOfOptions: ['--end-of-options', 'take no later word for an option'],
  ...REF_SET_OPTIONS,
  topLevel: ['--show-toplevel', 'print the top of the work tree'],
  prefix: ['--show-prefix', 'print the way from the top to here'],
  cdUp: ['--show-cdup', 'print the way from here to the top'],
  gitDir: ['--git-dir', 'print where the git folder is'],
  absoluteGitDir: ['--absolute-git-dir', 'the same, always as an absolute path'],
  commonDir: ['--git-common-dir', 'print the git folder that all work trees share'],
  gitPath: ['--git-path <path>', 'print where a file of the git folder is'],
  pathFormat: ['--path-format <style>', 'print later paths "absolute" or "relative"'],
  insideWorkTree: ['--is-inside-work-tree', 'say whether this is inside the work tree'],
  insideGitDir: ['--is-inside-git-dir', 'say whether this is inside the git folder'],
  bare: ['--is-bare-repository', 'say whether the repository is bare'],
  shallow: ['--is-shallow-repository', 'say whether history is cut short'],
  objectFormat: ['--show-object-format[=<use>]', 'print the hash that names objects'],
  disambiguate: ['--disambiguate <prefix>', 'list the objects whose ids start so'],
} as const;
type Key = keyof typeof OPTIONS;

const LACKING = `--parseopt --sq-quote --sq --prefix --flags --no-flags --no-revs --since --after --until --before --bisect
  --local-env-vars --resolve-git-dir --shared-index-path --show-superproject-working-tree --exclude-hidden`;
const SHARED_FILES = /^(objects|refs|logs\/refs|hooks|info|config|packed-refs|worktrees|shallow)(\/|$)/;

/** Undefined for a flag that `rev-parse` does not know, which it passes on for another command. */
function readOption(word: string, takeNext: () => string | undefined): GivenOption<Key> | undefined {
  const parse = (...words: string[]): GivenOption<Key> | undefined =>
    parseOptions(OPTIONS, words, { exactNames: true, lacking: LACKING }).given[0];
  try {
    return parse(word);
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    if (error.problem === 'lacking') throw notInPlayground(`git rev-parse ${error.flag}`);
    if (error.problem !== 'missing-value') return undefined;
    const value = takeNext();
    if (value === undefined) throw fatal(`${word} requires an argument`);
    return parse(word, value);
  }
}

/** Each word is answered in turn, by the options that came before it. */
class RevParse {
  private readonly settings = new Map<Key, string | undefined>();
  private naming: Key | undefined;
  private readonly refSets: RefSets;
  private readonly verified: Revision[] = [];
  private printedRevision = false;

  constructor(private readonly git: Git) {
    this.refSets = new RefSets(git.repo);
  }

  private get verifies(): boolean {
    return this.settings.has('verify') || this.settings.has('short');
  }

  async run(args: readonly string[]): Promise<void> {
    const words = [...args];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
      if (word !== '--' && word.startsWith('-') && !this.settings.has('endOfOptions')) {
        this.takeOption(word, () => words.shift());
      } else if (word === '--' || !(await this.takeRevision(word, args.includes('--')))) {
        await this.echoPaths(word, words.splice(0));
      }
    }
    const fallback = this.settings.get('default');
    if (fallback && !this.printedRevision && this.verified.length === 0) await this.takeRevision(fallback, false);
    if (!this.verifies) return;
    const [only, another] = this.verified;
    if (!only || another) throw this.noSingleRevision();
    this.printRevision(only);
  }

  private noSingleRevision(): CommandFailure {
    return this.settings.has('quiet') ? new CommandFailure('') : fatal('Needed a single revision');
  }

  private async echoPaths(first: string, rest: readonly string[]): Promise<void> {
    if (this.verifies || this.settings.has('revsOnly')) return;
    for (const [i, word] of [first, ...rest].entries()) {
      this.git.print(word);
      if (first !== '--') await verifyPath(this.git, word, i === 0);
    }
  }

  private takeOption(word: string, takeNext: () => string | undefined): void {
    const option = readOption(word, takeNext);
    if (!option && this.verifies) throw this.noSingleRevision();
    if (!option || (option.key === 'endOfOptions' && !this.verifies)) this.git.print(word);
    if (!option) return;
    const { key, value } = option;
    this.settings.set(key, value);
    if (key === 'symbolic' || key === 'fullName') this.naming = key;
    for (const revision of this.refSets.take(key, value) ?? []) this.printRevision(revision);
    for (const line of [this.answer(key, value ?? '') ?? []].flat()) this.git.print(`${line}`);
  }

  private answer(key: Key, value: string): string | string[] | boolean | undefined {
    const { repo, cwd, env } = this.git;
    const inWorkTree = repo.workTree !== undefined && isWithin(repo.workTree, cwd);
    const fromHere = (path: string): string => this.formatPath(path, repo.displayPath(path) !== path);
    switch (key) {
      case 'topLevel':
        return this.formatPath(repo.root, false);
      case 'prefix':
        return repo.prefix;
      case 'cdUp':
        return inWorkTree ? repo.prefix.replace(/[^/]+/g, '..') : repo.workTree;
      case 'gitDir':
        return env.get('GIT_DIR') ?? (repo.prefix ? this.formatPath(repo.gitDir, false) : fromHere(repo.gitDir));
      case 'absoluteGitDir':
        return repo.gitDir;
      case 'commonDir':
        return fromHere(repo.commonDir);
      case 'gitPath': {
        const hooks = /^hooks(\/|$)/.test(value) ? repo.config.getPath('core.hooksPath') : undefined;
        if (hooks !== undefined) return hooks + value.slice('hooks'.length);
        return fromHere(normalizePath(joinPath(SHARED_FILES.test(value) ? repo.commonDir : repo.gitDir, value)));
      }
      case 'insideWorkTree':
        return inWorkTree;
      case 'insideGitDir':
        return isWithin(repo.gitDir, cwd);
      case 'bare':
        return repo.isBare;
      case 'shallow':
        return repo.volume.isFile(`${repo.commonDir}/shallow`);
      case 'objectFormat':
        return 'sha1';
      case 'disambiguate':
        return value.length < 4 ? [] : repo.objects.idsStartingWith(value.toLowerCase());
      default:
        return undefined;
    }
  }

  private formatPath(path: string, relativeByDefault: boolean): string {
    const style = this.settings.get('pathFormat');
    const isRelative = style ? style === 'relative' : relativeByDefault;
    return isRelative ? relativePath(this.git.cwd, path) || (style ? './' : '.') : path;
  }

  /** False when the word is not a revision, and so begins the paths. */
  private async takeRevision(word: string, mustBeRevision: boolean): Promise<boolean> {
    const isCompound = /\.\.|\^([@!]|-\d*)$/.test(word);
    const several = isCompound ? await parseRevisionWord(this.git, word) : undefined;
    const name = word.replace(/^\^/, '');
    const oid = several ? undefined : await resolveRevision(this.git, name, { quiet: this.settings.has('quiet') });
    const single = oid ? [{ oid, name, excluded: name !== word }] : [];
    // Git prints the commits to include first, the right of a range before its left.
    const included = several?.filter(({ excluded }) => !excluded) ?? [];
    const excluded = several?.filter((revision) => revision.excluded) ?? [];
    const ordered = [...(word.endsWith('^@') ? included : included.reverse()), ...excluded];
    for (const revision of this.verifies ? ordered : [...ordered, ...single]) this.printRevision(revision);
    if (this.verifies) this.verified.push(...single);
    if (several || oid) return true;
    if (this.verifies) throw this.noSingleRevision();
    if (mustBeRevision) throw fatal(`bad revision '${word}'`);
    return false;
  }

  private printRevision({ oid, name, excluded }: Revision): void {
    const { git, settings } = this;
    const print = (text: string): void => git.print((excluded === this.refSets.negated ? '' : '^') + text);
    this.printedRevision = true;
    if (settings.has('abbrevRef') || this.naming === 'fullName') {
      const { refs } = git.repo;
      const [ref, rival] = refs.expand(expandBranchName(git.repo, name));
      if (rival) git.error(`refname '${name}' is ambiguous`);
      else if (ref) print(settings.has('abbrevRef') ? refs.shorten(refs.follow(ref.name)) : refs.follow(ref.name));
    } else if (this.naming) print(name);
    else if (!settings.has('short')) print(oid);
    else {
      const length = settings.get('short');
      print(git.repo.abbreviate(oid, length === undefined ? undefined : Math.max(4, Number.parseInt(length, 10) || 0)));
    }
  }
}

export default defineGitCommand({
  summary: 'Turn names into ids, and answer questions about the repository',
  usage: ['git rev-parse [<options>] <revision>...'],
  needs: 'repository',
  options: OPTIONS,
  lacking: LACKING,
  operands: ['revision'],
  parsesOwnArguments: true,
  run: (git, _, args) => new RevParse(git).run(args),
});
