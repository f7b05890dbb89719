import { attempt, FsError } from '../../fs/errors.ts';
import { basename } from '../../fs/path.ts';
import { isSlashedLink } from '../files/canonical.ts';
import {
  isReachable,
  locationOf,
  mayOverwrite,
  OVERWRITE_OPTIONS,
  planTransfers,
  type Transfer,
} from '../files/destinations.ts';
import { quoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

async function move(tool: Tool, { source, destination }: Transfer): Promise<void> {
  const { volume } = tool;
  const [from, to] = [tool.path(source), tool.path(destination)];
  const node = tool.attempt(`cannot stat ${quoted(source)}`, () => volume.lstat(from));
  if (!node || !isReachable(tool, destination)) return;
  const existing = volume.findLink(to);
  if (existing && (locationOf(tool, source) === locationOf(tool, destination) || volume.find(from) === existing)) {
    return tool.complain(`${quoted(source)} and ${quoted(destination)} are the same file`);
  }
  if (existing && !(await mayOverwrite(tool, { name: source, node }, destination, existing))) return;
  const error = attempt(() => {
    if (/^\.\.?$/.test(basename(source))) throw new FsError('EBUSY', from);
    if (isSlashedLink(volume, from)) throw new FsError('ENOTDIR', from);
    volume.rename(from, to);
  });
  if (!(error instanceof FsError)) {
    if (tool.options.has('verbose')) tool.print(`renamed ${quoted(source)} -> ${quoted(destination)}\n`);
  } else if (error.code === 'EINVAL') {
    tool.complain(`cannot move ${quoted(source)} to a subdirectory of itself, ${quoted(destination)}`);
  } else tool.complain(`cannot move ${quoted(source)} to ${quoted(destination)}: ${error.message}`);
}

export default defineUtility({
  summary: 'Move or rename files and folders',
  usage: '[OPTION]... SOURCE... DESTINATION',
  options: OVERWRITE_OPTIONS,
  lacking: '-b --backup --strip-trailing-slashes -S --suffix -Z --context',
  async run(tool) {
    for (const transfer of planTransfers(tool)) await move(tool, transfer);
  },
});
