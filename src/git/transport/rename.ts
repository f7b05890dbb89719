import type { Git } from '../repository/invocation.ts';
import { transferRef } from '../repository/refs/rename.ts';
import { sourcesOf } from '../repository/remotes/refspec.ts';
import { readRemote, remoteNames } from '../repository/remotes/remotes.ts';
import type { Repository } from '../repository/repository.ts';

/** The settings that name this remote. */
function keysNaming({ config }: Repository, remote: string): string[] {
  const keys = config
    .subsections('branch')
    .flatMap((branch) => [`branch.${branch}.remote`, `branch.${branch}.pushRemote`]);
  return [...keys, 'remote.pushDefault'].filter((key) =>
    config.entries(key).some(({ value, source }) => value === remote && source?.scope === 'local'),
  );
}

function renameTrackingRefs(repo: Repository, oldFolder: string, newFolder: string): void {
  const moved = (name: string): string =>
    name.startsWith(oldFolder) ? newFolder + name.slice(oldFolder.length) : name;
  const refs = repo.refs.list(oldFolder).map((ref) => ({ ...ref, target: repo.refs.symbolicTarget(ref.name) }));
  const note = (name: string): string => `remote: renamed ${name} to ${moved(name)}`;
  for (const ref of refs) {
    if (ref.target) repo.refs.delete(ref.name);
    else transferRef(repo, ref, moved(ref.name), note(ref.name));
  }
  for (const { name, target } of refs) if (target) repo.refs.setSymbolic(moved(name), moved(target), note(name));
}

/** Its remote-tracking branches, and the branches that track them, follow. */
export function renameRemote(git: Git, from: string, to: string): void {
  const { repo } = git;
  const { localConfig } = repo;
  const [oldFolder, newFolder] = [`refs/remotes/${from}/`, `refs/remotes/${to}/`];
  const refspecs = repo.config.getAll(`remote.${from}.fetch`);
  localConfig.renameSection(`remote.${from}`, `remote.${to}`);
  localConfig.unset(`remote.${to}.fetch`);
  for (const refspec of refspecs) {
    if (!refspec.includes(`:${oldFolder}`)) {
      git.warn(
        `Not updating non-default fetch refspec\n\t${refspec}\n\tPlease update the configuration manually if necessary.`,
      );
    }
    localConfig.add(
      `remote.${to}.fetch`,
      refspec.replace(`:${oldFolder}`, () => `:${newFolder}`),
    );
  }
  for (const key of keysNaming(repo, from)) localConfig.set(key, to);
  if (refspecs.some((refspec) => refspec.includes(`:${oldFolder}`))) renameTrackingRefs(repo, oldFolder, newFolder);
}

/** Its remote-tracking branches go too, unless another remote also fills them. */
export function removeRemote(git: Git, name: string): void {
  const { repo } = git;
  const fills = (remote: string, ref: string): boolean =>
    sourcesOf(readRemote(repo.config, remote).fetch, ref).length > 0;
  const others = remoteNames(repo.config).filter((remote) => remote !== name);
  const stored = new Set([`refs/remotes/${name}/HEAD`, ...repo.refs.list().map((ref) => ref.name)]);
  const own = [...stored].filter((ref) => fills(name, ref) && !others.some((other) => fills(other, ref)));
  for (const key of keysNaming(repo, name)) {
    repo.localConfig.unset(key);
    if (key.endsWith('.remote')) repo.localConfig.unset(key.replace(/remote$/, 'merge'));
  }
  for (const ref of own) if (ref.startsWith('refs/remotes/')) repo.refs.delete(ref);
  const kept = own.flatMap((ref) => /^refs\/heads\/(.+)/.exec(ref)?.[1] ?? []);
  if (kept.length) {
    const [subject, object] = kept.length > 1 ? ['Some branches', 'them'] : ['A branch', 'it'];
    git.tell(
      `Note: ${subject} outside the refs/remotes/ hierarchy ${kept.length > 1 ? 'were' : 'was'} not removed;\nto delete ${object}, use:`,
    );
    for (const branch of kept) git.tell(`  git branch -d ${branch}`);
  }
  repo.localConfig.removeSection(`remote.${name}`);
}
