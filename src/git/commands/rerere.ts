import { formatHunkHeader, formatHunkLine, groupHunks, hunkLines } from '../../diff/hunks.ts';
import { diffLines } from '../../diff/lines.ts';
import { splitKeepingEnds } from '../../text/lines.ts';
import {
  forgetResolution,
  hasMarkers,
  imagePath,
  readWaiting,
  recordAndReuse,
} from '../operations/rerere/resolutions.ts';
import { reusesResolutions } from '../operations/rerere/trigger.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { parsePathspec } from '../repository/pathspec.ts';
import { notInPlayground } from '../store/failure.ts';

async function status(git: Git): Promise<void> {
  for (const path of readWaiting(git.repo).keys()) git.print(path);
}

async function remaining(git: Git): Promise<void> {
  const index = await git.repo.readIndex();
  const waiting = readWaiting(git.repo);
  for (const path of index.unmergedPaths()) if (waiting.has(path) || !hasMarkers(index, path)) git.print(path);
}

async function diff(git: Git): Promise<void> {
  const { repo } = git;
  const linesOf = (path: string): string[] => splitKeepingEnds(git.volume.findText(path) ?? '');
  for (const [path, variant] of readWaiting(repo)) {
    const [before, after] = [linesOf(imagePath(repo, variant, 'preimage')), linesOf(repo.workPath(path))];
    git.print(`--- a/${path}\n+++ b/${path}`);
    const edits = diffLines(before, after, { indentHeuristic: false });
    for (const hunk of groupHunks(edits, before.length, { context: 3 })) {
      git.stdout.write(`${formatHunkHeader(hunk)}\n${hunkLines(hunk, before, after).map(formatHunkLine).join('')}`);
    }
  }
}

async function clear({ repo, volume }: Git): Promise<void> {
  for (const variant of readWaiting(repo).values()) {
    if (!volume.isFile(imagePath(repo, variant, 'postimage'))) volume.removeTree(imagePath(repo, variant, 'preimage'));
  }
  repo.removeState('MERGE_RR');
}

async function forget(git: Git, paths: readonly string[]): Promise<void> {
  if (!paths.length) git.warn("'git rerere forget' without paths is deprecated");
  const pathspec = parsePathspec(git.repo, paths);
  const index = await git.repo.readIndex();
  for (const path of index.paths().filter((one) => pathspec.matches(one))) {
    index.unresolve(path);
    if (hasMarkers(index, path)) await forgetResolution(git, index, path);
  }
}

const VERBS = new Map(Object.entries({ status, remaining, diff, clear, forget }));

export default defineGitCommand({
  summary: 'Record how conflicts were resolved, and resolve them so again (needs rerere.enabled)',
  usage: ['git rerere [clear | forget <pathspec>... | diff | status | remaining]'],
  needs: 'work-tree',
  options: { stages: ['--rerere-autoupdate', 'stage the files that are resolved as before'] },
  operands: ['path'],
  async run(git, options) {
    const [name, ...paths] = options.operands;
    if (name === 'gc') throw notInPlayground('git rerere gc');
    const verb = name === undefined ? () => recordAndReuse(git, options.flag('stages')) : VERBS.get(name);
    if (!verb) throw new UsageError();
    if (reusesResolutions(git.repo)) await verb(git, paths);
  },
});
