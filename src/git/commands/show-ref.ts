import { defineGitCommand } from '../repository/command.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import type { Ref } from '../store/refs/store.ts';

export default defineGitCommand({
  summary: 'List refs with the ids they hold',
  usage: ['git show-ref [--head] [--heads] [--tags] [-d] [-s] [<pattern>...]', 'git show-ref --verify [-q] <ref>...'],
  needs: 'repository',
  options: {
    heads: ['--heads', 'only branches'],
    tags: ['--tags', 'only tags'],
    head: ['--head', 'HEAD too'],
    verify: ['--verify', 'take full names, and fail if one does not exist'],
    dereference: ['-d, --dereference', 'also show what each annotated tag names'],
    hash: ['-s, --hash[=<n>]', 'show only the ids'],
    abbrev: ['--abbrev[=<n>]', 'shorten the ids'],
    quiet: ['-q, --quiet', 'only set the exit code'],
  },
  lacking: '--exclude-existing',
  operands: ['revision'],
  async run(git, options) {
    const { repo } = git;
    const { operands } = options;
    const digits = options.value('hash') ?? options.value('abbrev');
    const spell = (oid: Oid): string =>
      digits || options.has('abbrev')
        ? repo.abbreviate(oid, digits ? Math.max(4, Number(digits) || 40) : undefined)
        : oid;
    const show = async ({ name, oid }: Ref): Promise<void> => {
      if (options.has('quiet')) return;
      git.print(options.has('hash') ? spell(oid) : `${spell(oid)} ${name}`);
      const peeled = options.has('dereference') && (await repo.objects.peel(oid));
      if (peeled && peeled !== oid) git.print(`${spell(peeled)} ${name}^{}`);
    };

    if (options.has('verify')) {
      if (!operands.length) throw fatal('--verify requires a reference');
      for (const name of operands) {
        const oid = /^(refs\/|HEAD$)/.test(name) && repo.refs.resolve(name);
        if (oid) await show({ name, oid });
        else if (options.has('quiet')) return 1;
        else throw fatal(`'${name}' - not a valid ref`);
      }
      return 0;
    }
    const folders = (['heads', 'tags'] as const).filter((key) => options.has(key)).map((key) => `refs/${key}/`);
    const refs = (folders.length ? folders : ['refs/'])
      .flatMap((folder) => repo.refs.list(folder))
      .filter(({ name }) => !operands.length || operands.some((pattern) => `/${name}`.endsWith(`/${pattern}`)));
    const head = options.has('head') && repo.head();
    if (head) refs.unshift({ name: 'HEAD', oid: head });
    for (const ref of refs) await show(ref);
    return refs.length ? 0 : 1;
  },
});
