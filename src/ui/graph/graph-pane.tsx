import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { GraphView } from '../../session/protocol.ts';
import { ScrollRegion } from '../scroll-region.tsx';
import type { OpenViewer } from '../viewer/viewer.tsx';
import { Graph } from './graph.tsx';

interface GraphPaneProps {
  readonly graph: GraphView | undefined;
  /** Whether the folder is in a repository, whose graph may still be on its way. */
  readonly inRepository: boolean;
  readonly goal: GraphView | undefined;
  readonly onView: OpenViewer;
}

export function GraphPane({ graph, inRepository, goal, onView }: GraphPaneProps): VNode {
  const [wantsGoal, setWantsGoal] = useState(true);
  const present = useMemo(() => graph && <Graph {...graph} onView={onView} />, [graph, onView]);
  const aim = useMemo(() => goal && <Graph {...goal} />, [goal]);
  return (
    <div class="graph-pane">
      <ScrollRegion class="inspector-scroll" label="Commit graph">
        {inRepository ? (
          present
        ) : (
          <p class="empty">This folder is not in a repository. Once you are in one, its commits appear here.</p>
        )}
      </ScrollRegion>
      {aim && (
        <div class={wantsGoal ? 'goal' : 'goal folded'}>
          <div class="goal-heading">
            {wantsGoal && (
              <p>
                <strong class="pane-title">Goal</strong> one way this step can end
              </p>
            )}
            <button type="button" class="tool" onClick={() => setWantsGoal(!wantsGoal)}>
              {wantsGoal ? 'Hide' : 'Show'} goal
            </button>
          </div>
          {wantsGoal && (
            <ScrollRegion class="inspector-scroll" label="Goal">
              {aim}
            </ScrollRegion>
          )}
        </div>
      )}
    </div>
  );
}
