import type { ParsedOptions } from '../../shell/options.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';

export const TOOL_OPTIONS = {
  tool: ['-t, --tool <tool>', 'use the tool of this name from the settings'],
  noPrompt: ['-y, --no-prompt', 'start the tool without asking'],
} as const;

export interface Tool {
  readonly name: string;
  readonly command: string;
}

/** The playground has none of the programs that git knows by name, so only a tool with a `cmd` setting will do. */
export function chooseTool({ config }: Git, kind: 'diff' | 'merge', options: ParsedOptions): Tool {
  const name = options.value('tool') ?? config.get(`${kind}.tool`) ?? config.get('merge.tool');
  const command = name && (config.get(`${kind}tool.${name}.cmd`) ?? config.get(`mergetool.${name}.cmd`));
  if (name && command) return { name, command };
  const example = kind === 'merge' ? 'edit "$MERGED"' : 'diff -y "$LOCAL" "$REMOTE"';
  throw fatal(`the playground has no ${name ? `tool '${name}'` : `${kind} tool built in`}
hint: Any command works as one. For example:
hint:
hint:   git config ${kind}.tool mine
hint:   git config ${kind}tool.mine.cmd '${example}'`);
}
