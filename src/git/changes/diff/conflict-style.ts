import type { ConflictStyle } from '../../../diff/merge.ts';
import type { Config } from '../../store/config/config.ts';
import { fatal } from '../../store/failure.ts';

export function parseConflictStyle(style: string): ConflictStyle {
  if (style === 'merge' || style === 'diff3' || style === 'zdiff3') return style;
  throw fatal(`unknown style '${style}' given for 'merge.conflictstyle'`);
}

export function configuredConflictStyle(config: Config): ConflictStyle {
  return parseConflictStyle(config.get('merge.conflictStyle') ?? 'merge');
}
