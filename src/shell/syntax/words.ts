import { parse, type Word, type WordPart } from 'unbash';

/** A word as far as expansion cares. Without parts, it is plain text with backslashes. */
export type WordSyntax = Pick<Word, 'text' | 'parts'>;

/** Parses the text of one word, such as a result of brace expansion. */
export function parseWord(text: string): WordSyntax {
  if (!/['"`$]/.test(text)) return { text };
  // As the value of an assignment it cannot be taken for a comment or a keyword.
  const command = parse(`_=${text}`).commands[0]?.command;
  const assignment = command?.type === 'Command' && !command.name ? command.prefix[0] : undefined;
  return assignment?.type === 'Assignment' && assignment.value.type === 'Word' ? assignment.value : { text };
}

/** Parses text in which only `$`, backquotes and backslashes are special, as in a here-document. */
export function parseTemplate(text: string): readonly WordPart[] | undefined {
  const command = parse(`: <<\x01\n${text}`).commands[0]?.command;
  const hereDoc = command?.type === 'Command' ? command.suffix[0] : undefined;
  return hereDoc?.type === 'HereDoc' ? hereDoc.body.parts : undefined;
}
