import { attempt, FsError } from '../fs/errors.ts';
import { isExecutable } from '../fs/nodes.ts';
import type { Tool } from './tool.ts';

/** Why a program cannot be started, and the exit code that says so; undefined when it can. */
export function launchProblem(tool: Tool, program: string): { reason: string; exitCode: number } | undefined {
  if (!program.includes('/') && tool.process.which(program)) return undefined;
  const node = program.includes('/')
    ? attempt(() => tool.volume.stat(tool.path(program)))
    : new FsError('ENOENT', program);
  if (node instanceof FsError) return tool.process.which(program) ? undefined : { reason: node.message, exitCode: 127 };
  return node.kind === 'file' && isExecutable(node)
    ? undefined
    : { reason: new FsError('EACCES', program).message, exitCode: 126 };
}
