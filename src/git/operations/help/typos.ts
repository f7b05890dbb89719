import { CommandFailure } from '../../../shell/command.ts';
import { compareBytewise } from '../../../text/bytes.ts';
import { aliasNames } from '../../repository/alias.ts';
import type { Git } from '../../repository/invocation.ts';
import { parseInteger } from '../../store/config/config.ts';
import { EVERYDAY_COMMANDS, REAL_COMMANDS } from './real-commands.ts';

// With these costs the suggestions are real git's: swapped letters are free, and a missing one is likelier than a spare.
const COST = { missing: 1, wrong: 2, spare: 3 };
const MAX_DISTANCE = 5;

function typingDistance(typed: string, meant: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: meant.length + 1 }, (_, j) => j * COST.missing);
  for (let i = 0; i < typed.length; i++) {
    const row = [(i + 1) * COST.spare];
    for (let j = 0; j < meant.length; j++) {
      const swapped = i > 0 && j > 0 && typed[i - 1] === meant[j] && typed[i] === meant[j - 1];
      row.push(
        Math.min(
          (last[j] ?? 0) + (typed[i] === meant[j] ? 0 : COST.wrong),
          (last[j + 1] ?? 0) + COST.spare,
          (row[j] ?? 0) + COST.missing,
          swapped ? (beforeLast[j - 1] ?? 0) : Number.POSITIVE_INFINITY,
        ),
      );
    }
    [beforeLast, last] = [last, row];
  }
  return last.at(-1) ?? 0;
}

/** The everyday commands that start with what was typed, then the nearest of the rest; none if those are too far. */
function similarCommands(typed: string, aliases: readonly string[]): string[] {
  const names = [...new Set([...REAL_COMMANDS, ...aliases])].sort(compareBytewise);
  const everyday = Object.values(EVERYDAY_COMMANDS).flat();
  const started = names.filter((name) => everyday.includes(name) && name.startsWith(typed));
  const others = names.filter((name) => !started.includes(name) && typed.length - name.length <= MAX_DISTANCE);
  const distances = others.map((name) => typingDistance(typed, name));
  const nearest = Math.min(...distances);
  return nearest > MAX_DISTANCE ? [] : [...started, ...others.filter((_, i) => distances[i] === nearest)];
}

async function acceptsCorrection(git: Git, setting: string, typed: string, guess: string): Promise<boolean> {
  const tenths = setting === 'immediate' ? -1 : (parseInteger(setting) ?? 0);
  const asks = setting === 'prompt' && git.stdin.isTerminal && git.stderr.isTerminal;
  if (!asks && tenths === 0) return false;
  git.tell(`WARNING: You called a Git command named '${typed}', which does not exist.`);
  if (asks) {
    git.stderr.write(`Run '${guess}' instead [y/N]? `);
    if (!/^y/i.test((await git.stdin.readLine()) ?? '')) throw new CommandFailure('');
  } else if (tenths < 0) git.tell(`Continuing under the assumption that you meant '${guess}'.`);
  else {
    const seconds = (tenths / 10).toFixed(1);
    git.tell(`Continuing in ${seconds} seconds, assuming that you meant '${guess}'.`);
    await git.spawn(['/usr/bin/sleep', seconds]);
  }
  return true;
}

/** The command to run in place of an unknown one, by `help.autocorrect`. Otherwise fails with git's suggestions. */
export async function correctTypo(git: Git, typed: string): Promise<string> {
  const setting = git.config.get('help.autocorrect') ?? '0';
  const similar = setting === 'never' ? [] : similarCommands(typed, aliasNames(git.config));
  const [guess, rival] = similar;
  if (guess && !rival && (await acceptsCorrection(git, setting, typed, guess))) return guess;
  const heading = guess ? `\n\nThe most similar command${rival ? 's are' : ' is'}` : '';
  const list = similar.map((name) => `\n\t${name}`).join('');
  throw new CommandFailure(`git: '${typed}' is not a git command. See 'git --help'.${heading}${list}`);
}
