import { byFileName, CommandFailure } from '../../shell/command.ts';
import { describeOptions } from '../../shell/options.ts';
import { EVERYDAY_COMMANDS, REAL_COMMANDS } from '../operations/help/real-commands.ts';
import { correctTypo } from '../operations/help/typos.ts';
import { aliasNames } from '../repository/alias.ts';
import { defineGitCommand, type GitCommand, usageOf, usualName } from '../repository/command.ts';
import { GIT_USAGE } from '../repository/global-options.ts';
import type { Git } from '../repository/invocation.ts';
import { notInPlayground } from '../store/failure.ts';

// A file's glob leaves that file out.
const COMMANDS = new Map([
  ...byFileName(import.meta.glob<GitCommand>('./*.ts', { import: 'default' })),
  ['help', async (): Promise<GitCommand> => help],
]);

const GUIDES = /^(git)?(attributes|cli|core-tutorial|everyday|faq|glossary|hooks|ignore|revisions|tutorial|workflows)$/;

async function printSummaries(git: Git, heading: string, names: readonly string[], width: number): Promise<void> {
  const commands = await Promise.all(names.map((name) => COMMANDS.get(name)?.()));
  git.print(heading);
  for (const [i, command] of commands.entries())
    if (command) git.print(`   ${names[i]?.padEnd(width)}${command.summary}`);
  git.print();
}

async function printOverview(git: Git): Promise<void> {
  git.print(`${GIT_USAGE}\n`);
  for (const [heading, names] of Object.entries(EVERYDAY_COMMANDS)) await printSummaries(git, heading, names, 10);
  git.print("'git help -a' lists every command in the playground.\n'git help <command>' explains one.");
}

async function printAll(git: Git): Promise<void> {
  await printSummaries(git, 'Commands in the playground', [...COMMANDS.keys()].sort(), 18);
  const aliases = aliasNames(git.config).map((name) => `   ${name.padEnd(17)} ${git.config.get(`alias.${name}`)}\n`);
  if (aliases.length) git.print(`Your aliases\n${aliases.join('')}`);
  git.print("'git help <command>' explains one.");
}

function manualOf(name: string, command: GitCommand): string {
  const subcommands = Object.entries(command.subcommands ?? {}).map(
    ([word, { summary, options }]) => `\ngit ${name} ${word}: ${summary}\n${describeOptions(options)}`,
  );
  return `git ${name}: ${command.summary}\n\n${usageOf(command).trimEnd()}\n${subcommands.join('')}`;
}

async function explain(git: Git, topic: string): Promise<void> {
  const load = COMMANDS.get(topic);
  const alias = git.config.get(`alias.${topic}`);
  if (load) git.stdout.write(manualOf(topic, await load()));
  else if (REAL_COMMANDS.includes(topic)) throw notInPlayground(`git ${topic}`);
  else if (alias !== undefined) git.print(`'${topic}' is aliased to '${alias}'`);
  else if (GUIDES.test(topic)) throw new CommandFailure(`Git's guide '${topic}' is not in the playground.`);
  else await explain(git, await correctTypo(git, topic));
}

const help = defineGitCommand({
  summary: 'List the commands, or explain one',
  usage: ['git help [-a] [<command>]'],
  needs: 'nothing',
  options: { all: ['-a, --all', 'list every command in the playground'] },
  lacking: `-g --guides -c --config -m --man -w --web -i --info -v --verbose --aliases --external-commands
    --user-interfaces --developer-interfaces`,
  operands: ['command'],
  async run(git, options) {
    const [topic = 'git'] = options.operands;
    if (options.has('all')) await printAll(git);
    else if (topic === 'git') await printOverview(git);
    else await explain(git, usualName(topic));
  },
});

export default help;
