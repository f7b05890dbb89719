/** Alone, each of these is the name of a tool or a plain word. With an argument it is something to type. */
const TAKE_ARGUMENTS: ReadonlySet<string> = new Set(
  `git hg cram run-tests check-code python python3 sh bash edit nano vim code cat cd chmod cp diff echo export find grep
   head ls mkdir mv printf rm sed sort tail touch tree wc alias awk cmp cut env less ln patch rmdir rsync seq source tar
   unset which xargs`.split(/\s+/),
);

const STAND_ALONE = /^(?:ls|pwd|clear|history|\.\/\S*[^\s/])$/;

/** `FILE`, `<name>` or `...` stand for something that the learner has to fill in. */
const PLACEHOLDER =
  /\s(?:FILE|PATH|NAME|BRANCH|COMMIT|ID|MESSAGE|DIR|REV|BAD|GOOD|REGEX|URL|N|<[\w-]+>|\.\.\.|…)(?:\s|$)/;

/** Whether inline code is a command to type, rather than a file name, a flag or a piece of output. */
export function isInlineCommand(code: string): boolean {
  const [first = '', ...rest] = code.replace(/^(?:[A-Z_]+=\S* )+/, '').split(' ');
  if (PLACEHOLDER.test(code)) return false;
  return STAND_ALONE.test(first) || (rest.length > 0 && TAKE_ARGUMENTS.has(first));
}
