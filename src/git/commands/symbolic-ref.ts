import { defineGitCommand, UsageError } from '../repository/command.ts';
import { fatal } from '../store/failure.ts';
import { isValidRefName } from '../store/refs/names.ts';

export default defineGitCommand({
  summary: 'Read or change which ref a name such as HEAD points to',
  usage: [
    'git symbolic-ref [-q] [--short] <name>',
    'git symbolic-ref [-m <reason>] <name> <ref>',
    'git symbolic-ref -d <name>',
  ],
  needs: 'repository',
  options: {
    quiet: ['-q, --quiet', 'only set the exit code when the name is not symbolic'],
    short: ['--short', 'print main rather than refs/heads/main'],
    recurse: ['--recurse', 'follow the chain to its end, which is the default'],
    delete: ['-d, --delete', 'delete the symbolic ref'],
    reason: ['-m <reason>', 'the note for the reflog'],
  },
  operands: ['revision'],
  async run(git, options) {
    const { refs } = git.repo;
    const [name, target] = options.operands;
    if (options.value('reason') === '') throw fatal('Refusing to perform update with empty message');
    if (name === undefined || options.operands.length > (options.has('delete') ? 1 : 2)) throw new UsageError();
    if (target !== undefined) {
      if (name === 'HEAD' && !target.startsWith('refs/')) throw fatal('Refusing to point HEAD outside of refs/');
      if (!isValidRefName(target)) throw fatal(`Refusing to set '${name}' to invalid ref '${target}'`);
      refs.setSymbolic(name, target, options.value('reason') ?? '');
      return 0;
    }
    if (!isValidRefName(name)) throw fatal(`No such ref: ${name}`);
    const direct = refs.symbolicTarget(name);
    if (options.has('delete')) {
      if (!direct) throw fatal(`Cannot delete ${name}, not a symbolic ref`);
      if (name === 'HEAD') throw fatal("deleting 'HEAD' is not allowed");
      refs.delete(name);
      return 0;
    }
    if (!direct && options.has('quiet')) return 1;
    if (!direct) throw fatal(`ref ${name} is not a symbolic ref`);
    const ref = options.flag('recurse') === false ? direct : refs.follow(name);
    git.print(options.has('short') ? refs.shorten(ref) : ref);
    return 0;
  },
});
