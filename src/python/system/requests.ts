// What the glue asks for that has no system call. Any script can write to the device, so requests are validated.

import * as v from 'valibot';
import { decode, encode } from '../../text/bytes.ts';
import { type Channel, StandardChannel } from './channels.ts';
import { SystemFailure } from './errno.ts';
import type { Outside } from './outside.ts';

const RUN = v.object({
  kind: v.literal('run'),
  argv: v.array(v.string()),
  env: v.record(v.string(), v.string()),
  cwd: v.string(),
  descriptors: v.tuple([v.number(), v.number(), v.number()]),
});
const REQUEST = v.pipe(
  v.string(),
  v.parseJson(),
  v.variant('kind', [
    v.object({ kind: v.literal('launch') }),
    v.object({ kind: v.literal('exit'), code: v.pipe(v.number(), v.integer()) }),
    v.object({ kind: v.literal('is-program'), path: v.string() }),
    RUN,
  ]),
);

/** The process that asks. */
interface Requester {
  readonly outside: Outside;
  channel(descriptor: number): Channel;
}

function destinationOf(channel: Channel): 1 | 2 | 'capture' {
  return (channel instanceof StandardChannel && channel.stream) || 'capture';
}

function runChild(kernel: Requester, { argv, env, cwd, descriptors }: v.InferOutput<typeof RUN>): number {
  const [stdin, stdout, stderr] = descriptors.map((number) => kernel.channel(number)) as [Channel, Channel, Channel];
  const result = kernel.outside.run({
    argv,
    env,
    cwd,
    stdin: stdin instanceof StandardChannel ? 0 : stdin.read(Number.MAX_SAFE_INTEGER),
    stdout: destinationOf(stdout),
    stderr: stderr === stdout ? 'stdout' : destinationOf(stderr),
  });
  if (result.stdout.length) stdout.write(result.stdout);
  if (result.stderr.length) stderr.write(result.stderr);
  return result.exitCode;
}

/** Unwinds the interpreter once the process is over. */
export class Exit {
  constructor(readonly code: number) {}
}

export function answerRequest(kernel: Requester, bytes: Uint8Array): Uint8Array {
  const { success, output: request } = v.safeParse(REQUEST, decode(bytes));
  if (!success) throw new SystemFailure('EINVAL');
  if (request.kind === 'exit') throw new Exit(request.code & 255);
  if (request.kind === 'is-program') return encode(String(kernel.outside.isProgram(request.path)));
  return encode(JSON.stringify(request.kind === 'run' ? runChild(kernel, request) : kernel.outside.launch));
}
