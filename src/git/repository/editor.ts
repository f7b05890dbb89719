import type { Git, GitSpawnOptions } from './invocation.ts';

/** The editor's command line; `sequence` is the one for a rebase's todo list. */
export function editorCommand(git: Git, purpose: 'text' | 'sequence' = 'text'): string {
  const forSequence = git.env.get('GIT_SEQUENCE_EDITOR') ?? git.config.get('sequence.editor');
  return (
    (purpose === 'sequence' ? forSequence : undefined) ??
    git.env.get('GIT_EDITOR') ??
    git.config.get('core.editor') ??
    git.env.get('VISUAL') ??
    git.env.get('EDITOR') ??
    'editor'
  );
}

/** Edits the file at an absolute path and gives its new text. If the editor fails, says so and gives undefined. */
export async function launchEditor(
  git: Git,
  path: string,
  purpose: 'text' | 'sequence' = 'text',
  options?: GitSpawnOptions,
): Promise<string | undefined> {
  const editor = editorCommand(git, purpose);
  if (editor !== ':') {
    const announces = git.stderr.isTerminal && git.advises('waitingForEditor');
    if (announces) git.stderr.write('hint: Waiting for your editor to close the file... ');
    if ((await git.runShell(editor, [path], options)) !== 0) {
      git.error(`There was a problem with the editor '${editor}'.`);
      return undefined;
    }
    if (announces) git.stderr.write('\r\x1b[K');
  }
  const text = git.volume.findText(path);
  if (text === undefined) git.error(`could not read file '${path}': No such file or directory`);
  return text;
}
