import { useMemo } from 'preact/hooks';
import type { GraphView, SessionView } from '../../session/protocol.ts';
import type { TerminalSession } from '../workspace/terminal-session.ts';
import { useAnswer } from '../workspace/use-answer.ts';

/** The repository's graph, as the same object for as long as it looks the same. */
export function useGraph(session: TerminalSession, view: SessionView, wanted: boolean): GraphView | undefined {
  // Git's graph is quick to get. Mercurial's takes a run of hg, which the next line of a paste would have to wait for.
  const pause = view.repository === 'hg' ? undefined : 0;
  const graph = useAnswer(wanted ? () => session.ask((api) => api.graph()) : undefined, [view], pause);
  const looks = useMemo(() => JSON.stringify(graph), [graph]);
  return useMemo(() => graph, [looks]);
}
