import type { VolumeNode } from '../../fs/nodes.ts';
import { interpretEscapes } from '../../text/escapes.ts';
import { strftime } from '../../text/strftime.ts';
import { localTime } from '../../text/zone.ts';
import { BLOCK_BYTES, describeKind, diskBytesOf, linkCountOf, sizeOf, USER } from '../files/metadata.ts';
import { formatMode } from '../files/mode.ts';
import { quoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const SECTOR_BYTES = 512;
const KIND_BITS = { file: 0o100000, directory: 0o040000, symlink: 0o120000 } as const;
/** The volume has no devices or inodes and keeps one time for each file, so those lines are left out. */
const DETAILS = `  Size: %-10s\tBlocks: %-10b IO Block: %-6o %F
 Links: %h
Access: (%04a/%10A)  Uid: (%5u/%8U)   Gid: (%5g/%8G)
Modify: %y
`;

function fieldsOf(tool: Tool, name: string, node: VolumeNode): Readonly<Record<string, string | number>> {
  return {
    '%': '%',
    a: node.mode.toString(8),
    A: formatMode(node),
    b: diskBytesOf(node) / SECTOR_BYTES,
    B: SECTOR_BYTES,
    f: (KIND_BITS[node.kind] | node.mode).toString(16),
    F: describeKind(node),
    g: USER.id,
    G: USER.name,
    h: linkCountOf(node),
    n: name,
    N: quoted(name) + (node.kind === 'symlink' ? ` -> ${quoted(node.target)}` : ''),
    o: BLOCK_BYTES,
    s: sizeOf(node),
    u: USER.id,
    U: USER.name,
    y: strftime('%F %T.%N %z', localTime(node.mtime, tool.process.env)),
    Y: Math.floor(node.mtime / 1000),
  };
}

function expand(tool: Tool, format: string, fields: ReturnType<typeof fieldsOf>): string {
  return format.replace(/%([-0#]*)(\d{0,4})(.)/gs, (_whole, flags: string, width: string, letter: string) => {
    if ('CdDimrRtTwWxXzZ'.includes(letter)) throw tool.failure(`%${letter} is not available in this playground`);
    const text = (flags.includes('#') && letter === 'a' ? '0' : '') + (fields[letter] ?? '?');
    return flags.includes('-')
      ? text.padEnd(Number(width))
      : text.padStart(Number(width), flags.includes('0') ? '0' : ' ');
  });
}

export default defineUtility({
  summary: 'Show the size, permissions and time of files',
  usage: '[OPTION]... FILE...',
  options: {
    follow: ['-L, --dereference', 'describe what symlinks point to'],
    format: ['-c, --format <format>', '%n name, %s size, %a or %A mode, %F kind, %y or %Y time, %U owner'],
    printf: ['--printf <format>', 'like -c, with backslash escapes and no final newline'],
  },
  lacking: '-f --file-system --cached -t --terse',
  async run(tool) {
    const { options, volume } = tool;
    const style = options.last('format', 'printf');
    const format =
      style === 'printf'
        ? interpretEscapes(options.value(style) ?? '', 'format').text
        : style
          ? `${options.value(style)}\n`
          : DETAILS;
    for (const name of tool.expectOperands(1)) {
      const node = tool.attempt(`cannot statx ${quoted(name)}`, () =>
        volume[options.has('follow') ? 'stat' : 'lstat'](tool.path(name)),
      );
      if (!node) continue;
      const heading = style ? '' : `  File: ${name}${node.kind === 'symlink' ? ` -> ${node.target}` : ''}\n`;
      tool.print(heading + expand(tool, format, fieldsOf(tool, name, node)));
    }
  },
});
