import { CommandFailure } from '../../../shell/command.ts';
import type { ParsedOptions } from '../../../shell/options.ts';
import { cloneModule, insideModule, resolveModuleUrl } from '../../changes/submodules.ts';
import { fatal } from '../../store/failure.ts';
import type { Oid } from '../../store/objects/format.ts';
import { listInner, registeredUrl, type Submodule } from './selection.ts';

export const UPDATE_OPTIONS = {
  init: ['--init', 'register the submodules first'],
  remote: ['--remote', "take the newest commit of the submodule's remote, not the recorded one"],
  noFetch: ['-N, --no-fetch', 'do not fetch first'],
  checkout: ['--checkout', 'detach HEAD at the commit (the default)'],
  merge: ['-m, --merge', "merge the commit into the submodule's branch"],
  rebase: ['-r, --rebase', "rebase the submodule's branch on the commit"],
  force: ['-f, --force', 'throw away local changes'],
  recursive: ['--recursive', 'also the submodules inside submodules'],
  quiet: ['-q, --quiet', 'print only errors'],
} as const;
type Options = ParsedOptions<keyof typeof UPDATE_OPTIONS>;

const WAYS = {
  checkout: { done: 'checked out', args: ['checkout', '-q'] },
  merge: { done: 'merged in', args: ['merge'] },
  rebase: { done: 'rebased into', args: ['rebase'] },
} as const;

/** Copies the URL from `.gitmodules` to the project's own settings. */
export function register(submodule: Submodule, quiet: boolean): void {
  const { git, name, url, shown } = submodule;
  if (registeredUrl(submodule) !== undefined) return;
  if (url === undefined) throw fatal(`No url found for submodule path '${shown}' in .gitmodules`);
  const resolved = resolveModuleUrl(git, url, true);
  git.repo.localConfig.set(`submodule.${name}.active`, 'true');
  git.repo.localConfig.set(`submodule.${name}.url`, resolved);
  if (!quiet) git.tell(`Submodule '${name}' (${resolved}) registered for path '${shown}'`);
}

async function findTarget(submodule: Submodule, options: Options): Promise<Oid> {
  const { git, name, path, oid, shown } = submodule;
  const follows = options.has('remote');
  if (!options.has('noFetch') && (follows || !submodule.open()?.objects.has(oid))) {
    await git.runGit(['fetch', ...(options.has('quiet') ? ['-q'] : [])], insideModule(git, path));
  }
  if (!follows) {
    if (submodule.open()?.objects.has(oid)) return oid;
    throw fatal(
      `Fetched in submodule path '${shown}', but it did not contain ${oid}. Direct fetching of that commit failed.`,
    );
  }
  const branch = git.config.get(`submodule.${name}.branch`) ?? submodule.branch ?? 'HEAD';
  const ref = `refs/remotes/origin/${branch === '.' ? git.repo.currentBranch() : branch}`;
  const tip = submodule.open()?.refs.resolve(ref);
  if (!tip) throw fatal(`Unable to find ${ref} revision in submodule path '${shown}'`);
  return tip;
}

async function moveToTarget(submodule: Submodule, options: Options, isFresh: boolean): Promise<void> {
  const { git, name, path, shown } = submodule;
  const target = await findTarget(submodule, options);
  const forced = isFresh || options.has('force');
  if (!forced && submodule.open()?.head() === target) return;
  const asked = options.last('checkout', 'merge', 'rebase') ?? git.config.get(`submodule.${name}.update`);
  const way = !isFresh && (asked === 'merge' || asked === 'rebase') ? asked : 'checkout';
  const flags = way === 'checkout' ? (forced ? ['-f'] : []) : options.has('quiet') ? ['-q'] : [];
  if ((await git.runGit([...WAYS[way].args, ...flags, target], insideModule(git, path))) !== 0) {
    throw new CommandFailure(`fatal: Unable to ${way} '${target}' in submodule path '${shown}'`);
  }
  if (!options.has('quiet')) git.print(`Submodule path '${shown}': ${WAYS[way].done} '${target}'`);
}

/** Git registers them all, then clones them all, then checks each out. */
export async function updateSubmodules(submodules: readonly Submodule[], options: Options): Promise<void> {
  if (options.has('init')) for (const submodule of submodules) register(submodule, options.has('quiet'));
  const ready = new Map<Submodule, boolean>();
  for (const submodule of submodules) {
    const { git, shown, depth } = submodule;
    const url = registeredUrl(submodule);
    if (url !== undefined) ready.set(submodule, !submodule.open());
    else if (options.operands.length && depth === 1) {
      git.tell(`Submodule path '${shown}' not initialized\nMaybe you want to use 'update --init'?`);
    }
    if (url !== undefined && !submodule.open()) await cloneModule(git, submodule, url, options.has('quiet'));
  }
  for (const [submodule, isFresh] of ready) {
    await moveToTarget(submodule, options, isFresh);
    if (options.has('recursive')) await updateSubmodules(await listInner(submodule), options);
  }
}
