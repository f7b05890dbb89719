import type { ParsedOptions } from '../../shell/options.ts';
import { resolveRevision } from '../history/resolve.ts';
import { inReportOrder, type Link, type ObjectNode, readObjectGraph } from '../operations/fsck/object-graph.ts';
import { indexLinks, type Root, reflogRoots, refRoots } from '../operations/fsck/roots.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { EMPTY_TREE, type Oid } from '../store/objects/format.ts';

const OPTIONS = {
  unreachable: ['--unreachable', 'list every object that nothing leads to'],
  dangling: ['--dangling', 'list the unreachable objects that no other object names (the default)'],
  tags: ['--tags', 'list tags'],
  root: ['--root', 'list commits without parents'],
  cache: ['--cache', 'count the index as a starting point even when objects are named'],
  reflogs: ['--reflogs', 'count reflog entries as starting points (the default)'],
  full: ['--full', 'check packed objects too (always so)'],
  lostFound: ['--lost-found', 'write dangling objects to .git/lost-found; reflogs do not count'],
  progress: ['--progress', 'say when the objects have been read'],
} as const;

/** Bits of the exit code. */
const BAD_OBJECT = 1;
const NOT_CONNECTED = 2;

class Check {
  exitCode = 0;
  private readonly reached = new Map<Oid, Link>();

  constructor(
    private readonly git: Git,
    private readonly options: ParsedOptions<keyof typeof OPTIONS>,
    private readonly nodes: ReadonlyMap<Oid, ObjectNode>,
  ) {}

  async startingPoints(): Promise<Link[]> {
    const { git, options } = this;
    let roots: Root[] = [];
    for (const name of options.operands) {
      const oid = await resolveRevision(git, name);
      if (oid) roots.push({ oid, complaint: `${oid}: object missing` });
      else this.complain(`invalid parameter: expected sha1, got '${name}'`, BAD_OBJECT);
    }
    const named = roots.length > 0;
    const withReflogs = options.flag('reflogs') !== false && !options.has('lostFound');
    if (!named) roots = [...refRoots(git), ...(withReflogs ? reflogRoots(git) : [])];
    for (const { oid, complaint } of roots) if (!this.isStored(oid)) this.complain(complaint, NOT_CONNECTED);
    return [
      ...roots.flatMap(({ oid }) => this.nodes.get(oid) ?? []),
      ...(!named || options.has('cache') ? await indexLinks(git) : []),
    ];
  }

  reachFrom(starts: readonly Link[]): void {
    for (const link of starts) this.reached.set(link.oid, link);
    for (const { type, oid } of this.reached.values()) {
      for (const link of this.nodes.get(oid)?.links ?? []) {
        if (this.reached.has(link.oid)) continue;
        this.reached.set(link.oid, link);
        if (this.isStored(link.oid)) continue;
        this.git.print(
          `broken link from ${type.padStart(7)} ${oid}\n              to ${link.type.padStart(7)} ${link.oid}`,
        );
      }
    }
  }

  async report(): Promise<void> {
    const { git, options, nodes, reached } = this;
    const used = new Set([...nodes.values()].flatMap(({ links }) => links.map(({ oid }) => oid)));
    const missing = [...reached.values()].filter(({ oid }) => !this.isStored(oid));
    const unreachable = [...nodes.values()].filter(({ oid }) => !reached.has(oid));
    if (missing.length) this.exitCode |= NOT_CONNECTED;
    for (const { type, oid } of inReportOrder([...unreachable, ...missing], nodes.size + missing.length)) {
      if (reached.has(oid)) git.print(`missing ${type} ${oid}`);
      else if (options.has('unreachable')) git.print(`unreachable ${type} ${oid}`);
      else if (!used.has(oid)) {
        if (options.flag('dangling') !== false) git.print(`dangling ${type} ${oid}`);
        if (!options.has('lostFound')) continue;
        const folder = `${git.repo.commonDir}/lost-found/${type === 'commit' ? 'commit' : 'other'}`;
        git.volume.makeDirectories(folder);
        git.volume.writeFile(`${folder}/${oid}`, type === 'blob' ? await git.repo.objects.readBlob(oid) : `${oid}\n`);
      }
    }
  }

  private isStored(oid: Oid): boolean {
    return this.nodes.has(oid) || oid === EMPTY_TREE;
  }

  private complain(message: string, bit: number): void {
    this.git.error(message);
    this.exitCode |= bit;
  }
}

export default defineGitCommand({
  summary: 'Check the stored objects, and find those that nothing leads to',
  usage: ['git fsck [--tags] [--root] [--unreachable] [--no-reflogs] [--lost-found] [--[no-]dangling] [<object>...]'],
  needs: 'repository',
  operands: ['revision'],
  options: OPTIONS,
  lacking: '-v --verbose --connectivity-only --strict --name-objects',
  async run(git, options) {
    const { nodes, damaged } = await readObjectGraph(git);
    for (const { type, oid, links } of nodes.values()) {
      if (type === 'commit' && links.length === 1 && options.has('root')) git.print(`root ${oid}`);
      const tag = type === 'tag' && options.has('tags') && (await git.repo.objects.readTag(oid));
      if (tag) git.print(`tagged ${tag.type} ${tag.object} (${tag.name}) in ${oid}`);
    }
    if (options.flag('progress') ?? git.stderr.isTerminal)
      git.tell('Checking object directories: 100% (256/256), done.');
    const check = new Check(git, options, nodes);
    check.reachFrom(await check.startingPoints());
    await check.report();
    return check.exitCode | (damaged ? BAD_OBJECT : 0);
  },
});
