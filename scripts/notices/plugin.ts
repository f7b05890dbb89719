// Vite's own `build.license` sees neither a worker's modules nor a second build, and most of the site is in its worker.

import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { type Component, PACKAGE_COMPONENTS, SITE_COMPONENTS } from './components.ts';
import { noticesText } from './text.ts';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Writes `NOTICES.txt`, with the licence of every package whose code is in a build. */
class Notices {
  private readonly folders: Set<string>;

  constructor(
    private readonly introduction: string,
    private readonly components: readonly Component[],
    copiedPackages: readonly string[] = [],
  ) {
    this.folders = new Set(copiedPackages.map((name) => resolve('node_modules', name)));
  }

  /** For a build whose output becomes part of the main one. */
  collector(): Plugin {
    return {
      name: 'vcs-dojo:collect-notices',
      renderChunk: (_code, { moduleIds }) => {
        for (const id of moduleIds.filter((each) => !each.startsWith('\0'))) {
          const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[0];
          if (folder) this.folders.add(folder);
        }
      },
    };
  }

  /** For the main build. It collects from that and from its workers. */
  plugin(): Plugin {
    const text = (): string => noticesText(this.introduction, this.folders, this.components);
    return {
      ...this.collector(),
      name: 'vcs-dojo:notices',
      apply: 'build',
      config: () => ({ worker: { plugins: () => [this.collector()] } }),
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'NOTICES.txt', source: text() });
      },
    };
  }
}

export const siteNotices = (): Notices =>
  new Notices('This site and its widget hold the following software, each under its own licence.', SITE_COMPONENTS);

export const packageNotices = (): Notices =>
  new Notices(
    'The vcs-dojo command and library hold the following software, each under its own licence.\n' +
      'The notices of the site that comes with them are in site/NOTICES.txt.',
    PACKAGE_COMPONENTS,
    ['@electric-sql/pglite'],
  );
