import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Lesson, Step } from '../../lesson/lesson.ts';
import type { LessonView } from '../../session/protocol.ts';
import { ActionButton, type Actions } from '../connection/action-button.tsx';
import { Icon } from '../icon.tsx';
import { ScrollRegion } from '../scroll-region.tsx';
import { Checklist } from './checklist.tsx';
import { Hints } from './hints.tsx';
import { CodeSpans, Markdown } from './markdown.tsx';
import { OUTCOME_NAMES, StepTrail } from './step-trail.tsx';

interface LessonPaneProps {
  readonly lesson: Lesson;
  readonly progress: LessonView;
  readonly actions: Actions;
  /** Where to go once the lesson is finished. */
  readonly onward?: ComponentChildren;
}

interface StepTextProps {
  readonly lesson: Lesson;
  readonly index: number;
  readonly step: Step;
  readonly outcome: LessonView['outcomes'][number] | undefined;
}

function StepText({ lesson, index, step, outcome }: StepTextProps): VNode {
  return (
    <>
      {index === 0 && lesson.introduction && (
        <div class="introduction">
          <Markdown source={lesson.introduction} />
        </div>
      )}
      <p class="eyebrow">
        Step {index + 1} of {lesson.steps.length}
        {outcome && <span> · {OUTCOME_NAMES[outcome]}</span>}
      </p>
      <h2>
        <CodeSpans text={step.title} />
      </h2>
      <Markdown source={step.text} />
    </>
  );
}

function Conclusion({ lesson, progress }: Pick<LessonPaneProps, 'lesson' | 'progress'>): VNode {
  const helped = progress.outcomes.flatMap((outcome, index) =>
    outcome && outcome !== 'solved' ? `step ${index + 1} (${OUTCOME_NAMES[outcome]})` : [],
  );
  return (
    <>
      <span class="seal">
        <Icon name="check" />
      </span>
      <h2>Lesson complete</h2>
      <Markdown source={lesson.conclusion} />
      {helped.length > 0 && (
        <p class="hint">Worth another try on your own: {helped.join(', ')}. Choose a number above to go back to it.</p>
      )}
    </>
  );
}

/** The hints one by one, then the solution to read, and last the solution to run. */
function HelpActions({
  step,
  open,
  actions,
}: {
  readonly step: Step;
  readonly open: number;
  readonly actions: Actions;
}): VNode {
  const hints = step.hints.length;
  const solution = step.solutions[0]?.exchanges.map(({ command }) => command);
  const lastHelp = solution ? 'Show the solution' : 'No more hints';
  // One button throughout, so that it keeps the keyboard's focus.
  return (
    <>
      {solution && open > hints ? (
        <ActionButton
          action={{ solution }}
          actions={actions}
          class="button"
          title="Restart the step and run its solution"
        >
          <Icon name="play" />
          Run the solution
        </ActionButton>
      ) : (
        <ActionButton action="openHint" actions={actions} class="button" available={open < hints || Boolean(solution)}>
          <Icon name="hint" />
          {open < hints ? `Show hint ${open + 1} of ${hints}` : lastHelp}
        </ActionButton>
      )}
      {solution && open > 0 && open < hints && (
        <ActionButton action="openSolution" actions={actions} class="tool">
          {lastHelp}
        </ActionButton>
      )}
    </>
  );
}

function StepActions({ lesson, progress, actions, step }: LessonPaneProps & { readonly step: Step }): VNode {
  if (progress.solved) {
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
  return <HelpActions step={step} open={progress.hintsOpen} actions={actions} />;
}

export function LessonPane(props: LessonPaneProps): VNode {
  const { lesson, progress, actions, onward } = props;
  const [reading, show] = useState<number>();
  // Reading another step ends by itself when the learner's own step changes.
  useLayoutEffect(() => show(undefined), [progress.step]);
  const shown = reading ?? progress.step;
  const step = lesson.steps[shown];
  const isCurrent = shown === progress.step;
  const pane = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => pane.current?.scrollTo(0, 0), [shown]);

  function goBack(): void {
    show(undefined);
    // The button that was pressed is about to go.
    const steps = [...(pane.current?.querySelectorAll<HTMLElement>('.step-trail button') ?? [])];
    (steps[progress.step] ?? steps.at(-1))?.focus({ preventScroll: true });
  }

  return (
    <div class="lesson-pane" ref={pane}>
      <StepTrail steps={lesson.steps} progress={progress} shown={shown} onShow={show} />
      <div class="lesson-body" key={shown}>
        <ScrollRegion class="lesson-text" label="Lesson">
          {step ? (
            <StepText lesson={lesson} index={shown} step={step} outcome={progress.outcomes[shown]} />
          ) : (
            <Conclusion lesson={lesson} progress={progress} />
          )}
          {step && isCurrent && <Hints step={step} open={progress.hintsOpen} />}
        </ScrollRegion>
        {isCurrent && (progress.checks.length > 0 || progress.mistake) && (
          <Checklist progress={progress} actions={actions} />
        )}
      </div>
      <div class="lesson-actions">
        {isCurrent && (step ? <StepActions {...props} step={step} /> : onward)}
        {!isCurrent && (
          <>
            <button type="button" class="button primary" onClick={goBack}>
              {progress.step < lesson.steps.length ? `Back to step ${progress.step + 1}` : 'Back to the end'}
            </button>
            <ActionButton
              action={{ step: shown }}
              actions={actions}
              class="button"
              title="Set everything up as this step begins"
            >
              {shown < progress.step ? 'Do this step again' : 'Jump to this step'}
            </ActionButton>
          </>
        )}
      </div>
    </div>
  );
}
