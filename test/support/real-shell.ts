import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a script on the machine's own bash and gives stdout and stderr in the order a terminal would show them. */
export function runOnRealShell(script: string, lockFile?: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'dojo-real-'));
  try {
    const file = join(folder, 'script');
    writeFileSync(file, script);
    const lock = lockFile ? ['flock', lockFile] : [];
    // Debian installs cram as cram3.
    const clean = ['env', '-i', 'PATH=/usr/bin:/bin', 'BASH_FUNC_cram%%=() { cram3 "$@"; }'];
    const argv = [...lock, ...clean, 'stdbuf', '-oL', 'bash', file];
    const { stdout, error } = spawnSync('sh', ['-c', 'exec "$@" 2>&1 </dev/null', 'sh', ...argv], {
      encoding: 'utf8',
      maxBuffer: 2 ** 27,
      timeout: 300_000,
    });
    if (error) throw error;
    return stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
