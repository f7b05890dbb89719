import { attempt, FsError } from '../../fs/errors.ts';
import { dirname, normalizePath } from '../../fs/path.ts';
import type { Terminal } from '../../shell/command.ts';
import { decode, NO_BYTES } from '../../text/bytes.ts';
import { quoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

/** The text travels to the page and back, and is held there in the editor's undo history. */
export const MAX_EDITED_BYTES = 4 * 2 ** 20;

/** Refuses, before anything is typed, whatever could not be saved afterwards. */
function readEditable(tool: Tool, name: string): string {
  const { volume } = tool;
  const path = tool.path(name);
  const node = volume.find(path);
  const refuse = (reason: string): Error => tool.failure(`cannot edit ${quoted(name)}: ${reason}`);
  if (node?.kind === 'directory' || name.endsWith('/'))
    throw refuse(`it is a folder; name a file, as in '${tool.process.name} notes.txt'`);
  if (!node && !volume.isDirectory(dirname(path)))
    throw refuse(`there is no folder ${quoted(dirname(name))}; make it with 'mkdir -p'`);
  const problem = attempt(() => volume.stat(path));
  if (problem instanceof FsError && (problem.code !== 'ENOENT' || name === '')) throw refuse(problem.message);
  const data = node?.kind === 'file' ? node.data : NO_BYTES;
  if (data.length > MAX_EDITED_BYTES)
    throw refuse(`it is over ${MAX_EDITED_BYTES / 2 ** 20} MB, which is the editor's limit`);
  const text = decode(data);
  if (/[\0\p{Cs}]/u.test(text)) throw refuse("it is a binary file, not UTF-8 text; 'xxd' shows its bytes");
  return text;
}

async function edit(tool: Tool, terminal: Terminal, name: string): Promise<void> {
  const saved = await terminal.edit(normalizePath(tool.path(name)), readEditable(tool, name));
  await tool.process.yieldTurn();
  // As after vim's :cq, the exit code makes git give up its commit or rebase.
  if (saved === null) tool.exitCode = 1;
  else tool.succeeds(`cannot save ${quoted(name)}`, () => tool.writeFile(name, saved));
}

export default defineUtility({
  summary: "Open files in the playground's editor; Cancel changes nothing and exits with 1",
  usage: '[OPTION]... [+LINE] FILE...',
  options: {
    wait: ['-w, -f, --wait, --nofork', 'wait until the editor closes (always so)'],
    window: [
      '-n, -r, -t, -l, -m, --new-window, --reuse-window, --no-window-system, --nowrap, --linenumbers, --mouse',
      'settings of other editors, which make no difference here',
    ],
  },
  lacking: '-c --cmd -d --diff -e -s -u -R -g --goto --merge --batch --eval',
  async run(tool) {
    const { terminal } = tool.process.host;
    const names = tool.operands.filter((operand) => !/^\+\d*(,\d+)?$/.test(operand));
    if (names.length === 0) throw tool.failure(`name the file to edit, as in '${tool.process.name} notes.txt'`);
    if (!terminal)
      throw tool.failure('there is no terminal here to open the editor on; a script can write files with > or sed -i');
    for (const name of names) {
      await edit(tool, terminal, name);
      if (tool.exitCode) return;
    }
  },
});
