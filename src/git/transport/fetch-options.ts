import type { ParsedOptions } from '../../shell/options.ts';
import { fatal } from '../store/failure.ts';

/** What `fetch` and `pull` share. */
export const FETCH_OPTIONS = {
  verbose: ['-v, --verbose', 'also list what is up to date'],
  quiet: ['-q, --quiet', 'print only errors'],
  all: ['--all', 'fetch from every remote'],
  append: ['-a, --append', 'add to FETCH_HEAD instead of starting it afresh'],
  force: ['-f, --force', 'update local refs even when that loses commits'],
  tags: ['-t, --tags', 'fetch every tag'],
  prune: ['-p, --prune', 'delete remote-tracking branches that the remote no longer has'],
  dryRun: ['--dry-run', 'show what would change'],
  depth: ['--depth <n>', 'keep only this many commits of history'],
  deepen: ['--deepen <n>', 'give a shallow clone this many more'],
  unshallow: ['--unshallow', 'give a shallow clone the rest of its history'],
  setUpstream: ['--set-upstream', 'make the fetched branch the upstream of the current one'],
} as const;

export const LACKING_FETCH_FLAGS = `--shallow-since --shallow-exclude --update-shallow
  --upload-pack --recurse-submodules -j --jobs -k --keep --progress --refmap -o --server-option -4 --ipv4 -6 --ipv6
  --negotiation-tip --show-forced-updates`;

/** Below 0 for `-q`, above for `-v`. */
export function verbosityOf<Key extends string>(options: ParsedOptions<Key | 'quiet' | 'verbose'>): number {
  const last = options.last('quiet', 'verbose');
  return last === 'quiet' ? -1 : Number(last === 'verbose');
}

export function parseDepth(text: string | undefined): number | undefined {
  const depth = text === undefined ? undefined : Number.parseInt(text, 10);
  if (depth === undefined || depth > 0) return depth;
  throw fatal(`depth ${text} is not a positive number`);
}
