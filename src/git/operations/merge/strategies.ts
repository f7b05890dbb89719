// Each strategy leaves its result in the index and the work tree, or gives undefined after saying why it cannot.

import { CommandFailure } from '../../../shell/command.ts';
import { defaultDiffSettings } from '../../changes/diff/settings.ts';
import { mergeBases } from '../../history/ancestry.ts';
import type { Git } from '../../repository/invocation.ts';
import { fatal, notInPlayground } from '../../store/failure.ts';
import { type Commit, EMPTY_TREE } from '../../store/objects/format.ts';
import { checkNothingStaged, checkOutMerge, stagedPaths, switchTrees } from '../tree-merge/checkout.ts';
import { parseStrategyOption, readMergeSettings } from '../tree-merge/settings.ts';
import { mergeCommits, mergeTrees, type TreeMerge, takeTree } from '../tree-merge/trees.ts';
import type { MergeHead } from './heads.ts';

interface StrategyInput {
  readonly head: Commit;
  readonly heads: readonly Pick<MergeHead, 'oid' | 'name'>[];
  readonly strategyOptions: readonly string[];
}

type Strategy = (git: Git, input: StrategyInput) => Promise<TreeMerge | undefined>;

const twoHeads: Strategy = async (git, { head, heads: [theirs, ...more], strategyOptions }) => {
  if (!theirs || more.length) {
    git.error('Not handling anything other than two heads merge.');
    return undefined;
  }
  const unknown = strategyOptions.find((option) => !parseStrategyOption(option));
  if (unknown !== undefined) throw fatal(`unknown strategy option: -X${unknown}`);
  if (!(await checkNothingStaged(git, head.tree, defaultDiffSettings(git).detects !== 'nothing'))) return undefined;
  const merge = await mergeCommits(git.repo, head.oid, theirs, readMergeSettings(git.config, strategyOptions));
  return (await checkOutMerge(git, head.tree, merge)) ? merge : undefined;
};

const ours: Strategy = async ({ repo }, { head }) =>
  (await stagedPaths(repo, head.tree)).length ? undefined : takeTree(head.tree);

function reportOctopusStep(git: Git, { messages, conflicts, clean }: TreeMerge): void {
  if (messages.length) git.print('Simple merge did not work, trying automatic merge.');
  for (const message of messages) {
    const path = /^Auto-merging (.*)/s.exec(message)?.[1];
    if (path === undefined) continue;
    const conflict = conflicts.get(path);
    git.print(conflict && !conflict.base ? `Added ${path} in both, but differently.` : message);
    if (conflict) git.tell(`ERROR: content conflict in ${path}`);
  }
  if (!clean) git.tell('fatal: merge program failed');
}

/** Merges one head after another, without looking for renames. Only the last may leave conflicts. */
const octopus: Strategy = async (git, { head, heads }) => {
  const { repo } = git;
  if (heads.length < 2) return undefined;
  const staged = await stagedPaths(repo, head.tree);
  if (staged.length) {
    git.print(
      ['Error: Your local changes to the following files would be overwritten by merge', ...staged].join('\n    '),
    );
    return undefined;
  }
  const settings = { ...readMergeSettings(git.config), findsRenames: false };
  let merged = [head.oid];
  let result = takeTree(head.tree);
  for (const { oid, name } of heads) {
    if (!result.clean) {
      git.print('Automated merge did not work.\nShould not be doing an octopus.');
      return undefined;
    }
    const [base] = await mergeBases(repo, oid, ...merged);
    if (!base) throw new CommandFailure(`Unable to find common commit with ${name}`);
    const isAhead = merged.length === 1 && base === merged[0];
    git.print(isAhead ? `Fast-forwarding to: ${name}` : `Trying simple merge with ${name}`);
    const treeOf = async (commit: string): Promise<string> => (await repo.objects.peel(commit, 'tree')) ?? EMPTY_TREE;
    const trees = { base: await treeOf(base), ours: result.tree, theirs: await treeOf(oid) };
    result = await mergeTrees(repo, { trees, labels: { base: 'base', ours: 'HEAD', theirs: name }, settings });
    if (!(await switchTrees(git, head.tree, result.tree, { dryRun: true }))) return undefined;
    reportOctopusStep(git, result);
    merged = isAhead ? [oid] : [...merged, oid];
  }
  return (await switchTrees(git, head.tree, result.tree, {}, result.conflicts)) ? result : undefined;
};

export const STRATEGIES = { ort: twoHeads, recursive: twoHeads, ours, octopus } as const;

export type StrategyName = keyof typeof STRATEGIES;

export function parseStrategy(name: string): StrategyName {
  if (Object.hasOwn(STRATEGIES, name)) return name as StrategyName;
  if (name === 'resolve' || name === 'subtree') throw notInPlayground(`git merge --strategy=${name}`);
  throw new CommandFailure(
    `Could not find merge strategy '${name}'.\nAvailable strategies are: octopus ours recursive resolve subtree.`,
  );
}
