import { normalizePath, relativePath } from '../../fs/path.ts';
import { canonicalPath } from '../files/canonical.ts';
import { quotedBeforeColon } from '../quote.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print absolute paths with symlinks resolved',
  usage: '[OPTION]... FILE...',
  options: {
    all: ['-e, --canonicalize-existing', 'the whole path must exist'],
    none: ['-m, --canonicalize-missing', 'no part of the path need exist'],
    base: ['--relative-to <folder>', 'print the way from this folder'],
    keepLinks: ['-s, --strip, --no-symlinks', 'leave symlinks as they are'],
  },
  lacking: '-L --logical -P --physical -q --quiet --relative-base -z --zero',
  async run(tool) {
    const { volume, options } = tool;
    const existence = options.last('all', 'none') ?? 'all-but-last';
    const resolve = (name: string): string | undefined =>
      tool.attempt(quotedBeforeColon(name), () => {
        const real = canonicalPath(volume, tool.path(name), existence);
        return options.has('keepLinks') ? normalizePath(tool.path(name)) : real;
      });
    const names = tool.expectOperands(1);
    const base = options.has('base') ? resolve(options.value('base') ?? '') : undefined;
    if (tool.exitCode) return;
    for (const name of names) {
      const path = resolve(name);
      if (path) tool.print(`${base ? relativePath(base, path) || '.' : path}\n`);
    }
  },
});
