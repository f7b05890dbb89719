import { strftime } from '../../text/strftime.ts';
import { localTime } from '../../text/zone.ts';
import { parseDateWords } from '../dates.ts';
import { curlyQuoted, quoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  noCreate: ['-c, --no-create', 'do not create missing files'],
  date: ['-d, --date <date>', 'use this time, not now'],
  modified: ['-m', 'set the modification time (the only time a file has here)'],
  reference: ['-r, --reference <file>', 'use the time of this file'],
  stamp: ['-t <stamp>', 'use the time [[CC]YY]MMDDhhmm[.ss]'],
} as const;

function spellOutStamp(stamp: string, thisYear: string): string {
  const match = /^(\d\d|\d{4})?(\d\d)(\d\d)(\d\d)(\d\d)(?:\.(\d\d))?$/.exec(stamp);
  const [, year = thisYear, month, day, hour, minute, second = '00'] = match ?? [];
  return `${year.padStart(4, Number(year) < 69 ? '20' : '19')}-${month}-${day} ${hour}:${minute}:${second}`;
}

/** Undefined for now. */
function chosenTime(tool: Tool<keyof typeof OPTIONS>): number | undefined {
  const { options, process } = tool;
  const reference = options.value('reference');
  const model =
    reference === undefined
      ? undefined
      : tool.attempt(`failed to get attributes of ${quoted(reference)}`, () => tool.volume.stat(tool.path(reference)));
  const source = options.last('date', 'stamp');
  if (!source) return model?.mtime;
  const now = model?.mtime ?? process.host.now();
  const text = options.value(source) ?? '';
  const words = source === 'date' ? text : spellOutStamp(text, strftime('%Y', localTime(now, process.env)));
  const time = parseDateWords(words, now, process.env);
  if (time === undefined) throw tool.failure(`invalid date format ${curlyQuoted(text)}`);
  return time;
}

export default defineUtility({
  summary: 'Create empty files, or set the time of existing ones',
  usage: '[OPTION]... FILE...',
  options: OPTIONS,
  lacking: '-a -f -h --no-dereference --time',
  async run(tool) {
    const time = chosenTime(tool);
    if (tool.exitCode) return;
    if (tool.operands.length === 0) throw tool.misuse('missing file operand');
    for (const name of tool.operands) {
      const path = tool.path(name);
      const exists = tool.volume.find(path) !== undefined;
      if (name === '-' || (!exists && tool.options.has('noCreate'))) continue;
      tool.succeeds(`${name.endsWith('/') ? 'setting times of' : 'cannot touch'} ${quoted(name)}`, () => {
        if (exists || name.endsWith('/')) return tool.volume.touch(path, time);
        tool.writeFile(name, '');
        if (time !== undefined) tool.volume.touch(path, time);
      });
      await tool.process.yieldTurn();
    }
  },
});
