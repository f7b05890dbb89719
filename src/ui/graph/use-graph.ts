import { useMemo } from 'preact/hooks';
import type { GraphView, SessionView } from '../../session/protocol.ts';
import type { TerminalSession } from '../connection/terminal-session.ts';
import { useAnswer } from '../connection/use-answer.ts';

/** The repository's graph, as the same object for as long as it looks the same. */
export function useGraph(
  session: TerminalSession,
  view: SessionView,
  shown: boolean,
  idle: boolean,
): GraphView | undefined {
  // Git's graph is quick to get. Mercurial's takes a run of hg, which the next line would have to wait for.
  const isSlow = view.repository === 'hg';
  const wanted = shown && (idle || !isSlow);
  const graph = useAnswer(wanted ? () => session.ask((api) => api.graph()) : undefined, [view], isSlow ? undefined : 0);
  const looks = useMemo(() => JSON.stringify(graph), [graph]);
  return useMemo(() => graph, [looks]);
}
