import { CommandFailure } from '../../shell/command.ts';
import type { OptionTable, ParsedOptions } from '../../shell/options.ts';
import { Capture, DISCARD } from '../../shell/streams.ts';
import { insideModule, linkModule, moduleGitDir, modulesFile, resolveModuleUrl } from '../changes/submodules.ts';
import { listCommits } from '../history/walk.ts';
import { addSubmodule } from '../operations/submodule/add.ts';
import { listInner, listSubmodules, registeredUrl, type Submodule } from '../operations/submodule/selection.ts';
import { register, UPDATE_OPTIONS, updateSubmodules } from '../operations/submodule/update.ts';
import { listMovedCommits } from '../print/diff/submodule.ts';
import { defineGitCommand, type GitCommand, runGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { subjectOf } from '../repository/message/message.ts';
import { ConfigFile } from '../store/config/file.ts';
import { fatal } from '../store/failure.ts';
import { type Oid, ZERO_OID } from '../store/objects/format.ts';

const { quiet, recursive } = UPDATE_OPTIONS;
const cached = ['--cached', 'look at the index, not at what is checked out'] as const;

type Action = (submodule: Submodule, options: ParsedOptions) => Promise<void> | void;

async function visit(submodules: readonly Submodule[], options: ParsedOptions, act: Action): Promise<void> {
  for (const submodule of submodules) {
    await act(submodule, options);
    if (options.has('recursive')) await visit(await listInner(submodule), options, act);
  }
}

/** A subcommand that does the same to each submodule among the paths given. */
function forEachNamed(usage: string, summary: string, options: OptionTable, act: Action): GitCommand {
  return defineGitCommand({
    summary,
    usage: [`git submodule ${usage} [<path>...]`],
    needs: 'work-tree',
    options: { ...options, quiet } as OptionTable,
    operands: ['path'],
    async run(git, given) {
      if ('all' in options && !given.has('all') && !given.operands.length) {
        throw fatal("Use '--all' if you really want to deinitialize all submodules");
      }
      await visit(await listSubmodules(git, given.operands), given, act);
    },
  });
}

async function nameCommit({ git, path }: Submodule, oid: Oid): Promise<string> {
  for (const flags of [[], ['--tags'], ['--contains'], ['--all', '--always']]) {
    const stdout = new Capture();
    const code = await git.runGit(['describe', ...flags, oid], { ...insideModule(git, path), stdout, stderr: DISCARD });
    if (code === 0) return ` (${stdout.text().trim()})`;
  }
  return '';
}

const showStatus: Action = async (submodule, options) => {
  const { git, oid, shown } = submodule;
  const head = registeredUrl(submodule) && submodule.open()?.head();
  if (options.has('quiet')) return;
  if (!head) return git.print(`-${oid} ${shown}`);
  const named = options.has('cached') ? oid : head;
  git.print(`${head === oid ? ' ' : '+'}${named} ${shown}${await nameCommit(submodule, named)}`);
};

const showSummary: Action = async (submodule, options) => {
  const { git, path, oid, shown } = submodule;
  const inner = submodule.open();
  const from = (await git.repo.headFiles()).get(path)?.oid;
  const to = options.has('cached') ? oid : inner?.head();
  if (!inner || !to || from === to) return;
  const history = from ? [] : await listCommits(inner, { include: [to], firstParent: true });
  const lines = from
    ? await listMovedCommits(inner, from, to)
    : history.slice(0, 1).map((tip) => `  > ${subjectOf(tip)}`);
  const range = `${inner.abbreviate(from ?? ZERO_OID)}...${inner.abbreviate(to)}`;
  git.print([`* ${shown} ${range} (${from ? lines.length : history.length}):`, ...lines, ''].join('\n'));
};

const synchronize: Action = (submodule, options) => {
  const { git, name, url, shown } = submodule;
  if (registeredUrl(submodule) === undefined || url === undefined) return;
  if (!options.has('quiet')) git.print(`Synchronizing submodule url for '${shown}'`);
  const resolved = resolveModuleUrl(git, url, false);
  git.repo.localConfig.set(`submodule.${name}.url`, resolved);
  submodule.open()?.localConfig.set('remote.origin.url', resolved);
};

const unregister: Action = async (submodule, options) => {
  const { git, name, path, url, shown } = submodule;
  const { repo, volume } = git;
  const say = (line: string): void => (options.has('quiet') ? undefined : git.print(line));
  if (volume.isDirectory(repo.workPath(path))) {
    if (!options.has('force') && (await git.runGit(['rm', '-qn', path], { cwd: repo.root })) !== 0) {
      throw fatal(`Submodule work tree '${shown}' contains local modifications; use '-f' to discard them`);
    }
    if (submodule.open()) {
      linkModule(repo, submodule);
      new ConfigFile(volume, `${moduleGitDir(repo, name)}/config`).unset('core.worktree');
    }
    volume.removeTree(repo.workPath(path));
    say(`Cleared directory '${shown}'`);
  }
  volume.makeDirectories(repo.workPath(path));
  if (repo.localConfig.removeSection(`submodule.${name}`))
    say(`Submodule '${name}' (${url}) unregistered for path '${shown}'`);
};

const runInside: Action = async (submodule, options) => {
  const { git, name, path, oid, shown } = submodule;
  const [command, ...args] = options.operands;
  if (!submodule.open()) return;
  if (!options.has('quiet')) git.print(`Entering '${shown}'`);
  const variables = { name, sm_path: path, displaypath: shown, sha1: oid, toplevel: git.repo.root };
  if (command !== undefined && (await git.runShell(command, args, insideModule(git, path, variables))) !== 0) {
    throw fatal(`run_command returned non-zero status for ${shown}\n.`);
  }
};

async function soleSubmodule(git: Git, { operands }: ParsedOptions, count: number): Promise<Submodule> {
  if (operands.length !== count) throw new UsageError();
  const [submodule] = await listSubmodules(git, operands.slice(0, 1));
  if (!submodule) throw fatal(`no submodule mapping found in .gitmodules for path '${operands[0]}'`);
  return submodule;
}

const SUBCOMMANDS: Readonly<Record<string, GitCommand>> = {
  add: addSubmodule,
  status: forEachNamed('status [--cached] [--recursive]', 'Show the commit of each', { cached, recursive }, showStatus),
  init: forEachNamed('init', 'Register submodules, so that update fetches them', {}, (submodule, options) =>
    register(submodule, options.has('quiet')),
  ),
  deinit: forEachNamed(
    'deinit [-f] [--all]',
    'Empty the folders of submodules and unregister them',
    { force: UPDATE_OPTIONS.force, all: ['--all', 'every submodule'] },
    unregister,
  ),
  update: defineGitCommand({
    summary: 'Check out in each submodule the commit that the project asks for',
    usage: ['git submodule update [--init] [--remote] [--merge | --rebase] [--recursive] [<path>...]'],
    needs: 'work-tree',
    options: UPDATE_OPTIONS,
    lacking: '--reference --dissociate --depth --recommend-shallow -j --jobs --single-branch --filter --progress',
    operands: ['path'],
    run: async (git, options) => updateSubmodules(await listSubmodules(git, options.operands), options),
  }),
  summary: forEachNamed('summary [--cached]', 'List the commits by which each has moved', { cached }, showSummary),
  foreach: defineGitCommand({
    summary: 'Run a shell command in each submodule',
    usage: ['git submodule foreach [--recursive] <command>'],
    needs: 'work-tree',
    options: { recursive, quiet },
    stopAtOperand: true,
    run: async (git, options) => visit(await listSubmodules(git, []), options, runInside),
  }),
  sync: forEachNamed('sync [--recursive]', 'Take up URLs that changed in .gitmodules', { recursive }, synchronize),
  'set-url': defineGitCommand({
    summary: "Change a submodule's URL",
    usage: ['git submodule set-url <path> <newurl>'],
    needs: 'work-tree',
    options: { quiet },
    async run(git, options) {
      const submodule = await soleSubmodule(git, options, 2);
      const [, url = ''] = options.operands;
      modulesFile(git.repo).set(`submodule.${submodule.name}.url`, url);
      await synchronize({ ...submodule, url }, options);
    },
  }),
  'set-branch': defineGitCommand({
    summary: 'Choose the branch that update --remote follows',
    usage: ['git submodule set-branch (-d | -b <branch>) <path>'],
    needs: 'work-tree',
    options: {
      branch: ['-b, --branch <branch>', 'follow this one'],
      usual: ['-d, --default', "follow the remote's HEAD"],
    },
    async run(git, options) {
      if (!options.last('branch', 'usual')) throw fatal('--branch or --default required');
      const key = `submodule.${(await soleSubmodule(git, options, 1)).name}.branch`;
      const branch = options.value('branch');
      if (branch !== undefined) modulesFile(git.repo).set(key, branch);
      else if (!modulesFile(git.repo).unset(key)) throw new CommandFailure('');
    },
  }),
};

const submodule: GitCommand = defineGitCommand({
  summary: 'Keep other repositories inside this one, each at a recorded commit',
  usage: ['git submodule [--quiet] [--cached]'],
  needs: 'work-tree',
  options: { quiet, cached },
  stopAtOperand: true,
  subcommands: SUBCOMMANDS,
  lackingSubcommands: 'absorbgitdirs',
  async run(git, { given, operands: [verb = 'status', ...args] }) {
    if (!Object.hasOwn(SUBCOMMANDS, verb)) throw new UsageError();
    return runGitCommand(git, 'submodule', submodule, [verb, ...given.map(({ flag }) => flag), ...args]);
  },
});

export default submodule;
