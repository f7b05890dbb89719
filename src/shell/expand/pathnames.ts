import { compareBytewise } from '../../text/bytes.ts';
import { compileWildcard, hasWildcard, unescapeWildcard } from '../../text/wildcard.ts';
import type { Context } from '../context.ts';
import { checkWordCount } from '../limits.ts';

/** `folder` is empty or ends in a slash. */
function namesIn(context: Context, folder: string, withHidden: boolean): string[] {
  const node = context.machine.volume.find(context.pathTo(folder || '.'));
  const names = node?.kind === 'directory' ? [...node.entries.keys()] : [];
  return withHidden || context.options.has('dotglob') ? names : names.filter((name) => !name.startsWith('.'));
}

/** What `**` stands for: the folder and those under it, and at the end of a pattern the files too. */
function descend(context: Context, top: string, last: boolean): string[] {
  const folders = [top];
  const all = top && context.machine.volume.isDirectory(context.pathTo(top)) ? [top] : [];
  for (const folder of folders) {
    for (const name of namesIn(context, folder, false)) {
      const path = folder + name;
      all.push(path);
      if (context.machine.volume.findLink(context.pathTo(path))?.kind === 'directory') folders.push(`${path}/`);
    }
  }
  return last ? all : folders;
}

function stepFor(context: Context, component: string, last: boolean): (folder: string) => string[] {
  const slash = last ? '' : '/';
  if (!hasWildcard(component)) return (folder) => [folder + unescapeWildcard(component) + slash];
  if (component === '**' && context.options.has('globstar')) return (folder) => descend(context, folder, last);
  const wildcard = compileWildcard(component, { extended: true, ignoreCase: context.options.has('nocaseglob') });
  return (folder) =>
    namesIn(context, folder, /^\\?\./.test(component))
      .filter((name) => wildcard.matches(name))
      .map((name) => folder + name + slash);
}

/** The existing paths that a pattern matches, sorted. */
export async function matchPathnames(context: Context, pattern: string): Promise<string[]> {
  const components = pattern.split('/');
  let paths = [''];
  for (const [i, component] of components.entries()) {
    const step = stepFor(context, component, i === components.length - 1);
    const next = new Set<string>();
    for (const folder of paths) {
      await context.machine.yieldTurn();
      for (const path of step(folder)) next.add(path);
      checkWordCount(next.size);
    }
    paths = [...next];
  }
  return paths.filter((path) => context.machine.volume.findLink(context.pathTo(path))).sort(compareBytewise);
}
