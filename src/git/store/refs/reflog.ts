import { splitLines } from '../../../text/lines.ts';
import { formatSignature, type Oid, parseSignature, type Signature } from '../objects/format.ts';

export interface ReflogEntry {
  readonly from: Oid;
  readonly to: Oid;
  readonly who: Signature;
  readonly message: string;
}

export function parseReflog(text: string): ReflogEntry[] {
  return splitLines(text).flatMap((line) => {
    const [, from, to, who = '', message = ''] =
      /^([0-9a-f]{40}) ([0-9a-f]{40}) ([^\t]*)(?:\t(.*))?$/s.exec(line) ?? [];
    return from && to ? { from, to, who: parseSignature(who), message } : [];
  });
}

export function formatReflogEntry({ from, to, who, message }: ReflogEntry): string {
  const oneLine = message.replace(/[ \t\r\n]+/g, ' ').trim();
  return `${from} ${to} ${formatSignature(who)}${oneLine && `\t${oneLine}`}\n`;
}
