import type { ParsedOptions } from '../../shell/options.ts';
import { readSelection } from '../changes/commit-selection.ts';
import { listReachableObjects } from '../changes/reachable-objects.ts';
import { describeWalkOptionError, LACKING_WALK_OPTIONS, WALK_OPTIONS } from '../history/options.ts';
import type { LogEntry } from '../print/log/entry.ts';
import { openHistory } from '../print/log/history.ts';
import { LogPrinter } from '../print/log/printer.ts';
import { LACKING_PRETTY_OPTIONS, PRETTY_OPTIONS, readLogStyle } from '../print/log/style.ts';
import { wantsColor } from '../repository/color.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { notInPlayground } from '../store/failure.ts';

async function formatEntry(printer: LogPrinter, options: ParsedOptions, entry: LogEntry): Promise<string> {
  const { graph, style } = printer;
  const { layout } = style.format;
  const isPretty = options.last('pretty', 'format', 'oneline') !== undefined;
  const [oid = '', ...relatives] = printer.idsOf(entry);
  const title = [
    options.has('timestamp') ? `${entry.commit.committer.seconds} ` : '',
    isPretty && layout !== 'oneline' ? 'commit ' : '',
    graph ? '' : printer.markOf(entry),
    [style.shortensIds ? style.abbreviate(oid) : oid, ...relatives].join(' '),
  ].join('');
  const start = graph?.rowsToCommit() ?? '';
  const beside = (text: string): string => graph?.besideText(text) ?? text;
  if (!isPretty) return start + beside(`${title}\n`);
  const message = await printer.messageOf(entry);
  const hasTitle = layout !== 'template' || options.flag('commitHeader') !== false;
  const text = beside((hasTitle ? title + (layout === 'oneline' ? ' ' : '\n') : '') + message);
  return start + text + (message || layout === 'oneline' ? `${message.endsWith('\n') ? printer.margin() : ''}\n` : '');
}

function formatCount(options: ParsedOptions, entries: readonly LogEntry[], objects: number): string {
  const same = entries.filter(({ equivalent }) => equivalent).length;
  const left = entries.filter((entry) => entry.left && !entry.equivalent).length;
  const right = entries.length - same - left + objects;
  const sides = options.has('leftRight') ? [left, right] : [left + right];
  return [...sides, ...(options.last('cherryMark', 'cherry') ? [same] : [])].join('\t');
}

export default defineGitCommand({
  summary: 'List the ids of commits, newest first',
  usage: ['git rev-list [<options>] <commit>... [--] [<path>...]'],
  needs: 'repository',
  options: {
    ...WALK_OPTIONS,
    ...PRETTY_OPTIONS,
    count: ['--count', 'print only how many there are'],
    objects: ['--objects', 'list their tags, trees and blobs too'],
    objectNames: ['--object-names', 'with --objects, add each path (the default)'],
    timestamp: ['--timestamp', "put each commit's date first"],
    commitHeader: ['--commit-header', 'with --format, start with a "commit ID" line (the default)'],
    color: ['--color[=<when>]', 'use colour: always, never or auto'],
    quiet: ['--quiet', 'print nothing'],
  },
  lacking: `${LACKING_WALK_OPTIONS} ${LACKING_PRETTY_OPTIONS} --header --objects-edge --unpacked --disk-usage --filter
    --missing --indexed-objects --in-commit-order --use-bitmap-index --progress --bisect-vars --bisect-all`,
  exactNames: true,
  operands: ['revision', 'path'],
  describeOptionError: (error) => (error.problem === 'missing-value' ? describeWalkOptionError(error) : undefined),
  async run(git, options) {
    if (options.has('bisect')) throw notInPlayground('git rev-list --bisect');
    const selection = await readSelection(git, options);
    if (!selection.isNamed) throw new UsageError();
    const color =
      options.flag('color') !== false &&
      wantsColor(git, 'ui', options.has('color') ? (options.value('color') ?? 'always') : undefined);
    const printer = new LogPrinter(await readLogStyle(git, options, { color }), options);
    const history = await openHistory(git, options, selection);
    const prints = !options.last('count', 'quiet');
    const entries: LogEntry[] = [];
    for await (const entry of history) {
      entries.push(entry);
      printer.approach(entry, (oid) => history.wouldList(oid));
      if (prints) git.stdout.write(await formatEntry(printer, options, entry));
    }
    const commits = entries.map(({ commit }) => commit);
    const objects = options.has('objects') ? [...(await listReachableObjects(git.repo, selection, commits))] : [];
    for (const [oid, name] of prints ? objects : [])
      git.print(options.flag('objectNames') === false ? oid : `${oid} ${name}`);
    if (options.has('count')) git.print(formatCount(options, entries, objects.length));
  },
});
