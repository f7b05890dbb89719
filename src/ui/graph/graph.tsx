import type { TargetedKeyboardEvent, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { GraphCommit, GraphLabel, GraphView } from '../../session/protocol.ts';
import { visible } from '../terminal/visible.ts';
import type { OpenViewer } from '../viewer/viewer.tsx';
import { Drawing, isHead, ROW_HEIGHT } from './drawing.tsx';
import { useGlide } from './glide.ts';

const SPOKEN_KINDS: Readonly<Record<GraphLabel['kind'], string>> = {
  head: 'detached ',
  'working-parent': 'working copy ',
  branch: 'branch ',
  remote: 'remote branch ',
  tag: 'tag ',
  stash: '',
};

const ROW_KEYS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

/** A longer graph changes at once: moving all of its rows would make the page stutter. */
const MAX_GLIDING_COMMITS = 50;

const shortId = (id: string): string => id.slice(0, 7);

function Label({ kind, name, current }: GraphLabel): VNode {
  return (
    <span class={`ref ref-${current ? 'head' : kind}`} data-glide={`${kind} ${name}`}>
      {current && 'HEAD → '}
      <span class="spoken">{SPOKEN_KINDS[kind]}</span>
      <bdi>{visible(name)}</bdi>
      <span class="spoken">, </span>
    </span>
  );
}

/** Says what the lines of the drawing show. */
function describeParents({ kind, parents }: GraphCommit, nameOf: (id: string) => string): string {
  if (parents.length === 0) return 'First commit.';
  const names = parents.map(nameOf).join(' and ');
  if (kind === 'stash') return `Stashed on ${names}.`;
  return parents.length > 1 ? `Merge of ${names}.` : `Parent ${names}.`;
}

function Description({ commit, parents }: { readonly commit: GraphCommit; readonly parents: string }): VNode {
  return (
    <>
      {commit.labels.map((label) => (
        <Label key={label.kind + label.name} {...label} />
      ))}
      <span class="subject" data-glide={`subject ${commit.id}`}>
        <bdi>{visible(commit.subject)}</bdi>
        {commit.unreachable && (
          <span class="left-behind"> ({commit.revision === undefined ? 'unreachable' : 'hidden'})</span>
        )}
      </span>
      <span class="spoken">. {parents}</span>
    </>
  );
}

/** The list is one stop for Tab, however long it is, and the arrows move within it. */
function moveFocus(event: TargetedKeyboardEvent<HTMLElement>): void {
  const distance = ROW_KEYS[event.key];
  if (!distance) return;
  event.preventDefault();
  const rows = [...event.currentTarget.querySelectorAll('button')];
  const target = rows.indexOf(event.target as HTMLButtonElement) + distance;
  rows[Math.max(0, Math.min(rows.length - 1, target))]?.focus();
}

/** Scrolls as little as it can, and only the graph: `scrollIntoView` would move the page around it too. */
function revealRow(scroller: HTMLElement, row: number): void {
  const lowest = (row + 1.5) * ROW_HEIGHT - scroller.clientHeight;
  scroller.scrollTop = lowest <= 0 ? 0 : Math.max(lowest, Math.min(scroller.scrollTop, row * ROW_HEIGHT));
}

interface GraphProps extends GraphView {
  /** A goal has none. It shows no ids either, as the learner's own commits will get other ones. */
  readonly onView?: OpenViewer;
}

export function Graph({ commits, truncated, onView }: GraphProps): VNode {
  const graph = useRef<HTMLDivElement>(null);
  const headRow = commits.findIndex(isHead);
  const glides = commits.length <= MAX_GLIDING_COMMITS;
  useGlide(graph, glides ? commits : undefined);
  useLayoutEffect(() => {
    const scroller = graph.current?.parentElement;
    if (scroller) revealRow(scroller, headRow);
  }, [commits[headRow]?.id]);
  if (commits.length === 0) return <p class="empty">No commits yet.{onView && ' The first one will appear here.'}</p>;

  const subjectOf = (id: string): string => visible(commits.find((other) => other.id === id)?.subject ?? 'not shown');

  function renderRow(commit: GraphCommit, row: number): VNode {
    const description = <Description commit={commit} parents={describeParents(commit, onView ? shortId : subjectOf)} />;
    if (!onView) return <span class="row">{description}</span>;
    return (
      <button
        type="button"
        class="row"
        title="Show what it changed"
        tabIndex={row === Math.max(0, headRow) ? 0 : -1}
        onClick={(event) => onView({ kind: 'commit', commit }, event)}
      >
        <span class="commit-id" data-glide={commit.id}>
          {commit.revision !== undefined && `${commit.revision}:`}
          {shortId(commit.id)}{' '}
        </span>
        {description}
      </button>
    );
  }

  return (
    <>
      <div class={glides ? 'graph gliding' : 'graph'} ref={graph} style={{ '--row': `${ROW_HEIGHT}px` }}>
        <Drawing commits={commits} />
        <ol aria-label="Commits, newest first" onKeyDown={moveFocus}>
          {commits.map((commit, row) => (
            <li key={commit.id} class={commit.unreachable ? 'unreachable' : commit.kind}>
              {renderRow(commit, row)}
            </li>
          ))}
        </ol>
      </div>
      {truncated && <p class="caption">Older commits are not drawn. The log lists them all.</p>}
    </>
  );
}
