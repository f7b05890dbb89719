import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Graph } from '../../ui/graph/graph.tsx';
import { ScrollRegion } from '../../ui/scroll-region.tsx';
import graphStyles from '../../ui/styles/graph.css?inline';
import type { LearnerDetail, Scene } from '../protocol.ts';
import type { LearnerWithNeed } from './need.ts';
import { Problem, useAttempt, useRefreshed } from './requests.tsx';
import { type ClassProps, StatusMark } from './roster.tsx';
import { DangerButton } from './widgets.tsx';
import { describePlace } from './wording.ts';

const REFRESH_MS = 300;

function Checks({ checks }: Pick<Scene, 'checks'>): VNode {
  return (
    <ul class="sheet-checks">
      {checks.map(({ label, passed, miss }) => (
        <li key={label}>
          <span class={`status status-${passed ? 'solved' : 'stuck'}`}>{passed ? 'Passes' : 'Failing'}</span> {label}
          {miss && <pre class="terminal-text">{`${miss.expected}\nIt printed:\n${miss.actual}`}</pre>}
        </li>
      ))}
    </ul>
  );
}

function Commands({ commands }: Pick<LearnerDetail, 'commands'>): VNode {
  if (commands.length === 0) return <p class="soft">None yet.</p>;
  return (
    <ol class="terminal-text sheet-commands">
      {commands.map(({ id, line, output, exitCode }) => (
        <li key={id}>
          <b>$ {line}</b>
          {exitCode !== 0 && <span class="exit-code"> [exit {exitCode}]</span>}
          <div>{output}</div>
        </li>
      ))}
    </ol>
  );
}

interface LearnerSheetProps extends Pick<ClassProps, 'client' | 'lessons'> {
  readonly learner: LearnerWithNeed;
  readonly onClose: () => void;
}

/** A look over one learner's shoulder. */
export function LearnerSheet({ client, lessons, learner, onClose }: LearnerSheetProps): VNode {
  const { id, name, standing, events } = learner;
  const dialog = useRef<HTMLDialogElement>(null);
  const detail = useRefreshed(() => client.get<LearnerDetail>(`host/learners/${id}`), events, REFRESH_MS);
  const { checks = [], graph } = detail?.scene ?? {};
  const stepTitle = standing && lessons.find((lesson) => lesson.id === standing.lesson)?.steps[standing.step];
  const attempt = useAttempt();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="sheet" aria-label={name} onClose={onClose}>
      <style>{graphStyles}</style>
      <div class="sheet-heading">
        <h2>
          <bdi>{name}</bdi>
        </h2>
        <StatusMark learner={learner} />
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {standing && (
        <p class="soft">
          At {describePlace(lessons, standing)}
          {stepTitle && `: ${stepTitle}`}
        </p>
      )}
      <Checks checks={checks} />
      <h3>Recent commands, newest first</h3>
      {detail && <Commands commands={detail.commands} />}
      <h3>Commit graph</h3>
      <ScrollRegion class="sheet-graph" label="Commit graph">
        {graph ? <Graph {...graph} /> : <p class="soft">Not in a git repository.</p>}
      </ScrollRegion>
      <DangerButton
        warning="Their progress is deleted from the server. They can join again unless you close joining."
        confirmation="Yes, remove"
        onConfirm={() => attempt.run(() => client.order({ kind: 'remove', learner: id }))}
      >
        Remove learner
      </DangerButton>
      <Problem of={attempt} />
    </dialog>
  );
}
