import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

export interface ServerProcess {
  readonly url: string;
  readonly pid: number;
  /** `kill -9`. */
  kill(): Promise<void>;
}

const CLI = join(import.meta.dirname, '../../dist/cli.js');

/** The built `vcs-dojo serve`, on a free loopback port unless the arguments name one. */
export async function startServer(args: readonly string[], databaseUrl = '', cli = CLI): Promise<ServerProcess> {
  const child = spawn(process.execPath, [cli, 'serve', ...args], {
    env: { ...process.env, DATABASE_URL: databaseUrl, PORT: '0', VCS_DOJO_HOST_KEY: undefined },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = async (): Promise<void> => {
    child.kill('SIGKILL');
    await exited;
  };
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\/\/\S+/.exec(line)?.[0];
    if (url && child.pid) return { url, pid: child.pid, kill };
  }
  throw new Error("the server did not start; has 'npm run build' been run?");
}
