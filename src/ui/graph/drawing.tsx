import type { VNode } from 'preact';
import type { GraphCommit } from '../../session/protocol.ts';
import { type Edge, layOutGraph, type PlacedCommit } from './lanes.ts';

/** In pixels. The rows of text beside the drawing have the same height. */
export const ROW_HEIGHT = 28;
const LANE_WIDTH = 18;
const LANE_COLOURS = 5;

const x = (lane: number): number => (lane + 0.5) * LANE_WIDTH;
const y = (row: number): number => (row + 0.5) * ROW_HEIGHT;

export function isHead({ labels }: GraphCommit): boolean {
  return labels.some((label) => label.kind === 'head' || label.kind === 'working-parent' || label.current);
}

function colourClass({ kind, unreachable }: GraphCommit, lane: number): string {
  if (unreachable) return 'lane-faded';
  return kind === 'stash' ? 'lane-stash' : `lane-${lane % LANE_COLOURS}`;
}

/** Bends into its lane within the first row, and out of it within the last. All have the same parts, so they can morph. */
function edgePath({ from, lane, to }: Edge): string {
  const bend = (row: number, fromLane: number, toLane: number, height = 1): string =>
    `C${x(fromLane)} ${y(row + 0.6 * height)} ${x(toLane)} ${y(row + 0.4 * height)} ${x(toLane)} ${y(row + height)}`;
  const start = `M${x(from.lane)} ${y(from.row)}`;
  if (to.row === from.row + 1)
    return `${start}${bend(from.row, from.lane, to.lane)}V${y(to.row)}${bend(to.row, to.lane, to.lane, 0)}`;
  return `${start}${bend(from.row, from.lane, lane)}V${y(to.row - 1)}${bend(to.row - 1, lane, to.lane)}`;
}

function Dot({ commit, row, lane }: PlacedCommit): VNode {
  return (
    <g class={`dot ${colourClass(commit, lane)}`} transform={`translate(${x(lane)} ${y(row)})`}>
      {isHead(commit) && <circle class="halo" r="8" />}
      {commit.kind === 'stash' ? <rect x="-4.5" y="-4.5" width="9" height="9" rx="2" /> : <circle r="4.5" />}
    </g>
  );
}

const byId = (a: PlacedCommit, b: PlacedCommit): number => a.commit.id.localeCompare(b.commit.id);

/** Its parts are in an order that no command changes, because an element that is moved loses its transition. */
export function Drawing({ commits }: { readonly commits: readonly GraphCommit[] }): VNode {
  const layout = layOutGraph(commits);
  return (
    <svg aria-hidden="true" width={layout.lanes * LANE_WIDTH} height={commits.length * ROW_HEIGHT}>
      {layout.edges
        .toSorted((a, b) => byId(a.from, b.from))
        .map((edge) => (
          <path
            key={edge.from.commit.id + edge.parent}
            class={colourClass(edge.from.commit, edge.lane)}
            d={edgePath(edge)}
          />
        ))}
      {layout.commits.toSorted(byId).map((placed) => (
        <Dot key={placed.commit.id} {...placed} />
      ))}
    </svg>
  );
}
