// The reference pages are generated from the commands' own tables. `npm run docs` rewrites them.
import { expect, test } from 'vitest';
import { GIT_COMMANDS } from '../src/git/command-table.ts';
import type { GitCommand } from '../src/git/repository/command.ts';
import { PROGRAMS } from '../src/playground/programs.ts';
import { BUILTINS } from '../src/shell/builtins/index.ts';
import type { OptionTable } from '../src/shell/options.ts';

const cell = (text: string) => text.replaceAll('|', '\\|');
const prose = (text: string) => cell(text.replace(/[<*_]/g, '\\$&'));
const INTRODUCTION = "Generated from the commands' option tables by `npm run docs`.";

function section(
  title: string,
  { summary, usage, options = {} as OptionTable, lacking = '' },
  shared = new Map(),
): string {
  const rows = Object.values(options).map(([syntax, help]) => `| \`${cell(syntax)}\` | ${prose(help)} |`);
  // Commands such as log and show share well over a hundred options, which are listed once.
  const owners = rows.map((row) => shared.get(row));
  const refers = owners.filter(Boolean).length > 25;
  const listed = rows.filter((_, i) => !refers || !owners[i]);
  for (const row of rows.length > 25 ? listed : []) if (!shared.has(row)) shared.set(row, title);
  const others = [...new Set(owners.filter(Boolean))].map((owner) => `[${owner}](#${owner.replaceAll(' ', '-')})`);
  const missing = lacking.split(/\s+/).filter(Boolean);
  return [
    `## ${title}`,
    `${prose(summary)}.`,
    ['```text', ...usage, '```'].join('\n'),
    listed.length ? ['| Option | Meaning |', '| --- | --- |', ...listed].join('\n') : '',
    refers ? `It shares more options with ${others.join(' and ')}; \`${title} -h\` lists them all.` : '',
    missing.length ? `Not in the playground: \`${missing.join(' ')}\`` : '',
  ]
    .filter(Boolean)
    .join('\n\n');
}

const byName = <T>(entries: Iterable<[string, T]>) => [...entries].sort(([a], [b]) => (a < b ? -1 : 1));

test('the git reference is up to date', async () => {
  const shared = new Map();
  const describe = (name: string, command: GitCommand): string[] => [
    section(`git ${name}`, command, shared),
    ...Object.entries(command.subcommands ?? {}).flatMap(([inner, subcommand]) =>
      describe(`${name} ${inner}`, subcommand),
    ),
  ];
  const sections = new Map<string, string[]>();
  // These two come first, so that the options which others share are listed under them.
  for (const name of new Set(['diff', 'log', ...GIT_COMMANDS.keys()]))
    sections.set(name, describe(name, await GIT_COMMANDS.get(name)()));
  const page = ['# Git reference', INTRODUCTION, ...byName(sections).flatMap(([, parts]) => parts)];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../docs/reference/git.md');
});

test('the shell reference is up to date', async () => {
  const programs = await Promise.all([...PROGRAMS].map(async ([name, load]) => [name, await load()] as const));
  const sections = byName([...programs, ...BUILTINS]).map(([name, command]) =>
    section(name, { ...command, usage: [`${name} ${command.usage}`.trim()] }),
  );
  await expect(`${['# Shell reference', INTRODUCTION, ...sections].join('\n\n')}\n`).toMatchFileSnapshot(
    '../docs/reference/shell.md',
  );
});
