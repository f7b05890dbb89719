import type { OptionTable } from '../../shell/options.ts';
import type { Repository } from '../repository/repository.ts';
import { wildmatch } from '../store/wildmatch.ts';
import type { Revision } from './arguments.ts';

export const REF_SET_OPTIONS = {
  all: ['--all', 'start from every ref'],
  branches: ['--branches[=<pattern>]', 'start from every branch'],
  tags: ['--tags[=<pattern>]', 'start from every tag'],
  remotes: ['--remotes[=<pattern>]', 'start from every remote-tracking branch'],
  glob: ['--glob <pattern>', 'start from every ref that matches'],
  exclude: ['--exclude <pattern>', 'leave these refs out of the next --all, --branches and so on'],
  not: ['--not', 'turn the revisions that follow into their opposites'],
} as const satisfies OptionTable;

const PREFIXES: Readonly<Record<string, string>> = {
  all: '',
  glob: '',
  branches: 'refs/heads/',
  tags: 'refs/tags/',
  remotes: 'refs/remotes/',
};

/** Follows `--all`, `--branches`, `--exclude` and `--not` along a command line, where their order matters. */
export class RefSets {
  negated = false;
  private exclusions: string[] = [];

  constructor(private readonly repo: Repository) {}

  /** The refs that one of `REF_SET_OPTIONS` stands for; undefined for an option that names none. */
  take(key: string, value: string | undefined): Revision[] | undefined {
    if (key === 'not') this.negated = !this.negated;
    if (key === 'exclude') this.exclusions.push(value ?? '');
    const prefix = PREFIXES[key];
    if (prefix === undefined) return undefined;
    const typed = key === 'glob' && !value?.startsWith('refs/') ? `refs/${value}` : (value ?? '*');
    const pattern = /[*?[]/.test(typed) ? typed : typed.replace(/\/?$/, '/*');
    const exclusions = this.exclusions.splice(0);
    return this.repo.refs
      .list(prefix || 'refs/')
      .map(({ name, oid }) => ({ name: name.slice(prefix.length), oid, excluded: false }))
      .filter(({ name }) => wildmatch(pattern, name) && !exclusions.some((other) => wildmatch(other, name)));
  }
}
