import { basename } from '../../fs/path.ts';
import { NULL_DEVICE } from '../../fs/volume.ts';
import { ParsedOptions } from '../../shell/options.ts';
import { type DiffFile, type FileChange, readContent } from '../changes/diff/changes.ts';
import { selectChanges } from '../changes/diff/select.ts';
import { defaultDiffSettings } from '../changes/diff/settings.ts';
import { Dialogue } from '../operations/hunks/dialogue.ts';
import { chooseTool, TOOL_OPTIONS } from '../operations/tool-choice.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import diff, { compare } from './diff.ts';

const SCRATCH = 'difftool';

/** A work-tree file is handed over itself, so that the tool can edit it; a stored version as a copy. */
async function fileFor({ repo, volume }: Git, side: string, file: DiffFile | undefined): Promise<string> {
  if (!file || file.data) return file?.path ?? NULL_DEVICE;
  const folder = repo.statePath(`${SCRATCH}/${side}`);
  volume.makeDirectories(folder);
  volume.writeFile(`${folder}/${basename(file.path)}`, await readContent(repo, file));
  return `${folder}/${basename(file.path)}`;
}

async function show(git: Git, command: string, { path, before, after }: FileChange): Promise<void> {
  try {
    const [LOCAL, REMOTE] = [await fileFor(git, 'old', before), await fileFor(git, 'new', after)];
    await git.runShell(command, [], { variables: { LOCAL, REMOTE, MERGED: path, BASE: path } });
  } finally {
    git.repo.removeState(SCRATCH);
  }
}

export default defineGitCommand({
  summary: 'Show each changed file with the command in difftool.<tool>.cmd',
  usage: ['git difftool [<options>] [<commit> [<commit>]] [--] [<path>...]'],
  needs: 'repository',
  options: {
    ...TOOL_OPTIONS,
    command: ['-x, --extcmd <command>', 'run this command on the two versions'],
    cached: ['--cached, --staged', 'compare what is staged'],
  },
  lacking: '-d --dir-diff -g --gui --tool-help --symlinks --trust-exit-code --no-index --rotate-to --skip-to',
  operands: diff.operands,
  async run(git, options) {
    const { given, operands, separator } = options;
    const settings = defaultDiffSettings(git);
    const ends = new ParsedOptions(
      given.filter(({ key }) => key === 'cached').map((option) => ({ ...option, key: 'cached' as const })),
      operands,
      separator,
    );
    const changes = await selectChanges(git.repo, (await compare(git, ends, settings)).changes, settings);
    if (!changes.length) return;
    const own = options.value('command');
    const tool = own ? { name: own, command: `${own} "$LOCAL" "$REMOTE"` } : chooseTool(git, 'diff', options);
    const quiet = options.flag('noPrompt') ?? git.config.getBoolean('difftool.prompt') === false;
    for (const [at, change] of changes.entries()) {
      const question = `\nViewing (${at + 1}/${changes.length}): '${change.path}'\nLaunch '${tool.name}' [Y/n]? `;
      const answer = quiet ? 'y' : await new Dialogue(git).ask(question, false);
      if (answer !== undefined && answer !== 'n') await show(git, tool.command, change);
    }
  },
});
