import { isWithin } from '../../fs/path.ts';
import { compileRefFormat } from '../print/refs/format.ts';
import { colorChoiceOf, LISTING_OPTIONS, selectRefs } from '../print/refs/listing.ts';
import { wantsColor } from '../repository/color.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { failure } from '../store/failure.ts';
import { wildmatch } from '../store/wildmatch.ts';

const QUOTING = {
  shell: (text: string): string => `'${text.replace(/['!]/g, "'\\$&'")}'`,
  perl: (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`,
  python: (text: string): string => QUOTING.perl(text).replaceAll('\n', '\\n'),
};

export default defineGitCommand({
  summary: 'Print chosen facts about each ref',
  usage: ['git for-each-ref [--sort=<key>] [--format=<format>] [--count=<n>] [<pattern>...]'],
  needs: 'repository',
  options: {
    count: ['--count <n>', 'stop after this many'],
    shell: ['-s, --shell', 'quote each field for a shell'],
    perl: ['-p, --perl', 'quote each field for Perl'],
    python: ['--python', 'quote each field for Python'],
    ...LISTING_OPTIONS,
  },
  lacking: '--tcl',
  operands: ['revision'],
  async run(git, options) {
    const count = Number(options.value('count') ?? 0);
    if (!Number.isInteger(count)) throw failure("option `count' expects a numerical value", 129);
    if (count < 0) throw new UsageError(`error: invalid --count argument: \`${count}'`);
    const language = options.last('shell', 'perl', 'python');
    const text = options.value('format') ?? '%(objectname) %(objecttype)\t%(refname)';
    const format = compileRefFormat(
      git,
      text,
      wantsColor(git, 'ui', colorChoiceOf(options)),
      language && QUOTING[language],
    );
    const rules = { pathname: true, ignoreCase: options.has('ignoreCase') };
    const patterns = options.operands.length ? options.operands : ['refs'];
    const refs = git.repo.refs
      .list()
      .filter(({ name }) => patterns.some((pattern) => isWithin(pattern, name) || wildmatch(pattern, name, rules)));
    for (const ref of (await selectRefs(git, refs, options)).slice(0, count || undefined)) git.print(await format(ref));
  },
});
