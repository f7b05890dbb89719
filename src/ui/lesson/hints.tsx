import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Step } from '../../lesson/lesson.ts';
import { CommandList } from './commands.tsx';
import { Markdown } from './markdown.tsx';
import { revealInLesson } from './reveal.ts';

/** The hints that are open, and after them the solution. */
export function Hints({ step, open }: { readonly step: Step; readonly open: number }): VNode {
  const list = useRef<HTMLDivElement>(null);
  const shown = useRef(open);
  useLayoutEffect(() => {
    if (open > shown.current) revealInLesson(list.current?.lastElementChild);
    shown.current = open;
  }, [open]);
  const solution = open > step.hints.length ? step.solutions[0] : undefined;
  return (
    <div ref={list} aria-live="polite">
      {step.hints.slice(0, open).map((hint, index) => (
        <div class="hint" key={index}>
          <h3>Hint {index + 1}</h3>
          <Markdown source={hint} />
        </div>
      ))}
      {solution && (
        <div class="hint solution">
          <h3>Solution</h3>
          <p>These commands work from the start of the step. Click them one by one, or run them all.</p>
          <CommandList commands={solution.exchanges.map((exchange) => exchange.command)} />
        </div>
      )}
    </div>
  );
}
