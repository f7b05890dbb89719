import { type Plugin, runnerImport } from 'vite';

const MODULE = 'virtual:openings';

/** Adds the openings of the project's own lessons to the site, and tells the worker where they are. */
export function openings(): Plugin {
  return {
    name: 'vcs-dojo:openings',
    resolveId: { filter: { id: /^virtual:openings$/ }, handler: () => `\0${MODULE}` },
    load: {
      filter: { id: /^\0virtual:openings$/ },
      async handler() {
        const { module } = await runnerImport<typeof import('./openings.ts')>('./scripts/openings.ts');
        const entries = module.OPENINGS.map(({ id, key, file }) => {
          const reference = this.emitFile({ type: 'asset', name: `${id}.opening`, source: file });
          return `'${key}': import.meta.ROLLUP_FILE_URL_${reference}`;
        });
        return `export default { ${entries.join()} };`;
      },
    },
  };
}
