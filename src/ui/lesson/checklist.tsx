import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CheckView, LessonView } from '../../session/protocol.ts';
import { Icon } from '../icon.tsx';
import { ScrollRegion } from '../scroll-region.tsx';
import { CodeSpans } from './markdown.tsx';
import { revealInLesson } from './reveal.ts';

export function countPassed(checks: readonly CheckView[]): string {
  return `${checks.filter((check) => check.passed).length} of ${checks.length}`;
}

const PATTERNS: readonly (readonly [RegExp, string])[] = [
  [/^\.\.\.$/m, 'A line of ... stands for any lines.'],
  [/ \(glob\)$/m, 'In a (glob) line, * stands for any text.'],
  [/ \(re\)$/m, 'A (re) line is a regular expression.'],
  [/^\[\d+\]$/m, 'A number in brackets is the exit code.'],
];

/** Expected output is written in cram's notation, which a learner may not have met. */
function explainPatterns(expected: string): string {
  return PATTERNS.flatMap(([pattern, meaning]) => (pattern.test(expected) ? meaning : [])).join(' ');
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
        {miss && !passed && <p class="legend">{explainPatterns(miss.expected)}</p>}
      </div>
    </li>
  );
}

export function Checklist({ checks, mistake }: Pick<LessonView, 'checks' | 'mistake'>): VNode {
  const list = useRef<HTMLUListElement>(null);
  const feedback = [mistake, ...checks.map(({ miss }) => miss?.actual)].join('\0');
  useLayoutEffect(() => {
    // On a narrow screen the checklist may lie below what is in view.
    revealInLesson(list.current?.parentElement?.querySelector('.mistake, .miss'));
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
