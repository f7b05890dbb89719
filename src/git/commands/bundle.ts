import { ParsedOptions } from '../../shell/options.ts';
import { readSelection } from '../changes/commit-selection.ts';
import { LACKING_WALK_OPTIONS, WALK_OPTIONS } from '../history/options.ts';
import { listCommits } from '../history/walk.ts';
import { defineGitCommand, type GitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { reachableObjects } from '../store/objects/reachable.ts';
import type { Ref } from '../store/refs/store.ts';
import { type Bundle, checkPrerequisites, formatBundle, readBundle } from '../transport/bundle.ts';
import { receivePack, writePack } from '../transport/packing.ts';

const quiet = ['-q, --quiet', 'print only errors'] as const;

async function create(git: Git, options: ParsedOptions): Promise<void> {
  const { given, separator } = options;
  const [file, ...operands] = options.operands;
  const { refs, objects } = git.repo;
  if (file === undefined) throw new UsageError('fatal: need a <file> argument\n');
  const shifted = given.map((option) => ({ ...option, position: Math.max(0, option.position - 1) }));
  const { revisions, walk } = await readSelection(
    git,
    new ParsedOptions(shifted, operands, separator && separator - 1),
  );
  const commits = await listCommits(git.repo, walk);
  const included = new Set<Oid | undefined>(commits.map(({ oid }) => oid));
  const tips = new Map<string, Ref>();
  for (const { name, excluded } of revisions) {
    const [ref] = excluded ? [] : refs.expand(name);
    if (ref && included.has(await objects.peel(ref.oid, 'commit'))) tips.set(ref.name, ref);
  }
  if (!tips.size) throw fatal('Refusing to create empty bundle.');
  const outside = new Set(commits.flatMap(({ parents }) => parents.filter((parent) => !included.has(parent))));
  const edge = await Promise.all([...outside].map((oid) => objects.readCommit(oid)));
  const pause = (): Promise<void> => git.process.yieldTurn();
  const known = await reachableObjects(
    objects,
    edge.map(({ tree }) => tree),
    pause,
  );
  const starts = [...tips.values(), ...commits].map(({ oid }) => oid);
  const wanted = await reachableObjects(objects, starts, pause, (oid) => known.has(oid) || outside.has(oid));
  const data = formatBundle([...tips.values()], edge, await writePack(git, objects, wanted, options.has('quiet')));
  if (file === '-') git.stdout.write(data);
  else git.volume.writeFile(git.resolvePath(file), data);
}

function listHeads(git: Git, { refs }: Bundle, names: readonly string[] = []): void {
  for (const { oid, name } of refs) if (!names.length || names.includes(name)) git.print(`${oid} ${name}`);
}

function describe(git: Git, bundle: Bundle): void {
  const { refs, prerequisites } = bundle;
  const these = ({ length }: readonly unknown[]): string => (length === 1 ? 'this ref' : `these ${length} refs`);
  git.print(`The bundle contains ${these(refs)}:`);
  listHeads(git, bundle);
  git.print(
    prerequisites.length ? `The bundle requires ${these(prerequisites)}:` : 'The bundle records a complete history.',
  );
  for (const oid of prerequisites) git.print(`${oid} `);
  git.print('The bundle uses this hash algorithm: sha1');
}

function defineReader(
  verb: string,
  summary: string,
  run: (git: Git, bundle: Bundle, options: ParsedOptions) => Promise<void> | void,
): GitCommand {
  return defineGitCommand({
    summary,
    usage: [`git bundle ${verb} <file>`],
    needs: verb === 'list-heads' ? 'nothing' : 'repository',
    options: verb === 'verify' ? { quiet } : ({} as Record<string, typeof quiet>),
    operands: ['path'],
    async run(git, options) {
      const [file] = options.operands;
      if (file === undefined) throw new UsageError('fatal: need a <file> argument\n');
      await run(git, readBundle(git, file), options);
    },
  });
}

export default defineGitCommand({
  summary: 'Put history in one file, to clone or fetch from',
  usage: [],
  needs: 'nothing',
  options: {},
  subcommands: {
    create: defineGitCommand({
      summary: 'Write a bundle',
      usage: ['git bundle create <file> <revision range>...'],
      needs: 'repository',
      options: { ...WALK_OPTIONS, quiet },
      lacking: `${LACKING_WALK_OPTIONS} --progress --all-progress --version`,
      operands: ['path', 'revision'],
      run: create,
    }),
    verify: defineReader('verify', 'Check that a bundle applies here', (git, bundle, options) => {
      checkPrerequisites(git.repo, bundle);
      if (!options.has('quiet')) describe(git, bundle);
      git.tell(`${options.operands[0]} is okay`);
    }),
    'list-heads': defineReader('list-heads', "List a bundle's refs", (git, bundle, { operands }) =>
      listHeads(git, bundle, operands.slice(1)),
    ),
    unbundle: defineReader(
      'unbundle',
      "Store a bundle's objects and list its refs",
      async (git, bundle, { operands }) => {
        checkPrerequisites(git.repo, bundle);
        const { objects } = git.repo;
        objects.addPack(await receivePack(git, bundle.pack, objects, 'Unbundling objects'));
        listHeads(git, bundle, operands.slice(1));
      },
    ),
  },
  async run(_git, { operands: [verb] }) {
    throw new UsageError(verb === undefined ? 'error: need a subcommand' : `error: unknown subcommand: \`${verb}'`);
  },
});
