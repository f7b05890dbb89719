import { isBinary } from '../../diff/lines.ts';
import { mergeText } from '../../diff/merge.ts';
import { decode } from '../../text/bytes.ts';
import { configuredConflictStyle } from '../changes/diff/conflict-style.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { failure } from '../store/failure.ts';

const TROUBLE = 255;
const MAX_COUNTED_CONFLICTS = 127;

function readInput(git: Git, name: string): string {
  const path = git.resolvePath(name);
  const shown = (git.findRepo()?.prefix ?? '') + name;
  if (!git.volume.find(path)) throw failure(`Could not stat ${shown}: No such file or directory`, TROUBLE);
  if (git.volume.isDirectory(path)) throw failure(`Could not read ${shown}`, TROUBLE);
  const data = git.volume.readFile(path);
  if (isBinary(data)) throw failure(`Cannot merge binary files: ${name}`, TROUBLE);
  return decode(data);
}

export default defineGitCommand({
  summary: 'Bring the changes between two files into a third',
  usage: ['git merge-file [<options>] [-L <name1> [-L <orig> [-L <name2>]]] <file1> <orig-file> <file2>'],
  needs: 'nothing',
  options: {
    stdout: ['-p, --stdout', 'print the result instead of writing it to <file1>'],
    diff3: ['--diff3', 'show the original lines in each conflict'],
    zdiff3: ['--zdiff3', 'the same, with lines that both sides share moved out of the conflict'],
    ours: ['--ours', 'settle conflicts for <file1>'],
    theirs: ['--theirs', 'settle conflicts for <file2>'],
    union: ['--union', 'settle conflicts by keeping both sides'],
    markerSize: ['--marker-size <n>', 'make conflict markers this long'],
    quiet: ['-q, --quiet', 'do not warn'],
    label: ['-L <name>', 'name the next of the three files in conflict markers'],
  },
  operands: ['path'],
  async run(git, options) {
    const given = options.values('label');
    if (given.length > 3) throw failure('too many labels on the command line', 129);
    const size = options.value('markerSize') ?? '0';
    if (!/^\d{1,4}$/.test(size)) throw failure("option `marker-size' expects a numerical value", 129);
    const names = options.operands;
    if (names.length !== 3) throw new UsageError();
    const [ours = '', base = '', theirs = ''] = names.map((name) => readInput(git, name));
    const [oursLabel, baseLabel, theirsLabel] = names.map((name, i) => given[i] ?? name);
    const { text, conflicts } = mergeText(base, ours, theirs, {
      labels: { ours: oursLabel, base: baseLabel, theirs: theirsLabel },
      style: options.last('diff3', 'zdiff3') ?? (git.findRepo() && configuredConflictStyle(git.config)),
      favor: options.last('ours', 'theirs', 'union'),
      markerSize: Number(size) || undefined,
      joinsAcrossPunctuation: true,
    });
    if (options.has('stdout')) git.stdout.write(text);
    else git.volume.writeFile(git.resolvePath(names[0] ?? ''), text);
    return Math.min(conflicts, MAX_COUNTED_CONFLICTS);
  },
});
