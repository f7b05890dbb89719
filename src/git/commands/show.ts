import { defineLogCommand } from '../print/log/command.ts';
import { printLog } from '../print/log/log.ts';
import type { Log } from '../print/log/prepared.ts';
import { formatPerson } from '../print/log/pretty.ts';
import { paint } from '../repository/color.ts';
import { Mode, type Oid } from '../store/objects/format.ts';

function printHeading({ git, printer }: Log, heading: string): void {
  git.print((printer.hasPrinted ? '\n' : '') + paint(printer.style.commitColor ?? '', heading));
  printer.hasPrinted = true;
}

/** Gives the object that the tag points at. */
async function showTag(log: Log, oid: Oid): Promise<Oid> {
  const { git, printer } = log;
  const { layout } = printer.style.format;
  const { name, tagger, message, object } = await git.repo.objects.readTag(oid);
  printHeading(log, `tag ${name}`);
  if (tagger && layout !== 'oneline') git.stdout.write(formatPerson(printer.style, layout, 'Tagger', tagger));
  git.stdout.write(`\n${message}`);
  return object;
}

async function showTree(log: Log, oid: Oid, name: string): Promise<void> {
  printHeading(log, `tree ${name}`);
  log.git.print();
  for (const entry of await log.git.repo.objects.readTree(oid)) {
    log.git.print(entry.name + (entry.mode === Mode.tree ? '/' : ''));
  }
}

async function showObjects(log: Log): Promise<void> {
  const { git, selection } = log;
  const { objects } = git.repo;
  if (!selection.walk.noWalk) return printLog(log);
  const shown = new Set<Oid>();
  for (const revision of selection.revisions) {
    let { oid } = revision;
    while ((await objects.read(oid)).type === 'tag') oid = await showTag(log, oid);
    const { type, data } = await objects.read(oid);
    if (type === 'blob') git.stdout.write(data);
    else if (type === 'tree') await showTree(log, oid, revision.name);
    else if (!shown.has(oid)) await printLog(log, { ...selection, walk: { ...selection.walk, include: [oid] } });
    shown.add(oid);
  }
}

export default defineLogCommand({
  summary: 'Show a commit with its diff, a tag, a folder or a file',
  usage: ['git show [<options>] [<object>...] [[--] <path>...]'],
  formats: ['patch'],
  merges: 'dense-combined',
  staysPut: true,
  print: showObjects,
});
