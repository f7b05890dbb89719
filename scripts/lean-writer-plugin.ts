import type { Plugin } from 'vite';

const WRITER = '?writer';
const NO_PAKO = '\0no-pako';

/**
 * isomorphic-git is one module, so its object writer would bring the pack reader and pako into every first download.
 * This gives the object store a copy of its own to shake down. The store hands it objects already deflated.
 */
export function leanWriter(): Plugin {
  return {
    name: 'vcs-dojo:lean-writer',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^(isomorphic-git|pako)$/ },
      async handler(id, importer = '') {
        if (id === 'pako') return importer.endsWith(WRITER) ? NO_PAKO : null;
        const resolved = importer.endsWith('/objects/store.ts') && (await this.resolve(id, importer));
        return resolved ? { id: resolved.id + WRITER, moduleSideEffects: false } : null;
      },
    },
    load: { filter: { id: /no-pako$/ }, handler: () => 'export default {};' },
  };
}
