import type { VNode } from 'preact';
import { counted } from '../../text/plural.ts';
import type { CommonError, Place } from '../protocol.ts';
import { useRefreshed } from './requests.tsx';
import type { ClassProps } from './roster.tsx';
import { Card } from './widgets.tsx';

/** It is a query over the whole class's events. */
const REFRESH_MS = 3000;

function Errors({ errors }: { readonly errors: readonly CommonError[] }): VNode {
  return (
    <ul class="errors">
      {errors.map(({ error, learners, example }) => (
        <li key={error}>
          <samp>{error}</samp>
          <span class="soft">
            {counted(learners, 'learner')}
            {example !== null && (
              <>
                , as in <code>{example}</code>
              </>
            )}
          </span>
        </li>
      ))}
    </ul>
  );
}

/** Where the class is, step by step, and what goes wrong there. */
export function StepReport({ client, lessons, learners }: ClassProps): VNode {
  const eventCount = learners.reduce((sum, { events }) => sum + events, 0);
  const errors = useRefreshed(() => client.get<CommonError[]>('host/errors'), eventCount, REFRESH_MS) ?? [];

  function renderStep(lesson: string, title: string, step: number): VNode {
    const isHere = (place: Place | null): boolean => place?.lesson === lesson && place.step === step;
    const present = learners.filter(({ standing }) => isHere(standing)).length;
    return (
      <li key={step}>
        <span>{title}</span>
        <span class="share" aria-hidden="true">
          <i style={{ width: `${(100 * present) / (learners.length || 1)}%` }} />
        </span>
        <span class="soft">{present} here</span>
        <Errors errors={errors.filter(isHere)} />
      </li>
    );
  }

  return (
    <Card title="Steps and common errors">
      {lessons.map(({ id, title, steps }) => (
        <div key={id}>
          <h3>{title}</h3>
          <ol class="step-report">
            {[...steps.map((name, index) => `${index + 1}. ${name}`), 'Finished'].map((name, step) =>
              renderStep(id, name, step),
            )}
          </ol>
        </div>
      ))}
    </Card>
  );
}
