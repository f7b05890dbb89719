import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { parseObjectType } from '../repository/plumbing.ts';
import { unquotePath } from '../repository/quote.ts';
import { fatal } from '../store/failure.ts';
import { Mode, type TreeEntry, typeOfMode } from '../store/objects/format.ts';

async function parseEntry(git: Git, line: string, quoted: boolean, allowsMissing: boolean): Promise<TreeEntry> {
  const [, modeText = '', typeText = '', oid = '', path] = /^([0-7]+) (\S+) ([\da-f]{40})\t(.*)$/s.exec(line) ?? [];
  if (path === undefined) throw fatal(`input format error: ${line}`);
  const name = quoted ? unquotePath(path) : path;
  const mode = Number.parseInt(modeText, 8);
  const type = parseObjectType(typeText);
  if (type !== typeOfMode(mode))
    throw fatal(`entry '${name}' object type (${type}) doesn't match mode type (${typeOfMode(mode)})`);
  const object = await git.repo.objects.find(oid);
  if (!object && !allowsMissing && mode !== Mode.gitlink) throw fatal(`entry '${name}' object ${oid} is unavailable`);
  if (object && object.type !== type)
    throw fatal(`entry '${name}' object ${oid} is a ${object.type} but specified type was (${type})`);
  if (name.includes('/')) throw fatal(`path ${name} contains slash`);
  return { name, mode, oid };
}

export default defineGitCommand({
  summary: 'Make a tree from lines in the format of git ls-tree',
  usage: ['git mktree [-z] [--missing] [--batch]'],
  needs: 'repository',
  options: {
    zero: ['-z', 'lines end in NUL'],
    missing: ['--missing', 'allow objects that are not stored'],
    batch: ['--batch', 'make several trees, separated by empty lines'],
  },
  async run(git, options) {
    const end = options.has('zero') ? 0 : 10;
    let entries: TreeEntry[] = [];
    const writeTree = async (): Promise<void> => {
      git.print(await git.repo.objects.writeTree(entries));
      entries = [];
    };
    for (let read = await git.stdin.readLine(end); read !== null; read = await git.stdin.readLine(end)) {
      const line = read.endsWith(String.fromCharCode(end)) ? read.slice(0, -1) : read;
      if (line) entries.push(await parseEntry(git, line, !options.has('zero'), options.has('missing')));
      else if (options.has('batch')) await writeTree();
      else throw fatal('input format error: (blank line only valid in batch mode)');
      await git.process.yieldTurn();
    }
    if (entries.length || !options.has('batch')) await writeTree();
  },
});
