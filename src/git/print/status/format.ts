import { wantsColor } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Status } from './collect.ts';
import { type Audience, formatLongStatus } from './long.ts';
import { loadStatusPalette } from './palette.ts';
import { listPorcelainV2 } from './porcelain-v2.ts';
import type { StatusStyle } from './settings.ts';
import { listShortStatus } from './short.ts';

export async function formatStatus(git: Git, status: Status, style: StatusStyle, audience: Audience): Promise<string> {
  const { format, nulTerminated } = style;
  const forPeople = !format.startsWith('porcelain') && !nulTerminated && audience !== 'editor';
  const palette = loadStatusPalette(git, forPeople && wantsColor(git, 'status'));
  if (format === 'long') return formatLongStatus(git, status, style, palette, audience);
  const records = await (format === 'porcelain-v2' ? listPorcelainV2 : listShortStatus)(git, status, style, palette);
  return records.map((record) => record + (nulTerminated ? '\0' : '\n')).join('');
}
