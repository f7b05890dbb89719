import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Lesson, Step } from '../../lesson/lesson.ts';
import type { LessonView } from '../../session/protocol.ts';
import { Icon } from '../icon.tsx';
import { ScrollRegion } from '../scroll-region.tsx';
import { ActionButton, type Actions } from '../workspace/action-button.tsx';
import { Checklist } from './checklist.tsx';
import { Hints, nextHintLabel } from './hints.tsx';
import { CodeSpans, Markdown } from './markdown.tsx';
import { StepTrail } from './step-trail.tsx';

interface LessonPaneProps {
  readonly lesson: Lesson;
  readonly progress: LessonView;
  readonly actions: Actions;
  /** Where to go once the lesson is finished. */
  readonly onward?: ComponentChildren;
}

export function canAdvance(lesson: Lesson, { step, checks }: LessonView): boolean {
  return step < lesson.steps.length && checks.every((check) => check.passed);
}

function StepText({
  lesson,
  index,
  step,
}: {
  readonly lesson: Lesson;
  readonly index: number;
  readonly step: Step;
}): VNode {
  return (
    <>
      {index === 0 && lesson.introduction && (
        <div class="introduction">
          <Markdown source={lesson.introduction} />
        </div>
      )}
      <p class="eyebrow">
        Step {index + 1} of {lesson.steps.length}
      </p>
      <h2>
        <CodeSpans text={step.title} />
      </h2>
      <Markdown source={step.text} />
    </>
  );
}

function Conclusion({ lesson }: { readonly lesson: Lesson }): VNode {
  return (
    <>
      <span class="seal">
        <Icon name="check" />
      </span>
      <h2>Lesson complete</h2>
      <Markdown source={lesson.conclusion} />
    </>
  );
}

function StepActions({ lesson, progress, actions, step }: LessonPaneProps & { readonly step: Step }): VNode {
  if (canAdvance(lesson, progress)) {
    return (
      <ActionButton key="advance" action="advance" actions={actions} class="button advance" shortcut="Control+Enter">
        {progress.step + 1 < lesson.steps.length ? 'Next step' : 'Finish lesson'}
        <Icon name="onward" />
        <span class="shortcut" aria-hidden="true">
          Ctrl+Enter
        </span>
      </ActionButton>
    );
  }
  const label = nextHintLabel(step, progress.hintsOpen);
  return (
    <ActionButton key="hint" action="openHint" actions={actions} class="button" available={label !== undefined}>
      <Icon name="hint" />
      {label ?? 'No more hints'}
    </ActionButton>
  );
}

export function LessonPane(props: LessonPaneProps): VNode {
  const { lesson, progress, onward } = props;
  // Rereading ends by itself when the learner's own step changes.
  const [reread, setReread] = useState<{ step: number; during: number }>();
  const shown = reread?.during === progress.step ? reread.step : progress.step;
  const show = (step: number): void => setReread({ step, during: progress.step });
  const step = lesson.steps[shown];
  const isCurrent = shown === progress.step;
  const pane = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => pane.current?.scrollTo(0, 0), [shown]);
  return (
    <div class="lesson-pane" ref={pane}>
      <StepTrail steps={lesson.steps} reached={progress.step} shown={shown} onShow={show} />
      <div class="lesson-body" key={shown}>
        <ScrollRegion class="lesson-text" label="Lesson">
          {step ? <StepText lesson={lesson} index={shown} step={step} /> : <Conclusion lesson={lesson} />}
          {step && isCurrent && <Hints step={step} open={progress.hintsOpen} />}
        </ScrollRegion>
        {isCurrent && progress.checks.length > 0 && <Checklist checks={progress.checks} mistake={progress.mistake} />}
      </div>
      <div class="lesson-actions">
        {isCurrent && (step ? <StepActions {...props} step={step} /> : onward)}
        {!isCurrent && (
          <button type="button" class="button primary" onClick={() => show(progress.step)}>
            {progress.step < lesson.steps.length ? `Back to step ${progress.step + 1}` : 'Back to the end'}
          </button>
        )}
      </div>
    </div>
  );
}
