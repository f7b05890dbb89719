import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CheckView, LessonView } from '../../session/protocol.ts';
import { Icon } from '../icon.tsx';
import { ScrollRegion } from '../scroll-region.tsx';
import { CodeSpans } from './markdown.tsx';

export function countPassed(checks: readonly CheckView[]): string {
  return `${checks.filter((check) => check.passed).length} of ${checks.length}`;
}

function CheckItem({ label, passed, miss }: CheckView): VNode {
  return (
    <li class={passed ? 'check passed' : 'check'}>
      <span class="check-mark">{passed && <Icon name="check" />}</span>
      <div>
        <span class="spoken">{passed ? 'Done: ' : 'To do: '}</span>
        <CodeSpans text={label} />
        {miss && !passed && (
          <dl class="miss">
            <dt>Expected</dt>
            <dd class="expected">{miss.expected.trimEnd() || '(nothing)'}</dd>
            <dt>You got</dt>
            <dd class="actual">{miss.actual.trimEnd() || '(nothing)'}</dd>
          </dl>
        )}
      </div>
    </li>
  );
}

export function Checklist({ checks, mistake }: Pick<LessonView, 'checks' | 'mistake'>): VNode {
  const list = useRef<HTMLUListElement>(null);
  const feedback = [mistake, ...checks.map(({ miss }) => miss?.actual)].join('\0');
  useLayoutEffect(() => {
    // On a narrow screen the checklist may lie below what is in view.
    list.current?.parentElement?.querySelector('.mistake, .miss')?.scrollIntoView({ block: 'nearest' });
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
      <ul ref={list}>
        {checks.map((check, index) => (
          <CheckItem key={index} {...check} />
        ))}
      </ul>
    </ScrollRegion>
  );
}
