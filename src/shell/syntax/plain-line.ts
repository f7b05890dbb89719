const PLAIN_QUOTE = /'[^']*'|"[^"$`\\]*"/g;
const OPENS_SOMETHING = /['"`\\#({[!\n]|<<|[|&<>]\s*$|\b(?:if|for|while|until|case|select|function|coproc|time)\b/;

/** True only of a line that needs no continuation. It takes no parser, so the page can tell without asking its worker. */
export function isPlainLine(line: string): boolean {
  return !OPENS_SOMETHING.test(line.replace(PLAIN_QUOTE, 'x')) && !/[\\#]/.test(line);
}
