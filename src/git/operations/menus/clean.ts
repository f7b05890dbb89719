import { formatTable } from '../../print/columns.ts';
import { IgnoreRules } from '../../repository/ignore.ts';
import type { Git } from '../../repository/invocation.ts';
import { pathFromHere } from '../../repository/pathspec.ts';
import { quotePath } from '../../repository/quote.ts';
import { Dialogue } from '../hunks/dialogue.ts';
import { choose, numbered } from './choose.ts';

const COMMANDS = ['clean', 'filter by pattern', 'select by numbers', 'ask each', 'quit', 'help'] as const;

const HELP = `clean               - start cleaning
filter by pattern   - exclude items from deletion
select by numbers   - select items to be deleted by numbers
ask each            - confirm each deletion (like "rm -i")
quit                - stop cleaning
help                - this screen
?                   - help for prompt selection`;

/** `git clean -i`: narrows a list of untracked paths to those that the user wants deleted. */
class CleaningMenu {
  private readonly dialogue: Dialogue;

  constructor(
    private readonly git: Git,
    private paths: readonly string[],
  ) {
    this.dialogue = new Dialogue(git);
  }

  async run(): Promise<readonly string[]> {
    const { git, dialogue } = this;
    while (this.paths.length) {
      dialogue.say('header', `Would remove the following item${this.paths.length === 1 ? '' : 's'}:`);
      this.printColumns(this.names(), 'down');
      const command = await this.askCommand();
      if (command === 'clean') return this.paths;
      if (command === 'ask each') return this.askEach();
      if (command === undefined || command === 'quit') {
        git.print('Bye.');
        return [];
      }
      if (command === 'help') dialogue.say('help', HELP);
      else await (command === 'filter by pattern' ? this.filter() : this.select());
      if (this.paths.length === 0) git.print('No more files to clean, exiting.');
    }
    return [];
  }

  private names(): string[] {
    const { repo } = this.git;
    return this.paths.map((path) => quotePath(repo.config, pathFromHere(repo, path)));
  }

  private printColumns(cells: readonly string[], direction: 'down' | 'across'): void {
    const layout = { gap: 2, indent: '  ', across: direction === 'across' };
    for (const line of formatTable(this.git, cells, layout)) this.git.print(line);
  }

  private async askCommand(): Promise<(typeof COMMANDS)[number] | undefined> {
    const { dialogue } = this;
    const chosen = await choose(dialogue, {
      prompt: 'What now',
      names: COMMANDS,
      takes: 'one',
      complain: (message) => dialogue.say('help', message),
      show: (marked) => {
        dialogue.say('header', '*** Commands ***');
        const labels = COMMANDS.map((name) => dialogue.highlight(name.charAt(0)) + name.slice(1));
        this.printColumns(
          labels.map((label, at) => numbered(at, label, marked)),
          'across',
        );
      },
    });
    return COMMANDS[chosen[0] ?? -1];
  }

  private async filter(): Promise<void> {
    const { repo } = this.git;
    for (let changed = true; this.paths.length; ) {
      if (changed) this.printColumns(this.names(), 'down');
      const answer = (await this.dialogue.ask('Input ignore patterns>> '))?.trim();
      if (answer === undefined) this.git.print();
      if (!answer) return;
      const rules = new IgnoreRules(repo, { standard: false, patterns: answer.split(/ +/) });
      const kept = this.paths.filter((path) => !rules.isIgnored(path.replace(/\/$/, ''), path.endsWith('/')));
      changed = kept.length < this.paths.length;
      this.paths = kept;
      if (!changed) this.dialogue.say('help', `WARNING: Cannot find items matched by: ${answer}`);
    }
  }

  private async select(): Promise<void> {
    const names = this.names();
    const chosen = await choose(this.dialogue, {
      prompt: 'Select items to delete',
      names,
      takes: 'several',
      complain: (message) => this.dialogue.say('help', message),
      show: (marked) =>
        this.printColumns(
          names.map((name, at) => numbered(at, name, marked)),
          'across',
        ),
    });
    this.paths = chosen.flatMap((at) => this.paths[at] ?? []);
  }

  private async askEach(): Promise<string[]> {
    const approved: string[] = [];
    for (const [at, name] of this.names().entries()) {
      const answer = (await this.dialogue.ask(`Remove ${name} [y/N]? `, false))?.trim();
      if (answer === undefined) {
        this.git.print();
        break;
      }
      if (/^y(es?)?$/i.test(answer)) approved.push(this.paths[at] ?? '');
    }
    return approved;
  }
}

export function chooseWhatToClean(git: Git, paths: readonly string[]): Promise<readonly string[]> {
  return new CleaningMenu(git, paths).run();
}
