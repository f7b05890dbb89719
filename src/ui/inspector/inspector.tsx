import type { VNode } from 'preact';
import type { Inspection, SessionView } from '../../session/protocol.ts';
import type { TerminalSession } from '../connection/terminal-session.ts';
import { useAnswer } from '../connection/use-answer.ts';
import { downloadZip } from '../download.ts';
import { GraphPane } from '../graph/graph-pane.tsx';
import { useGraph } from '../graph/use-graph.ts';
import graphStyles from '../styles/graph.css?inline';
import styles from '../styles/inspector.css?inline';
import type { OpenViewer } from '../viewer/viewer.tsx';
import { Changes } from './changes.tsx';
import { FileTree } from './file-tree.tsx';
import { type InspectorTab, inspectorTabs, PaneTabs } from './pane-tabs.tsx';

export interface InspectorProps {
  readonly session: TerminalSession;
  readonly view: SessionView;
  readonly inspection: Inspection | undefined;
  readonly tab: InspectorTab;
  /** Whether the prompt is waiting for a command. */
  readonly idle: boolean;
  readonly onSelect: (tab: InspectorTab) => void;
  readonly onView: OpenViewer;
}

/** The repository beside the terminal, one side of it at a time. */
export function Inspector({ session, view, inspection, tab, idle, onSelect, onView }: InspectorProps): VNode {
  const step = view.lesson?.step;
  const planned = useAnswer(
    step === undefined ? undefined : async () => ({ step, goal: await session.ask((api) => api.goal()) }),
    [step],
  );
  const graph = useGraph(session, view, tab === 'graph', idle);
  const download = (): Promise<void> =>
    session.attempt(async () => {
      const { name, bytes } = await session.ask((api) => api.zipProject());
      downloadZip(name, bytes);
    });
  return (
    <div class="inspector">
      <style>{styles + graphStyles}</style>
      <PaneTabs tabs={inspectorTabs(inspection)} selected={tab} onSelect={onSelect} />
      {tab === 'graph' && (
        <GraphPane
          graph={graph}
          inRepository={view.repository !== undefined}
          goal={planned?.step === step ? planned?.goal : undefined}
          onView={onView}
        />
      )}
      {tab === 'changes' && inspection && (
        <Changes files={inspection.files} inMercurial={view.repository === 'hg'} onView={onView} />
      )}
      {tab === 'files' && inspection && (
        <FileTree
          inspection={inspection}
          canEdit={idle}
          onRun={(command) => session.enter(command)}
          onDownload={download}
        />
      )}
    </div>
  );
}
