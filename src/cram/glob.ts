const ANY_RUN = Symbol('*');
const ANY_ONE = Symbol('?');

/** Cram's globs know only `*` and `?`, which a backslash escapes. No pattern takes more than quadratic time. */
export function compileGlob(glob: string): (line: string) => boolean {
  const tokens = (glob.match(/\\[*?\\]|./gsu) ?? []).map((token) =>
    token === '*' ? ANY_RUN : token === '?' ? ANY_ONE : token.replace(/^\\(?=.)/, ''),
  );
  return (line) => {
    const characters = [...line];
    let token = 0;
    let star: { token: number; at: number } | undefined;
    for (let at = 0; at < characters.length; ) {
      if (tokens[token] === ANY_RUN) star = { token: ++token, at };
      else if (tokens[token] === ANY_ONE || tokens[token] === characters[at]) {
        token++;
        at++;
      } else if (star) {
        token = star.token;
        at = ++star.at;
      } else return false;
    }
    return tokens.slice(token).every((rest) => rest === ANY_RUN);
  };
}
