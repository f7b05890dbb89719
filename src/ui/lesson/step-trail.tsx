import type { VNode } from 'preact';
import type { Step } from '../../lesson/lesson.ts';
import type { StepOutcome } from '../../lesson/tutor.ts';
import type { LessonView } from '../../session/protocol.ts';

export const OUTCOME_NAMES: Readonly<Record<StepOutcome, string>> = {
  solved: 'done',
  solution: 'solution shown',
  skipped: 'skipped',
};

interface StepTrailProps {
  readonly steps: readonly Step[];
  readonly progress: LessonView;
  /** The step being read. */
  readonly shown: number;
  readonly onShow: (step: number) => void;
}

/** The lesson's steps as a line of commits. Any of them can be read. */
export function StepTrail({ steps, progress, shown, onShow }: StepTrailProps): VNode {
  return (
    <nav class="step-trail" aria-label="Steps">
      <ol>
        {steps.map(({ title }, index) => {
          const outcome = progress.outcomes[index];
          const label = `Step ${index + 1}: ${title.replaceAll('`', '')}${outcome ? ` (${OUTCOME_NAMES[outcome]})` : ''}`;
          return (
            <li key={index} class={index <= progress.step ? 'reached' : undefined}>
              <button
                type="button"
                data-outcome={outcome ?? undefined}
                aria-current={index === shown ? 'step' : undefined}
                aria-label={label}
                title={label}
                onClick={() => onShow(index)}
              >
                {index + 1}
              </button>
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
