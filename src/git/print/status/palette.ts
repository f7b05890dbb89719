import { loadPalette } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';

const DEFAULTS = {
  header: '',
  branch: '',
  added: 'green',
  changed: 'red',
  untracked: 'red',
  unmerged: 'red',
  nobranch: 'red',
  localBranch: 'green',
  remoteBranch: 'red',
};

export type StatusPalette = Readonly<Record<keyof typeof DEFAULTS, string>>;

export function loadStatusPalette(git: Git, enabled: boolean): StatusPalette {
  const palette = loadPalette(git, 'status', { ...DEFAULTS, updated: '' }, enabled);
  // `updated` is another name for `added`.
  return { ...palette, added: palette.updated || palette.added, branch: palette.branch || palette.header };
}
