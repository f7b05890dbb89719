import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CheckView, LessonView } from '../../session/protocol.ts';
import { ActionButton, type Actions } from '../connection/action-button.tsx';
import { Icon } from '../icon.tsx';
import { ScrollRegion } from '../scroll-region.tsx';
import { DEAD_END } from './announcement.ts';
import { CodeSpans } from './markdown.tsx';
import { revealInLesson } from './reveal.ts';

export function countPassed(checks: readonly CheckView[]): string {
  return `${checks.filter((check) => check.passed).length} of ${checks.length}`;
}

/** The terminal has all of it. */
const MAX_MISSED_LINES = 3;

function MissNote({ reason, actual }: NonNullable<CheckView['miss']>): VNode {
  const lines = actual.trim().split('\n');
  return (
    <div class="miss">
      <p>
        Not yet. <CodeSpans text={reason} />
      </p>
      {actual.trim() && (
        <samp>{lines.length > MAX_MISSED_LINES ? ['…', ...lines.slice(-MAX_MISSED_LINES)].join('\n') : actual}</samp>
      )}
    </div>
  );
}

function CheckItem({ label, passed, miss }: CheckView): VNode {
  return (
    <li class={passed ? 'check passed' : 'check'}>
      <span class="check-mark">{passed && <Icon name="check" />}</span>
      <div>
        <span class="spoken">{passed ? 'Done: ' : 'To do: '}</span>
        <CodeSpans text={label} />
        {miss && !passed && <MissNote {...miss} />}
      </div>
    </li>
  );
}

function DeadEnd({ step, actions }: { readonly step: number; readonly actions: Actions }): VNode {
  return (
    <div class="dead-end">
      <p>{DEAD_END}</p>
      <ActionButton action={{ step }} actions={actions} class="button">
        Use a prepared start
      </ActionButton>
    </div>
  );
}

export function Checklist({ progress, actions }: { readonly progress: LessonView; readonly actions: Actions }): VNode {
  const { step, checks, mistake, deadEnd } = progress;
  const list = useRef<HTMLUListElement>(null);
  const feedback = [mistake, deadEnd, ...checks.map(({ miss }) => miss?.actual)].join('\0');
  useLayoutEffect(() => {
    // On a narrow screen the checklist may lie below what is in view.
    revealInLesson(list.current?.parentElement?.querySelector('.mistake, .dead-end, .miss'));
  }, [feedback]);
  return (
    <ScrollRegion class="checklist" label="Checklist">
      <h3 class="pane-title">
        Checklist <span>{countPassed(checks)}</span>
      </h3>
      {mistake && (
        <p class="mistake">
          <strong>Not quite.</strong> <CodeSpans text={mistake} />
        </p>
      )}
      {deadEnd && <DeadEnd step={step} actions={actions} />}
      <ul ref={list}>
        {checks.map((check, index) => (
          <CheckItem key={index} {...check} />
        ))}
      </ul>
    </ScrollRegion>
  );
}
