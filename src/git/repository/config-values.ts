import { CommandFailure } from '../../shell/command.ts';
import {
  type ConfigEntry,
  parseBoolean,
  parseInteger,
  requireBoolean,
  requireInteger,
} from '../store/config/config.ts';
import { expandHome } from '../store/config/includes.ts';
import { parseColor } from './color.ts';
import type { Git } from './invocation.ts';

export const VALUE_TYPES = ['bool', 'int', 'bool-or-int', 'bool-or-str', 'path', 'color'] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

/** A value in the usual spelling of its type. */
export function canonicalValue(git: Git, entry: ConfigEntry, type: ValueType | undefined): string {
  const text = entry.value ?? '';
  switch (type) {
    case undefined:
      return text;
    case 'bool':
      return `${requireBoolean(entry)}`;
    case 'int':
      return `${requireInteger(entry)}`;
    case 'bool-or-int':
      return `${parseInteger(entry.value) ?? parseBoolean(entry.value) ?? requireInteger(entry)}`;
    case 'bool-or-str':
      return `${parseBoolean(entry.value) ?? text}`;
    case 'path':
      return expandHome(text, git.env);
    case 'color': {
      const color = parseColor(text);
      if (color !== undefined) return color;
      throw new CommandFailure(`error: invalid color value: ${text}\nfatal: cannot parse color '${text}'`, 128);
    }
  }
}
