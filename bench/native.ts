import { runOnRealShell } from '../test/support/real-shell.ts';
import { ENTER_MS, KEY_MS, median, type Workload } from './workloads.ts';

/**
 * Milliseconds on this machine's git, process starts included, timed by bash itself. At a typist's pace the processor
 * has gone cold before each line, as it has for the playground.
 */
export function measureNative({ setup, prepare, lines, samples }: Workload, pace: 'typed' | 'scripted'): number {
  const timed = (line: string): string => `
      ${pace === 'typed' ? `sleep ${(line.length * KEY_MS + ENTER_MS) / 1000}` : ''}
      start=\${EPOCHREALTIME/./}
      { ${line}; } > /dev/null 2>&1
      total=$((total + \${EPOCHREALTIME/./} - start))`;
  const script = `
    top=$(mktemp -d); trap 'cd /; rm -rf "$top"' EXIT; mkdir $top/work; cd $top/work; set -e
    export HOME=$top GIT_CONFIG_NOSYSTEM=1; unset LD_PRELOAD
    git config --global user.name Learner; git config --global user.email learner@example.com
    git config --global init.defaultBranch main; git config --global gc.auto 0
    ${setup}
    # Git rereads every file that is as new as the index, which would slow it unfairly.
    sleep 1.1; [ ! -d .git ] || git status > /dev/null
    for sample in $(seq ${samples}); do
      { ${[...prepare, ':'].join('; ')}; } > /dev/null
      total=0
      ${lines.map(timed).join('')}
      echo "took $total"
    done`;
  const output = runOnRealShell(script);
  const spans = [...output.matchAll(/^took (\d+)$/gm)].map(([, microseconds]) => Number(microseconds) / 1000);
  if (spans.length !== samples) throw new Error(`native git failed:\n${output}`);
  return median(spans);
}
