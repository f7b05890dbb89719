import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { GraphCommit, GraphLabel, GraphView } from '../../session/protocol.ts';
import { ScrollRegion } from '../scroll-region.tsx';
import { visible } from '../terminal/visible.ts';
import { type Edge, type GraphLayout, layOutGraph, type PlacedCommit } from './lanes.ts';

/** In pixels. The rows of text beside the drawing have the same height. */
const ROW_HEIGHT = 28;
const LANE_WIDTH = 18;
const LANE_COLOURS = 5;

const SPOKEN_KINDS: Readonly<Record<GraphLabel['kind'], string>> = {
  head: 'detached ',
  branch: 'branch ',
  remote: 'remote branch ',
  tag: 'tag ',
  stash: '',
};

const x = (lane: number): number => (lane + 0.5) * LANE_WIDTH;
const y = (row: number): number => (row + 0.5) * ROW_HEIGHT;
const shortId = (id: string): string => id.slice(0, 7);

function isHead({ labels }: GraphCommit): boolean {
  return labels.some((label) => label.kind === 'head' || label.current);
}

function colourClass({ kind }: GraphCommit, lane: number): string {
  return kind === 'stash' ? 'lane-stash' : `lane-${lane % LANE_COLOURS}`;
}

/** Bends into its lane within the first row, and out of it within the last. */
function edgePath({ from, lane, to }: Edge): string {
  const bend = (row: number, fromLane: number, toLane: number): string =>
    `C${x(fromLane)} ${y(row + 0.6)} ${x(toLane)} ${y(row + 0.4)} ${x(toLane)} ${y(row + 1)}`;
  const start = `M${x(from.lane)} ${y(from.row)}`;
  if (to.row === from.row + 1) return start + bend(from.row, from.lane, to.lane);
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

function Drawing({ commits, edges, lanes }: GraphLayout): VNode {
  return (
    <svg aria-hidden="true" width={lanes * LANE_WIDTH} height={commits.length * ROW_HEIGHT}>
      {edges.map((edge) => (
        <path
          key={edge.from.commit.id + edge.parent}
          class={colourClass(edge.from.commit, edge.lane)}
          d={edgePath(edge)}
        />
      ))}
      {commits.map((placed) => (
        <Dot key={placed.commit.id} {...placed} />
      ))}
    </svg>
  );
}

function Label({ kind, name, current }: GraphLabel): VNode {
  return (
    <span class={`ref ref-${current ? 'head' : kind}`}>
      {current && 'HEAD → '}
      <span class="spoken">{SPOKEN_KINDS[kind]}</span>
      <bdi>{visible(name)}</bdi>
      <span class="spoken">, </span>
    </span>
  );
}

/** Says what the lines of the drawing show. */
function describeParents({ kind, parents }: GraphCommit): string {
  if (parents.length === 0) return 'First commit.';
  const ids = parents.map(shortId).join(' and ');
  if (kind === 'stash') return `Stashed on ${ids}.`;
  return parents.length > 1 ? `Merge of ${ids}.` : `Parent ${ids}.`;
}

function CommitRow({ commit }: { readonly commit: GraphCommit }): VNode {
  return (
    <li class={commit.kind} style={{ height: `${ROW_HEIGHT}px` }}>
      <span class="commit-id">{shortId(commit.id)} </span>
      {commit.labels.map((label) => (
        <Label key={label.kind + label.name} {...label} />
      ))}
      <bdi class="subject">{visible(commit.subject)}</bdi>
      <span class="spoken">. {describeParents(commit)}</span>
    </li>
  );
}

/** Scrolls as little as it can, and only the graph: `scrollIntoView` would move the page around it too. */
function revealRow(scroller: HTMLElement, row: number): void {
  const lowest = (row + 1.5) * ROW_HEIGHT - scroller.clientHeight;
  scroller.scrollTop = lowest <= 0 ? 0 : Math.max(lowest, Math.min(scroller.scrollTop, row * ROW_HEIGHT));
}

function Graph({ commits, truncated }: GraphView): VNode {
  const graph = useRef<HTMLDivElement>(null);
  const headRow = commits.findIndex(isHead);
  useLayoutEffect(() => {
    const scroller = graph.current?.parentElement;
    if (scroller) revealRow(scroller, headRow);
  }, [commits[headRow]?.id]);
  if (commits.length === 0) return <p class="empty">No commits yet. The first one will appear here.</p>;
  return (
    <>
      <div class="graph" ref={graph}>
        <Drawing {...layOutGraph(commits)} />
        <ol aria-label="Commits, newest first">
          {commits.map((commit) => (
            <CommitRow key={commit.id} commit={commit} />
          ))}
        </ol>
      </div>
      {truncated && <p class="empty">Older commits are not drawn. git log lists them all.</p>}
    </>
  );
}

export function GraphPane({ graph }: { readonly graph: GraphView | undefined }): VNode {
  const content = useMemo(() => graph && <Graph {...graph} />, [graph]);
  return (
    <div class="graph-pane">
      <h2 class="pane-title">Commit graph</h2>
      <ScrollRegion class="graph-scroll" label="Commit graph">
        {content ?? (
          <p class="empty">
            This folder is not in a repository. Make one with <code>git init</code>, or <code>cd</code> into one, and
            its commits appear here.
          </p>
        )}
      </ScrollRegion>
    </div>
  );
}
