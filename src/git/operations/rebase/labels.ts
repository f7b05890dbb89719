// The `label`, `reset` and `merge` commands, with which a rebase rebuilds history that is not a line.
import { joinLines } from '../../../text/lines.ts';
import { isAncestor } from '../../history/ancestry.ts';
import { resolveCommit } from '../../history/resolve.ts';
import { signatureOf } from '../../repository/identity.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { isValidRefName } from '../../store/refs/names.ts';
import { STRATEGIES } from '../merge/strategies.ts';
import { writeAuthorScript } from '../sequencer/author-script.ts';
import { runCommit } from '../sequencer/commit.ts';
import { fastForward, REWORD } from '../sequencer/pick.ts';
import { type Replay, ReplayFailure, refuse, withoutLeadingBlankLines } from '../sequencer/replay.ts';
import type { TodoItem } from '../sequencer/todo.ts';
import { resetToCommit } from '../tree-merge/checkout.ts';
import { appendState, LABELS } from './state.ts';

const NEW_ROOT = '[new root]';

const labelRef = (name: string): string => `refs/rewritten/${name}`;

export function labelHead(git: Git, name: string): void {
  const { repo } = git;
  if (name === '#') throw refuse(git, `illegal label name: '${name}'`);
  if (!isValidRefName(labelRef(name))) throw refuse(git, `refusing to update ref with bad name '${labelRef(name)}'`);
  const head = repo.head();
  if (!head) throw refuse(git, 'could not read HEAD');
  repo.refs.update(labelRef(name), head, `rebase (label) '${name}'`);
  appendState(repo, LABELS, `${labelRef(name)}\n`);
}

/** A label, or else any revision. */
async function lookUp(git: Git, name: string): Promise<{ oid: Oid; name: string } | undefined> {
  const labelled = git.repo.refs.resolve(labelRef(name));
  const oid = labelled ?? (await resolveCommit(git, name, { quiet: true }));
  if (!oid) git.error(`could not resolve '${name}'`);
  return oid ? { oid, name: labelled ? labelRef(name) : name } : undefined;
}

/** `rootStandIn` gives the commit that `[new root]` means. */
export async function resetToLabel(
  { git, reflogAction }: Replay,
  text: string,
  rootStandIn: () => Promise<Oid>,
): Promise<void> {
  const { repo } = git;
  const name = text === NEW_ROOT ? text : (text.split(/\s/)[0] ?? '');
  const oid = name === NEW_ROOT ? await rootStandIn() : (await lookUp(git, name))?.oid;
  if (!oid || !(await resetToCommit(git, oid))) throw new ReplayFailure('');
  repo.refs.update('HEAD', oid, `${reflogAction}: '${name}'`);
}

function prepareMessage({ repo }: Git, original: Commit | undefined, names: string, title: string | undefined): void {
  writeAuthorScript(repo, original?.author ?? signatureOf(repo, 'author'));
  const fallback = title || `Merge ${names.includes(' ') ? 'branches' : 'branch'} '${names}'`;
  repo.writeState('MERGE_MSG', original ? withoutLeadingBlankLines(original.message) : fallback);
}

/** False when the merge stopped for the user. */
export async function mergeLabels(replay: Replay, item: TodoItem): Promise<boolean> {
  const { git, options } = replay;
  const { repo } = git;
  const [, names = '', title] = /^(.*?)(?:\s+#(?:\s+(.*))?)?$/.exec(item.text) ?? [];
  const heads: { oid: Oid; name: string }[] = [];
  for (const name of names.match(/\S+/g) ?? []) {
    const found = await lookUp(git, name);
    if (!found) throw refuse(git, `unable to parse '${name}'`);
    heads.push(found);
  }
  const [first] = heads;
  const head = await repo.headCommit();
  if (!head || !first) throw refuse(git, `nothing to merge: '${item.text}'`);
  const original = item.commit ? await repo.objects.readCommit(item.commit) : undefined;
  const edit = item.flag !== '-C';
  const oids = heads.map(({ oid }) => oid);
  if (head.oid === options.rootStandIn) {
    if (heads.length > 1) throw refuse(git, 'octopus merge cannot be executed on top of a [new root]');
    await fastForward(replay, await repo.objects.readCommit(first.oid));
    return true;
  }
  if (options.fastForward && original?.parents.join() === [head.oid, ...oids].join()) {
    await fastForward(replay, original);
    return !edit || runCommit(replay, REWORD);
  }
  if (heads.length === 1 && (await isAncestor(repo, first.oid, head.oid))) return true;
  prepareMessage(git, original, names, title);
  const strategy = options.strategy === 'ours' ? 'ours' : heads.length > 1 ? 'octopus' : 'ort';
  const merge = await STRATEGIES[strategy](git, { head, heads, strategyOptions: options.strategyOptions });
  if (!merge) throw refuse(git, `could not even attempt to merge '${names}'`);
  repo.writeState('MERGE_HEAD', joinLines(oids));
  repo.writeState('MERGE_MODE', 'no-ff');
  if (!merge.clean || !(await runCommit(replay, { messageFile: 'MERGE_MSG' }))) return false;
  return !edit || runCommit(replay, REWORD);
}
