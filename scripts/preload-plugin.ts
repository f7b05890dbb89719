import type { HtmlTagDescriptor, Plugin, Rolldown } from 'vite';

const PRACTICE = /\/src\/ui\/(.+\/)?practice\.tsx$/;
/**
 * Vite hands the worker's chunks over as plain files, known only by their names. Its large one is left for the worker to
 * ask for, so that the terminal's arrives first and is set up meanwhile.
 */
const WORKER_START = /^assets\/(worker|rolldown-runtime)-[\w-]{8}\.js$/;

function withImports(bundle: Rolldown.OutputBundle, start: string): Set<string> {
  const files = new Set([start]);
  for (const file of files) {
    const chunk = bundle[file];
    for (const imported of chunk?.type === 'chunk' ? chunk.imports : []) files.add(imported);
  }
  return files;
}

/** Names in the site's page the code of a lesson's first screen, which would otherwise be found a round trip at a time. */
export function preload(): Plugin {
  return {
    name: 'vcs-dojo:preload',
    apply: 'build',
    transformIndexHtml(page, { path, bundle = {} }): HtmlTagDescriptor[] {
      if (path !== '/index.html') return [];
      const practice = Object.values(bundle).find(
        (file) => file.type === 'chunk' && file.moduleIds.some((id) => PRACTICE.test(id)),
      );
      if (!practice) throw new Error('the chunk of the practice page was not found');
      const worker = Object.keys(bundle).filter((file) => WORKER_START.test(file));
      return [...new Set([...worker, ...withImports(bundle, practice.fileName)])]
        .filter((file) => !page.includes(file))
        .map((file) => ({
          tag: 'link',
          // Low, so that the catalogue still comes first.
          attrs: { rel: 'modulepreload', crossorigin: true, fetchpriority: 'low', href: `./${file}` },
          injectTo: 'head',
        }));
    },
  };
}
