import type { Plugin } from 'vite';

const WRITER = '?writer';
const UNUSED = '\0unused-by-writer';
/** isomorphic-git's dependencies that its object writer never calls. Being CommonJS, they cannot be shaken out. */
const NOT_FOR_WRITING = /^(async-lock|clean-git-ref|crc-32|diff3|ignore|pako)$/;

/**
 * isomorphic-git is one module, so its object writer would bring the pack reader and much else with the first
 * `git add`. This gives the writer a copy of its own to shake down. It is handed objects already deflated.
 */
export function leanWriter(): Plugin {
  return {
    name: 'vcs-dojo:lean-writer',
    enforce: 'pre',
    resolveId: {
      filter: { id: [/^isomorphic-git$/, NOT_FOR_WRITING] },
      async handler(id, importer = '') {
        if (id !== 'isomorphic-git') return importer.endsWith(WRITER) ? UNUSED : null;
        const resolved = importer.endsWith('/objects/write-loose.ts') && (await this.resolve(id, importer));
        return resolved ? { id: resolved.id + WRITER, moduleSideEffects: false } : null;
      },
    },
    load: { filter: { id: /unused-by-writer$/ }, handler: () => 'export default {};' },
  };
}
