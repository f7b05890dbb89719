// Counts the ancestors of every commit at once. Commits are numbers here, and `parents` lists those of each.

/**
 * Splits a history into chains, in which each commit is a parent of the next. `order` has all commits, parents first.
 * Whoever descends from a commit also descends from those before it in its chain.
 */
function chainsOf(parents: readonly (readonly number[])[], order: readonly number[]): number[][] {
  const chainEndingAt = new Map<number, number[]>();
  for (const commit of order) {
    const end = parents[commit]?.find((parent) => chainEndingAt.has(parent)) ?? -1;
    const chain = chainEndingAt.get(end) ?? [];
    chain.push(commit);
    chainEndingAt.delete(end);
    chainEndingAt.set(commit, chain);
  }
  return [...chainEndingAt.values()];
}

/** Dates do not give this order, since clocks can be wrong. */
function parentsFirst(parents: readonly (readonly number[])[]): number[] {
  const childrenLeft = new Int32Array(parents.length);
  for (const parent of parents.flat()) (childrenLeft[parent] as number)++;
  const order = [...parents.keys()].filter((commit) => childrenLeft[commit] === 0);
  for (const commit of order) {
    for (const parent of parents[commit] ?? []) if (--(childrenLeft[parent] as number) === 0) order.push(parent);
  }
  return order.reverse();
}

/** For each commit, how many of itself and its ancestors are `counted`. It takes one pass for each chain. */
export async function countAncestors(
  parents: readonly (readonly number[])[],
  counted: readonly boolean[],
  pause: () => Promise<void>,
): Promise<Int32Array> {
  const order = parentsFirst(parents);
  const totals = new Int32Array(parents.length);
  const inChain = new Int32Array(parents.length);
  for (const chain of chainsOf(parents, order)) {
    await pause();
    inChain.fill(0);
    let count = 0;
    for (const commit of chain) {
      if (counted[commit]) count++;
      inChain[commit] = count;
    }
    for (let at = order.indexOf(chain[0] as number); at < order.length; at++) {
      const commit = order[at] as number;
      let most = inChain[commit] as number;
      for (const parent of parents[commit] as number[]) most = Math.max(most, inChain[parent] as number);
      inChain[commit] = most;
      (totals[commit] as number) += most;
    }
  }
  return totals;
}
