import { type PatternRule, patternBreaches, type Rule, TAB_INDENT, type Violation } from './finding.ts';

interface CommandRule extends Rule {
  readonly command: RegExp;
  /** One of its arguments, without quotes, has to match. */
  readonly argument?: RegExp;
}

const GREP = /^[ef]?grep$/;

// In a bundle of flags, the letters after one that takes a value are that value.
const COMMAND_RULES: readonly CommandRule[] = [
  { command: /^function$/, argument: /./, message: "'function' is bash only; write name() { ...; }", warning: true },
  { command: /^source$/, argument: /./, message: "'source' is bash only; use '.'" },
  { command: /^(pushd|popd)$/, message: "'pushd' and 'popd' are bash only; use 'cd'" },
  { command: /^let$/, argument: /./, message: "'let' is bash only; use 'expr'" },
  { command: /^(\[|test)$/, argument: /^==$/, message: "'==' in a test is bash only; use '='" },
  { command: /^echo$/, argument: /\\n/, message: "shells disagree on 'echo' with \\n; use 'printf'" },
  {
    command: /^sed$/,
    argument: /^-[nrEsuz]*i|^--in-place/,
    message: "'sed -i' differs between systems; write to a new file and 'mv' it",
  },
  {
    command: GREP,
    argument: /^-[^-efm]*q|^--(quiet|silent)$/,
    message: "'grep -q' is not everywhere; redirect to /dev/null",
  },
  { command: GREP, argument: /^-[^-efm]*a|^--text$/, message: "'grep -a' is not everywhere; use inline Python" },
  {
    command: GREP,
    argument: /^-[^-efm]*[ABC]|^--(after-|before-)?context/,
    message: "'grep -A', '-B' and '-C' are not everywhere; use 'sed -n'",
  },
  { command: /^head$/, argument: /^-[qv]*c|^--bytes/, message: "'head -c' is not everywhere; use 'dd' or 'cut -c'" },
  { command: /^ls$/, argument: /^-\w*R|^--recursive$/, message: "'ls -R' differs between systems; use 'find'" },
  {
    command: /^diff$/,
    argument: /^-[^-xXI]*N|^--new-file$/,
    message: "'diff -N' is not everywhere; compare with /dev/null",
    warning: true,
  },
  {
    command: /^tr$/,
    argument: /^(?!--).*\w-\w/,
    message: "a range in 'tr' depends on the locale; use a class such as '[:lower:]', or list the characters",
  },
];

const PATTERN_RULES: readonly PatternRule[] = [
  { pattern: /\(\((?=[^`\n]{0,500}\)\))/g, message: "old shells lack $(( )) and (( )); use 'expr'" },
  { pattern: /\$\((?!\()/g, message: 'old shells lack $(...); use `...`' },
  { pattern: /\$\{?PWD\b/g, message: 'not every shell keeps $PWD up to date; use `pwd`', warning: true },
  { pattern: /\$\{?RANDOM\b/g, message: '$RANDOM is bash only, and a test should repeat; use a fixed value' },
  { pattern: /^ *\t/gm, ...TAB_INDENT },
];

/** Words after which a command starts. */
const LEAD_IN = /^(if|then|elif|else|while|until|do|time|command|exec|env|xargs|[!{]|\w+=.*)$/s;

function commandBreaches(text: string, command: string, offset: number): Violation[] {
  const words = [...command.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
    at: offset + index,
    text: text.slice(offset + index, offset + index + word.length).replace(/['"]/g, ''),
  }));
  const start = words.findIndex((word) => !LEAD_IN.test(word.text));
  const name = words[start];
  if (!name) return [];
  const args = words.slice(start + 1).map((word) => word.text);
  const optionsEnd = args.includes('--') ? args.indexOf('--') : args.length;
  // What follows `-e` is a pattern or a script, however much it looks like a flag.
  const judged = args.filter((arg, i) => !arg.startsWith('-') || (i < optionsEnd && args[i - 1] !== '-e'));
  return COMMAND_RULES.filter(
    ({ command, argument }) => command.test(name.text) && (!argument || judged.some((arg) => argument.test(arg))),
  ).map((rule) => [name.at, rule]);
}

export function shellBreaches(text: string, masked: string): Violation[] {
  const commands = [...masked.matchAll(/[^;&|()\n]+/g)];
  return [
    ...commands.flatMap(({ 0: command, index }) => commandBreaches(text, command, index)),
    ...patternBreaches(masked, PATTERN_RULES),
  ];
}
