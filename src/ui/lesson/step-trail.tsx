import type { VNode } from 'preact';
import type { Step } from '../../lesson/lesson.ts';

interface StepTrailProps {
  readonly steps: readonly Step[];
  /** The step being worked on. */
  readonly reached: number;
  /** The step being read. */
  readonly shown: number;
  readonly onShow: (step: number) => void;
}

/** The lesson's steps as a line of commits. Those already reached can be read again. */
export function StepTrail({ steps, reached, shown, onShow }: StepTrailProps): VNode {
  return (
    <nav class="step-trail" aria-label="Steps">
      <ol>
        {steps.map(({ title }, index) => (
          <li key={index} class={index < reached ? 'done' : index === reached ? 'reached' : undefined}>
            <button
              type="button"
              disabled={index > reached}
              aria-current={index === shown ? 'step' : undefined}
              aria-label={`Step ${index + 1}: ${title}${index < reached ? ' (done)' : ''}`}
              title={title}
              onClick={() => onShow(index)}
            >
              {index + 1}
            </button>
          </li>
        ))}
      </ol>
    </nav>
  );
}
