import type { ParsedOptions } from '../../shell/options.ts';
import { compareBytewise } from '../../text/bytes.ts';
import { readSelection } from '../changes/commit-selection.ts';
import { LACKING_WALK_OPTIONS, WALK_OPTIONS } from '../history/options.ts';
import { openHistory } from '../print/log/history.ts';
import { PRETTY_OPTIONS, readLogStyle } from '../print/log/style.ts';
import { expandTemplate, MAX_FORMAT_WIDTH } from '../print/log/template.ts';
import { trailersOf, unfold } from '../print/log/trailers.ts';
import { type Wrapping, wrap } from '../print/text-layout.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { Mailmap } from '../repository/mailmap.ts';
import { failure, fatal } from '../store/failure.ts';
import { parseSignature } from '../store/objects/format.ts';

// Here `--committer` chooses the grouping.
const { committer: _committer, graph: _graph, ...SHARED_OPTIONS } = WALK_OPTIONS;

/** A line to list under a name. */
type Credit = readonly [name: string, line: string];

function readGroups(options: ParsedOptions): string[] {
  const groups = [...options.values('group'), ...(options.has('byCommitter') ? ['committer'] : [])];
  const unknown = groups.find((group) => !/^(author$|committer$|trailer:|format:)|%/i.test(group));
  if (unknown !== undefined) throw failure(`unknown group type: ${unknown}`, 129);
  return groups.length ? groups : ['author'];
}

function readWrapping(options: ParsedOptions): Wrapping {
  if (!options.has('wrap')) return { width: 0, firstIndent: 6, indent: 0 };
  const text = options.value('wrap') ?? '';
  const [width = 76, firstIndent = 6, indent = 9] = text.split(',').map((part) => (part ? Number(part) : undefined));
  const widest = Math.max(firstIndent, indent);
  if (!/^\d*(,\d*){0,2}$/.test(text) || (width || MAX_FORMAT_WIDTH) <= widest || widest > MAX_FORMAT_WIDTH) {
    throw failure('-w[<width>[,<indent1>[,<indent2>]]]', 129);
  }
  return { width, firstIndent, indent };
}

/** The name under which `Name <email>` is listed. */
function nameOf(mailmap: Mailmap, options: ParsedOptions, text: string): string {
  if (!/<.*>/.test(text)) return text;
  const { name, email } = mailmap.correct(parseSignature(text));
  return options.has('email') ? `${name} <${email}>` : name;
}

async function creditsFromHistory(git: Git, options: ParsedOptions): Promise<Credit[] | undefined> {
  const selection = await readSelection(git, options, {
    startsAtHead: git.stdin.isTerminal && Boolean(git.repo.head()),
  });
  if (selection.revisions.length === 0) return undefined;
  const style = await readLogStyle(git, options);
  const groups = readGroups(options);
  const credits: Credit[] = [];
  for await (const entry of await openHistory(git, options, selection)) {
    const expand = (template: string): string => expandTemplate(style, entry, template);
    const names = groups.flatMap((group) => {
      if (/^(author|committer)$/i.test(group)) {
        return nameOf(style.mailmap, options, expand(/^a/i.test(group) ? '%an <%ae>' : '%cn <%ce>'));
      }
      if (!group.startsWith('trailer:')) return expand(group.replace(/^format:/, ''));
      const trailers = trailersOf(entry.commit.message).filter(
        ({ key }) => `trailer:${key}`.toLowerCase() === group.toLowerCase(),
      );
      return trailers.map(({ value }) => nameOf(style.mailmap, options, unfold(value)));
    });
    const line = expand(style.format.layout === 'template' ? style.format.template : '%s') || '<none>';
    for (const name of new Set(names)) credits.push([name, line]);
  }
  return credits;
}

/** With no revision and no terminal, the input is taken to be the output of `git log`. */
async function creditsFromInput(git: Git, options: ParsedOptions): Promise<Credit[]> {
  const [group = '', another] = readGroups(options);
  if (another) throw fatal('using multiple --group options with stdin is not supported');
  if (!/^(author|committer)$/i.test(group)) {
    throw fatal(`using --group=${group.startsWith('trailer:') ? 'trailer' : 'format'} with stdin is not supported`);
  }
  if (git.stdin.isTerminal) git.tell('(reading log message from standard input)');
  const label = /^a/i.test(group) ? 'Author: |author ' : 'Commit: |committer ';
  const entries = (await git.stdin.readText()).matchAll(
    new RegExp(`^(?:${label})(.*<.*>).*\\n(?:.+\\n)*\\n*(.*)`, 'gm'),
  );
  const mailmap = new Mailmap(git.repo);
  return [...entries].map(([, who = '', line = '']) => [nameOf(mailmap, options, who), line]);
}

function tidy(line: string): string {
  return unfold(
    line
      .trim()
      .replace(/^\[PATCH[^\]\n]*\]\s*/, '')
      .split('\n\n')[0] ?? '',
  );
}

export default defineGitCommand({
  summary: 'List commits by author',
  usage: [
    'git shortlog [<options>] [<revision-range>] [[--] <path>...]',
    'git log --pretty=short | git shortlog [<options>]',
  ],
  needs: 'repository',
  options: {
    numbered: ['-n, --numbered', 'put those with the most commits first'],
    summary: ['-s, --summary', 'print only the counts'],
    email: ['-e, --email', 'add email addresses'],
    byCommitter: ['-c, --committer', 'group by committer'],
    group: ['--group <field>', 'group by author, committer, trailer:KEY or format:TEXT'],
    wrap: ['-w[<width>]', 'wrap long subjects; WIDTH,FIRST,REST also sets the indents'],
    ...PRETTY_OPTIONS,
    ...SHARED_OPTIONS,
    maxCount: ['-<n>, --max-count <n>', 'stop after this many commits'],
  },
  lacking: `${LACKING_WALK_OPTIONS} --graph`,
  operands: ['revision', 'path'],
  async run(git, options) {
    const wrapping = readWrapping(options);
    const linesByName = new Map<string, string[]>();
    for (const [name, line] of (await creditsFromHistory(git, options)) ?? (await creditsFromInput(git, options))) {
      const lines = linesByName.get(name) ?? [];
      linesByName.set(name, lines);
      lines.push(tidy(line));
    }
    const groups = [...linesByName].sort(([a], [b]) => compareBytewise(a, b));
    if (options.has('numbered')) groups.sort(([, a], [, b]) => b.length - a.length);
    for (const [name, lines] of groups) {
      if (options.has('summary')) git.print(`${`${lines.length}`.padStart(6)}\t${name}`);
      else
        git.print(
          `${name} (${lines.length}):\n${lines
            .reverse()
            .map((line) => `${wrap(line, wrapping)}\n`)
            .join('')}`,
        );
    }
  },
});
