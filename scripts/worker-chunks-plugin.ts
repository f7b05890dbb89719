import type { Plugin, Rolldown } from 'vite';

/** What the panes, `git status` and a check of its output need, just after the prompt. */
const BASICS = /\/src\/(git\/(git|commands\/status)|cram\/regex|session\/(.+\/)?(graph|inspection))\.ts$/;
const EVERYDAY_LIST = /\/src\/playground\/everyday\.ts$/;
const TOOL = /\/src\/coreutils\/commands\//;
const COMMAND = /\/src\/((git|coreutils)\/commands\/.+|cram\/(.+\/)?command\.ts)$/;

type Graph = Pick<Rolldown.PluginContext, 'getModuleIds' | 'getModuleInfo'>;

/** Names the chunk of each module that has one, in the order in which the chunks are fetched. */
function planChunks(graph: Graph): Map<string, string> {
  const ids = [...graph.getModuleIds()];
  const imports = (id: string): readonly string[] => graph.getModuleInfo(id)?.importedIds ?? [];
  const lazyImports = (id: string): readonly string[] => graph.getModuleInfo(id)?.dynamicallyImportedIds ?? [];
  const plan = new Map<string, string>();
  function gather(chunk: string, roots: readonly string[], follow = imports): void {
    if (!roots.length) throw new Error(`no module belongs in the worker's chunk '${chunk}'`);
    const reached = new Set(roots);
    for (const id of reached) {
      if (!plan.has(id)) plan.set(id, chunk);
      for (const next of follow(id)) reached.add(next);
    }
  }

  // The entry is left out, so that no chunk imports it: WebKit would run it a second time.
  const core = ids.filter((id) => graph.getModuleInfo(id)?.isEntry).flatMap(imports);
  const everyday = ids.filter((id) => EVERYDAY_LIST.test(id)).flatMap(lazyImports);
  gather('session', core);
  gather(
    'basics',
    ids.filter((id) => BASICS.test(id)),
  );
  gather(
    'everyday-tools',
    everyday.filter((id) => TOOL.test(id)),
  );
  // With all that they, or the chunks above, may load while they run, short of another command.
  gather('everyday-git', [...plan.keys(), ...everyday], (id) => [
    ...imports(id),
    ...lazyImports(id).filter((next) => !COMMAND.test(next)),
  ]);
  return plan;
}

/** Groups the worker's modules by when they are needed, since one file comes sooner than fifty that wait on each other. */
export function workerChunks(): Plugin {
  let plan = new Map<string, string>();
  return {
    name: 'vcs-dojo:worker-chunks',
    buildEnd(error) {
      if (!error) plan = planChunks(this);
    },
    outputOptions: (options) => ({
      ...options,
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: (id) => plan.get(id) }] },
    }),
  };
}
