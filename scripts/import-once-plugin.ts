import type { Plugin } from 'vite';

const CHUNK_IMPORT = /\bimport\((["'`]\.\/[^"'`$]+\.js["'`])\)/g;

/**
 * Even for a module that it has, a browser answers `import()` only after several trips through its event loop, which
 * take longer than most commands. This makes each place in a chunk ask once.
 */
export function importOnce(): Plugin {
  return {
    name: 'vcs-dojo:import-once',
    renderChunk(code) {
      const names: string[] = [];
      const body = code.replace(CHUNK_IMPORT, (call) => {
        names.push(`imported$${names.length}`);
        return `(${names.at(-1)} ??= ${call})`;
      });
      return names.length ? { code: `${body}\nvar ${names.join()};`, map: null } : null;
    },
  };
}
