const PLAIN_QUOTE = /'[^']*'|"[^"$`\\]*"/g;
/** Either can make a quote mean nothing, so they are looked for before quotes are set aside. */
const HIDES_A_QUOTE = /[\\#]/;
const OPENS_SOMETHING = /['"`({[!\n]|<<|[|&<>]\s*$|\b(?:if|for|while|until|case|select|function|coproc|time)\b/;

/** True only of a line that needs no continuation. It takes no parser, so the page can tell without asking its worker. */
export function isPlainLine(line: string): boolean {
  return !HIDES_A_QUOTE.test(line) && !OPENS_SOMETHING.test(line.replace(PLAIN_QUOTE, 'x'));
}
