import type { GraphCommit } from '../../session/protocol.ts';

interface Position {
  readonly row: number;
  readonly lane: number;
}

export interface PlacedCommit extends Position {
  readonly commit: GraphCommit;
}

/** A line from a commit down to one of its parents, along `lane`. A parent that was left out lies below the last row. */
export interface Edge {
  readonly from: PlacedCommit;
  readonly parent: string;
  readonly lane: number;
  readonly to: Position;
}

export interface GraphLayout {
  readonly commits: readonly PlacedCommit[];
  readonly edges: readonly Edge[];
  readonly lanes: number;
}

/** Gives each commit a row and a lane, such that no line passes through a commit that it does not touch. */
export function layOutGraph(commits: readonly GraphCommit[]): GraphLayout {
  /** The commit that each lane leads down to. */
  const awaited: (string | undefined)[] = [];
  const placed = new Map<string, PlacedCommit>();
  const started: Omit<Edge, 'to'>[] = [];
  const laneFor = (id: string, first: number): number => {
    let lane = awaited.indexOf(id);
    if (lane < 0) for (lane = first; awaited[lane] !== undefined; ) lane++;
    return lane;
  };
  for (const [row, commit] of commits.entries()) {
    // Stashes and unreachable commits hang off to the side, so that they do not bend the branch under them.
    const isAside = commit.kind === 'stash' || commit.unreachable;
    let lane = laneFor(commit.id, isAside ? 1 : 0);
    for (const [at, id] of awaited.entries()) if (id === commit.id) awaited[at] = undefined;
    if (!isAside && awaited[0] === undefined) lane = 0;
    const from = { commit, row, lane };
    placed.set(commit.id, from);
    for (const [index, parent] of commit.parents.entries()) {
      const parentLane = index === 0 ? lane : laneFor(parent, 0);
      awaited[parentLane] = parent;
      started.push({ from, parent, lane: parentLane });
    }
  }
  const edges = started.map((edge) => ({
    ...edge,
    to: placed.get(edge.parent) ?? { row: commits.length, lane: edge.lane },
  }));
  const lanes = Math.max(0, ...[...placed.values(), ...edges].map(({ lane }) => lane + 1));
  return { commits: [...placed.values()], edges, lanes };
}
