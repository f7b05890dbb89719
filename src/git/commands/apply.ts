import { attempt, FsError } from '../../fs/errors.ts';
import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { Application, type ApplyOptions } from '../changes/patch/apply.ts';
import { MATCHING_OPTIONS, readCount, selectPatches } from '../changes/patch/options.ts';
import { type FilePatch, reversePatch } from '../changes/patch/parse.ts';
import { WhitespacePolicy } from '../changes/patch/whitespace-policy.ts';
import { formatPatchCounts, formatPatchStat, formatPatchSummary } from '../print/diff/describe-patch.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { quotePath } from '../repository/quote.ts';
import { failure } from '../store/failure.ts';
import { Index } from '../store/index/index.ts';

const OPTIONS = {
  check: ['--check', 'only see whether the patch applies'],
  stat: ['--stat', 'only chart what the patch changes'],
  numstat: ['--numstat', 'only count the lines it adds and deletes'],
  summary: ['--summary', 'only list its creations, deletions and renames'],
  apply: ['--apply', 'apply it as well, with the four options above'],
  index: ['--index', 'apply it to the index and the working tree'],
  cached: ['--cached', 'apply it to the index alone'],
  intentToAdd: ['-N, --intent-to-add', 'mark new files as git add -N does'],
  threeWay: ['-3, --3way', 'merge, with conflict markers where it must'],
  reverse: ['-R, --reverse', 'undo the patch'],
  ...MATCHING_OPTIONS,
  unidiffZero: ['--unidiff-zero', 'accept a patch made with -U0'],
  recount: ['--recount', 'do not trust the line counts in hunk headers'],
  allowEmpty: ['--allow-empty', 'accept input that holds no patch'],
  binary: ['--binary, --allow-binary-replacement', 'apply binary patches (the default)'],
  nul: ['-z', 'end the names of --numstat with NUL'],
  verbose: ['-v, --verbose', 'report progress'],
  quiet: ['-q, --quiet', 'report nothing'],
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

function readApplyOptions(
  git: Git,
  options: Options,
  writes: boolean,
): ApplyOptions & { whitespace: WhitespacePolicy } {
  const [threeWay, reject] = [options.has('threeWay'), options.has('reject')];
  if (threeWay && reject) throw failure("options '--reject' and '--3way' cannot be used together", 128);
  for (const [key, flag] of [
    ['threeWay', '--3way'],
    ['index', '--index'],
    ['cached', '--cached'],
  ] as const) {
    if (options.has(key) && !git.findRepo()) throw failure(`'${flag}' outside a repository`, 128);
  }
  const action = options.value('whitespace') ?? git.config.get('apply.whitespace') ?? (writes ? 'warn' : 'nowarn');
  const silent = options.last('quiet', 'verbose') === 'quiet';
  return {
    target: options.has('cached') ? 'index' : options.has('index') || threeWay ? 'both' : 'work-tree',
    verbosity: silent ? 'silent' : options.has('verbose') || reject ? 'verbose' : undefined,
    threeWay,
    reject,
    intentToAdd: options.has('intentToAdd') && !!git.findRepo(),
    minimumContext: readCount(options, 'context'),
    unidiffZero: options.has('unidiffZero'),
    ignoresWhitespace: options.flag('ignoreWhitespace') ?? git.config.get('apply.ignoreWhitespace') === 'change',
    whitespace: new WhitespacePolicy(git, action, silent),
  };
}

async function readPatches(git: Git, options: Options, name: string): Promise<FilePatch[]> {
  const text = name === '-' ? await git.stdin.readText() : attempt(() => git.volume.readText(git.resolvePath(name)));
  if (text instanceof FsError) {
    if (text.code === 'EISDIR') throw failure(`failed to read patch: ${text.message}`, 128);
    throw failure(`can't open patch '${name}': ${text.message}`, 128);
  }
  const { selected, skipped } = selectPatches(git, options, text, options.has('recount'));
  if (selected.length + skipped.length === 0 && !options.has('allowEmpty')) {
    throw failure('No valid patches in input (allow with "--allow-empty")', 128);
  }
  if (options.has('verbose')) for (const { path } of skipped) git.tell(`Skipped patch '${path}'.`);
  return options.has('reverse') ? selected.map(reversePatch).reverse() : selected;
}

function describe(git: Git, options: Options, patches: readonly FilePatch[], seen: readonly FilePatch[]): string {
  const quote = (path: string): string => quotePath(git.config, path);
  const counts = (patch: FilePatch): string =>
    `${formatPatchCounts(patch)}\t${options.has('nul') ? `${patch.path}\0` : `${quote(patch.path)}\n`}`;
  return (
    (options.has('stat') ? formatPatchStat(patches, seen, quote) : '') +
    (options.has('numstat') ? patches.map(counts).join('') : '') +
    (options.has('summary') ? patches.map(formatPatchSummary).join('') : '')
  );
}

export default defineGitCommand({
  summary: 'Apply a patch to files, without making a commit',
  usage: ['git apply [<options>] [<patch>...]'],
  needs: 'nothing',
  options: OPTIONS,
  lacking: '--no-add --unsafe-paths --build-fake-ancestor --allow-overlap --inaccurate-eof',
  operands: ['path'],
  async run(git, options) {
    const writes = options.has('apply') || !options.last('check', 'stat', 'numstat', 'summary');
    const applyOptions = readApplyOptions(git, options, writes);
    const { whitespace, target, reject, intentToAdd } = applyOptions;
    const repo = git.findRepo();
    const index = (await repo?.readIndex()) ?? new Index();
    const updatesIndex = writes && (target !== 'work-tree' || intentToAdd);
    if (updatesIndex) repo?.checkIndexUnlocked();
    let seen: FilePatch[] = [];
    let isClean = true;
    for (const name of options.operands.length ? options.operands : ['-']) {
      whitespace.source = name === '-' ? '<stdin>' : (repo?.prefix ?? '') + name;
      const patches = (await readPatches(git, options, name)).map((patch) => whitespace.inspect(patch));
      const application = new Application(git, index, applyOptions);
      const checks = (writes && !whitespace.forbids) || options.has('check');
      if (checks && !(await application.check(patches)) && !reject) throw new CommandFailure('');
      if (writes && !whitespace.forbids && !(await application.write())) isClean = false;
      if (reject && !isClean) return 1;
      if (updatesIndex && !whitespace.forbids) await repo?.writeIndex(index);
      seen = seen.concat(patches);
      git.stdout.write(describe(git, options, patches, seen));
    }
    whitespace.conclude();
    return Number(!isClean);
  },
});
