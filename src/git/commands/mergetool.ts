import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { equalBytes } from '../../text/bytes.ts';
import { readContent } from '../changes/diff/changes.ts';
import { Dialogue } from '../operations/hunks/dialogue.ts';
import { chooseTool, TOOL_OPTIONS, type Tool } from '../operations/tool-choice.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { parsePathspec } from '../repository/pathspec.ts';
import type { Conflict } from '../store/index/index.ts';
import type { FileVersion } from '../store/objects/format.ts';

function describeSides(git: Git, kind: string, path: string, { base, ours, theirs }: Conflict): void {
  const describe = (side: FileVersion | undefined): string =>
    side ? `${base ? 'modified' : 'created'} file` : 'deleted';
  git.print(`\n${kind} merge conflict for '${path}':\n  {local}: ${describe(ours)}\n  {remote}: ${describe(theirs)}`);
}

async function settleDeletion(git: Git, path: string, conflict: Conflict): Promise<boolean> {
  describeSides(git, 'Deleted', path, conflict);
  const kept = conflict.base ? '(m)odified' : '(c)reated';
  const cwd = git.repo.root;
  for (;;) {
    const answer = await new Dialogue(git).ask(`Use ${kept} or (d)eleted file, or (a)bort? `, false);
    if (answer === undefined || /^a/i.test(answer)) return false;
    if (/^[mc]/i.test(answer)) return (await git.runGit(['add', '--', path], { cwd })) === 0;
    if (/^d/i.test(answer)) return (await git.runGit(['rm', '-q', '--', path], { cwd })) === 0;
  }
}

/** Runs the tool with the three versions in files beside the merged one, and gives its exit code. */
async function runTool(git: Git, { command }: Tool, path: string, { base, ours, theirs }: Conflict): Promise<number> {
  const { repo, volume } = git;
  const variables: Record<string, string> = {};
  try {
    for (const [role, version] of Object.entries({ BASE: base, LOCAL: ours, REMOTE: theirs })) {
      // Git puts its process id in the name; the blob's id keeps it as unlikely to be taken.
      const name = `./${path.replace(/(\.[^./]*)?$/, `_${role}_${version?.oid.slice(0, 7) ?? 'none'}$1`)}`;
      variables[role] = name;
      volume.writeFile(repo.workPath(name), await readContent(repo, version));
    }
    return await git.runShell(command, [], { variables: { ...variables, MERGED: path } });
  } finally {
    for (const name of Object.values(variables)) volume.removeTree(repo.workPath(name));
  }
}

async function settleContent(
  git: Git,
  options: ParsedOptions,
  tool: Tool,
  path: string,
  conflict: Conflict,
): Promise<boolean> {
  const { repo, volume, config } = git;
  const dialogue = new Dialogue(git);
  describeSides(git, 'Normal', path, conflict);
  if (options.flag('noPrompt') === undefined ? config.getBoolean('mergetool.prompt') : !options.has('noPrompt')) {
    if ((await dialogue.ask(`Hit return to start merge resolution tool (${tool.name}): `, false)) === undefined)
      return false;
  }
  const file = repo.workPath(path);
  const original = volume.readFile(file);
  let settled = (await runTool(git, tool, path, conflict)) === 0;
  if (!config.getBoolean(`mergetool.${tool.name}.trustExitCode`)) {
    settled = !equalBytes(original, volume.readFile(file));
    if (!settled) git.print(`${path} seems unchanged.`);
    settled ||= (await dialogue.confirm('Was the merge successful [y/n]? ')) === true;
  }
  if (!settled) {
    git.tell(`merge of ${path} failed`);
    volume.writeFile(file, original);
    return false;
  }
  if (config.getBoolean('mergetool.keepBackup') !== false) volume.writeFile(`${file}.orig`, original);
  return (await git.runGit(['add', '--', path], { cwd: repo.root })) === 0;
}

export default defineGitCommand({
  summary: 'Resolve each conflict with the command in mergetool.<tool>.cmd',
  usage: ['git mergetool [--tool=<tool>] [-y | --no-prompt | --prompt] [<file>...]'],
  needs: 'work-tree',
  options: TOOL_OPTIONS,
  lacking: '--tool-help -g --gui -O',
  operands: ['path'],
  async run(git, options) {
    const index = await git.repo.readIndex();
    const pathspec = parsePathspec(git.repo, options.operands, { fromHere: true });
    const paths = index.unmergedPaths().filter((path) => pathspec.matches(path));
    if (!paths.length) return git.print('No files need merging');
    const tool = chooseTool(git, 'merge', options);
    git.print(`Merging:\n${paths.join('\n')}`);
    for (const path of paths) {
      const conflict = index.conflict(path) ?? {};
      const settling =
        conflict.ours && conflict.theirs
          ? settleContent(git, options, tool, path, conflict)
          : settleDeletion(git, path, conflict);
      if (await settling) continue;
      const goesOn =
        path !== paths.at(-1) && (await new Dialogue(git).confirm('Continue merging other unresolved paths [y/n]? '));
      if (!goesOn) throw new CommandFailure('');
    }
  },
});
