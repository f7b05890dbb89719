import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex } from '@noble/hashes/utils';
import { encode } from '../../text/bytes.ts';
import { splitLines } from '../../text/lines.ts';
import { defineGitCommand } from '../repository/command.ts';
import { ZERO_OID } from '../store/objects/format.ts';

/** What counts of each patch in a log, by commit: no message, ids, line numbers or white space. */
function essences(text: string): { commit: string; essence: string }[] {
  let current = { commit: ZERO_OID, essence: '' };
  const all = [current];
  for (const line of splitLines(text)) {
    const commit = /^(?:commit |From )?([0-9a-f]{40})\b/.exec(line)?.[1];
    if (commit) {
      current = { commit, essence: '' };
      all.push(current);
    } else if ((current.essence || line.startsWith('diff ')) && !/^(index |@@ |\\ |-- $|\d)/.test(line)) {
      current.essence += line.replace(/[ \t\r]/g, '');
    }
  }
  return all.filter(({ essence }) => essence);
}

export default defineGitCommand({
  summary: 'Give each patch on standard input an id that is the same for the same change',
  usage: ['git patch-id [--unstable]'],
  needs: 'nothing',
  options: { unstable: ['--unstable', 'let the order of the files count (the default)'] },
  lacking: '--stable --verbatim',
  async run(git) {
    for (const { commit, essence } of essences(await git.stdin.readText())) {
      git.print(`${bytesToHex(sha1(encode(essence)))} ${commit}`);
    }
  },
});
