// Most repositories never reuse resolutions, so the code that does is loaded only for those that do.
import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';

export function reusesResolutions({ config, volume, commonDir }: Repository): boolean {
  return config.getBoolean('rerere.enabled') ?? volume.isDirectory(`${commonDir}/rr-cache`);
}

/** What git does after a conflict and after a commit. `stages` overrides `rerere.autoUpdate`. */
export async function runRerere(git: Git, stages?: boolean): Promise<void> {
  if (reusesResolutions(git.repo)) await (await import('./resolutions.ts')).recordAndReuse(git, stages);
}
