import { findWorkNode } from '../changes/worktree/files.ts';
import { checkReachable } from '../changes/worktree/stage.ts';
import { defineGitCommand } from '../repository/command.ts';
import { type IgnoreRule, IgnoreRules } from '../repository/ignore.ts';
import type { Git } from '../repository/invocation.ts';
import { parsePathspec } from '../repository/pathspec.ts';
import { splitPathList } from '../repository/pathspec-options.ts';
import { quotePath } from '../repository/quote.ts';
import { fatal } from '../store/failure.ts';
import { Index } from '../store/index/index.ts';

function formatMatch(git: Git, name: string, rule: IgnoreRule | undefined, verbose: boolean, nul: boolean): string {
  const { source = '', line = '', text = '' } = rule ?? {};
  if (nul) return `${verbose ? `${source}\0${line}\0${text}\0` : ''}${name}\0`;
  return `${verbose ? `${quotePath(git.config, source)}:${line}:${text}\t` : ''}${quotePath(git.config, name)}\n`;
}

export default defineGitCommand({
  summary: 'Say which paths are ignored, and by which rule',
  usage: ['git check-ignore [<options>] <pathname>...', 'git check-ignore [<options>] --stdin'],
  needs: 'work-tree',
  options: {
    verbose: ['-v, --verbose', 'show the file, line and pattern that decide'],
    nonMatching: ['-n, --non-matching', 'with -v, also show paths that no rule matches'],
    quiet: ['-q, --quiet', 'only set the exit code'],
    noIndex: ['--no-index', 'check tracked files too'],
    stdin: ['--stdin', 'read the paths from stdin'],
    nul: ['-z', 'with --stdin, records end in NUL'],
  },
  operands: ['path'],
  async run(git, options) {
    const { repo } = git;
    const { operands } = options;
    const [verbose, quiet, nul] = [options.has('verbose'), options.has('quiet'), options.has('nul')];
    if (options.has('stdin') && operands.length) throw fatal('cannot specify pathnames with --stdin');
    if (!options.has('stdin') && nul) throw fatal('-z only makes sense with --stdin');
    if (!options.has('stdin') && operands.length === 0) throw fatal('no path specified');
    if (quiet && operands.length > 1) throw fatal('--quiet is only valid with a single pathname');
    if (quiet && verbose) throw fatal('cannot have both --quiet and --verbose');
    if (options.has('nonMatching') && !verbose) throw fatal('--non-matching is only valid with --verbose');

    const index = options.has('noIndex') ? new Index() : await repo.readIndex();
    const pathspec = parsePathspec(repo, operands.length ? operands : splitPathList(await git.stdin.readText(), nul));
    checkReachable(repo, index, pathspec);
    const untracked = new Set(pathspec.unmatched(index.paths()));
    const rules = new IgnoreRules(repo);
    let matched = false;
    for (const item of pathspec.items) {
      const isFolder = findWorkNode(repo, item.path)?.kind === 'directory';
      const deciding = untracked.has(item) ? rules.ruleFor(item.path, isFolder) : undefined;
      const rule = verbose || deciding?.ignores ? deciding : undefined;
      matched ||= rule !== undefined;
      if (!quiet && (rule || options.has('nonMatching'))) {
        git.stdout.write(formatMatch(git, item.original, rule, verbose, nul));
      }
    }
    return matched ? 0 : 1;
  },
});
