import type { Process } from '../../shell/command.ts';
import { type Config, parseBoolean } from '../store/config/config.ts';
import { failure } from '../store/failure.ts';

/** What decides on colours: the settings, and where the output goes. */
type ColorSources = Pick<Process, 'env' | 'stdout' | 'stderr'> & { readonly config: Config };

export const RESET = '\x1b[m';
const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const HUES = COLORS.slice(1, -1);
/** What the columns of a graph take in turn. */
export const COLUMN_COLORS: readonly string[] = [...HUES, ...HUES.map((hue) => `bold ${hue}`)];
const ATTRIBUTES: Readonly<Record<string, number>> = {
  bold: 1,
  dim: 2,
  italic: 3,
  ul: 4,
  blink: 5,
  reverse: 7,
  strike: 9,
};

/** `base` is 30 for the foreground and 40 for the background. */
function colorCode(word: string, base: number): string | undefined {
  if (word === 'normal') return '';
  if (word === 'default') return `${base + 9}`;
  const named = COLORS.indexOf(word.replace(/^bright/, ''));
  if (named >= 0) return `${base + named + (word.startsWith('bright') ? 60 : 0)}`;
  const rgb = /^#(..)(..)(..)$/.exec(word)?.slice(1);
  if (rgb && /^#[0-9a-f]+$/.test(word)) return `${base + 8};2;${rgb.map((hex) => Number.parseInt(hex, 16)).join(';')}`;
  const number = /^\d+$/.test(word) ? Number(word) : 256;
  if (number < 16) return `${base + (number < 8 ? number : number + 52)}`;
  return number < 256 ? `${base + 8};5;${number}` : undefined;
}

/** The escape sequence for a colour as git's settings spell it, such as `bold red`; undefined if it is not one. */
export function parseColor(spec: string): string | undefined {
  const attributes = new Set<number>();
  const colors: string[] = [];
  let resets = false;
  for (const word of spec.toLowerCase().split(/\s+/).filter(Boolean)) {
    const color = colors.length < 2 ? colorCode(word, 30 + 10 * colors.length) : undefined;
    const name = word.replace(/^no-?/, '');
    const attribute = Object.hasOwn(ATTRIBUTES, name) ? ATTRIBUTES[name] : undefined;
    if (word === 'reset') resets = true;
    else if (color !== undefined) colors.push(color);
    else if (attribute) attributes.add(name === word ? attribute : Math.max(22, 20 + attribute));
    else return undefined;
  }
  const codes = [...(resets ? [''] : []), ...[...attributes].sort((a, b) => a - b), ...colors.filter(Boolean)];
  return codes.length ? `\x1b[${codes.join(';')}m` : '';
}

/** Whether a command colours its output: `when` is its `--color` value, `area` names `color.AREA`. */
export function wantsColor(git: ColorSources, area: string, when?: string): boolean {
  if (when !== undefined && !/^(always|auto|never)$/i.test(when)) {
    throw failure('option `color\' expects "always", "auto", or "never"', 129);
  }
  const setting = (when ?? git.config.get(`color.${area}`) ?? git.config.get('color.ui') ?? 'auto').toLowerCase();
  if (setting === 'always') return true;
  if (setting === 'never' || parseBoolean(setting) === false) return false;
  return git.stdout.isTerminal && git.env.get('TERM') !== 'dumb';
}

/** Each slot's escape sequence, from `color.AREA.SLOT` or its default; all empty when colour is off. */
export function loadPalette<Slot extends string>(
  git: ColorSources,
  area: string,
  defaults: Readonly<Record<Slot, string>>,
  enabled: boolean,
): Record<Slot | 'reset', string> {
  const slots = Object.entries<string>(defaults).map(([slot, spec]) => [
    slot,
    enabled ? (parseColor(git.config.get(`color.${area}.${slot}`) ?? spec) ?? '') : '',
  ]);
  return { ...Object.fromEntries(slots), reset: enabled ? RESET : '' };
}

/** The text in a colour, or as it is when the colour is empty. */
export function paint(color: string, text: string): string {
  return color ? color + text + RESET : text;
}

/** The palette for messages on stderr, where `color.ui` can only switch colour off. */
export function stderrPalette<Slot extends string>(
  git: ColorSources,
  area: string,
  defaults: Readonly<Record<Slot, string>>,
): Record<Slot | 'reset', string> {
  const setting = git.config.get(`color.${area}`) ?? git.config.get('color.ui')?.replace('always', 'auto') ?? 'auto';
  const enabled = setting === 'always' || (git.stderr.isTerminal && !/^(never|false|off|no)$/.test(setting));
  return loadPalette(git, area, defaults, enabled);
}
