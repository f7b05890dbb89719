import { sortRefs } from '../print/refs/listing.ts';
import { defineGitCommand } from '../repository/command.ts';
import { Git } from '../repository/invocation.ts';
import { defaultRemoteName, hasDefaultRemote, readRemote } from '../repository/remotes/remotes.ts';
import { fatal } from '../store/failure.ts';
import { wildmatch } from '../store/wildmatch.ts';
import { connectToFetch, offeredRefs } from '../transport/connection.ts';

export default defineGitCommand({
  summary: "List a remote's refs without fetching",
  usage: ['git ls-remote [--heads] [--tags] [<options>] [<remote> [<pattern>...]]'],
  needs: 'nothing',
  options: {
    heads: ['-h, --heads', 'only branches'],
    tags: ['-t, --tags', 'only tags'],
    refs: ['--refs', 'leave out HEAD and the ^{} lines of tags'],
    symref: ['--symref', 'also show which branch HEAD is on'],
    getUrl: ['--get-url', 'only print where the remote is'],
    sort: ['--sort <key>', 'order by a field, such as v:refname'],
    exitCode: ['--exit-code', 'exit with 2 when nothing matches'],
    quiet: ['-q, --quiet', "do not print the remote's URL"],
  },
  lacking: '--upload-pack --exec -o --server-option',
  stopAtOperand: true,
  operands: ['remote', 'revision'],
  async run(git, options) {
    const [named, ...patterns] = options.operands;
    const branch = git.findRepo()?.currentBranch();
    if (named === undefined && !hasDefaultRemote(git.config, branch))
      throw fatal('No remote configured to list refs from.');
    const { url } = readRemote(git.config, named ?? defaultRemoteName(git.config, branch));
    if (options.has('getUrl')) {
      git.print(url);
      return 0;
    }
    const other = await connectToFetch(git, url, true);
    if (named === undefined && !options.has('quiet')) git.tell(`From ${url}`);
    const folders = (['heads', 'tags'] as const).filter((key) => options.has(key)).map((key) => `refs/${key}/`);
    const lines = [];
    for (const ref of offeredRefs(other)) {
      const peeled = options.has('refs') ? ref.oid : ((await other.objects.peel(ref.oid)) ?? ref.oid);
      lines.push(ref, ...(peeled === ref.oid ? [] : [{ name: `${ref.name}^{}`, oid: peeled }]));
    }
    const shown = lines
      .filter(({ name }) =>
        folders.length ? folders.some((folder) => name.startsWith(folder)) : name !== 'HEAD' || !options.has('refs'),
      )
      .filter(({ name }) => !patterns.length || patterns.some((pattern) => wildmatch(`*/${pattern}`, `/${name}`)));
    const there = new Git(git.process, other.gitDir, other.env);
    for (const { name, oid } of await sortRefs(there, shown, options.values('sort'))) {
      if (options.has('symref') && other.refs.symbolicTarget(name))
        git.print(`ref: ${other.refs.follow(name)}\t${name}`);
      git.print(`${oid}\t${name}`);
    }
    return shown.length || !options.has('exitCode') ? 0 : 2;
  },
});
