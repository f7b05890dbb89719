import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex } from '@noble/hashes/utils';
import { compareBytewise, encode } from '../../../text/bytes.ts';
import { splitKeepingEnds } from '../../../text/lines.ts';

export interface NormalConflicts {
  /** The same whichever side is ours and whatever surrounds the conflicts. */
  readonly id: string;
  /** The file with bare markers, no base, and each conflict's sides in byte order. */
  readonly text: string;
}

/** Undefined when the file holds no whole conflict. */
export function normalizeConflicts(content: string): NormalConflicts | undefined {
  let text = '';
  let fingerprint = '';
  let open: { ours: string; base: string; theirs: string } | undefined;
  let side: 'ours' | 'base' | 'theirs' = 'ours';
  for (const line of splitKeepingEnds(content)) {
    if (!open && line.startsWith('<<<<<<< ')) {
      open = { ours: '', base: '', theirs: '' };
      side = 'ours';
    } else if (!open) text += line;
    else if (/^\|{7}\s/.test(line)) side = 'base';
    else if (/^={7}\s/.test(line)) side = 'theirs';
    else if (side === 'theirs' && line.startsWith('>>>>>>> ')) {
      const [first, second] = [open.ours, open.theirs].sort(compareBytewise);
      text += `<<<<<<<\n${first}=======\n${second}>>>>>>>\n`;
      fingerprint += `${first}\0${second}\0`;
      open = undefined;
    } else open[side] += line;
  }
  return fingerprint ? { id: bytesToHex(sha1(encode(fingerprint))), text } : undefined;
}
