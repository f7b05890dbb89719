import { assignNamed } from '../parameters.ts';
import { type Builtins, type Call, UsageError } from './builtin.ts';

function getopts({ context, args }: Call): number {
  const [letters, name, ...given] = args;
  if (letters === undefined || name === undefined) throw new UsageError();
  const words = given.length ? given : context.positional;
  let index = Math.max(Number(context.variables.get('OPTIND')) || 1, 1);
  const finish = (result: string, argument?: string, offset = 0): void => {
    assignNamed(context, name, result);
    assignNamed(context, 'OPTIND', String(index));
    context.bundleOffset = offset;
    if (argument === undefined) context.variables.unset('OPTARG');
    else assignNamed(context, 'OPTARG', argument);
  };

  const word = words[index - 1] ?? '';
  if (!/^-./s.test(word) || word === '--') {
    if (word === '--') index++;
    finish('?');
    return 1;
  }
  const at = context.bundleOffset < word.length ? context.bundleOffset || 1 : 1;
  const letter = word.charAt(at);
  const rest = word.slice(at + 1);
  const known = letter !== ':' && letters.includes(letter);
  const takesValue = known && letters.includes(`${letter}:`);
  const offset = rest && !takesValue ? at + 1 : 0;
  if (!offset) index++;
  const argument = takesValue ? rest || words[index - 1] : undefined;
  if (argument !== undefined && !rest) index++;

  if (known && (!takesValue || argument !== undefined)) finish(letter, argument, offset);
  else if (letters.startsWith(':')) finish(known ? ':' : '?', letter, offset);
  else {
    const problem = known ? 'option requires an argument' : 'illegal option';
    if (context.variables.get('OPTERR') !== '0') context.warn(`${context.name}: ${problem} -- ${letter}\n`);
    finish('?', undefined, offset);
  }
  return 0;
}

export const GETOPTS_BUILTINS: Builtins = {
  getopts: { summary: "Read a script's options one by one", usage: 'optstring name [arg ...]', run: getopts },
};
