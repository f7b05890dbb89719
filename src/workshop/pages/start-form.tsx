import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { parseLesson } from '../../lesson/parse.ts';
import { counted } from '../../text/plural.ts';
import { loadLessonSource, TRACKS } from '../../ui/site/built-in-lessons.ts';
import { WorkshopClient } from '../client.ts';
import { LIMITS, type Outline, type ServerFacts } from '../protocol.ts';
import type { Hosted } from './hosted.ts';
import { Problem, useAttempt } from './requests.tsx';
import { Card, Form } from './widgets.tsx';
import { spacedCode } from './wording.ts';

async function outlineOf(id: string): Promise<Outline> {
  const { title, steps } = parseLesson((await loadLessonSource(id)) ?? '');
  const plain = (text: string): string => text.replaceAll('`', '').slice(0, LIMITS.title);
  return { id, title: plain(title), steps: steps.map((step) => plain(step.title)) };
}

interface StartFormProps {
  readonly server: ServerFacts;
  readonly earlier: readonly Hosted[];
  readonly onOpen: (hosted: Hosted) => void;
}

export function StartForm({ server, earlier, onOpen }: StartFormProps): VNode {
  const course = TRACKS.flatMap(({ lessons }) => lessons);
  const [ticked, setTicked] = useState(course.slice(0, 1).map(({ id }) => id));
  const chosen = course.filter(({ id }) => ticked.includes(id));
  const minutes = chosen.reduce((sum, lesson) => sum + lesson.minutes, 0);
  const attempt = useAttempt();
  const toggle = (id: string): void =>
    setTicked(ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id]);

  async function start(fields: FormData): Promise<void> {
    const lessons = await Promise.all(chosen.map(({ id }) => outlineOf(id)));
    onOpen(await new WorkshopClient(location.href).start(lessons, fields.get('hostKey')?.toString()));
  }

  return (
    <main class="page workshop">
      <h1 tabIndex={-1}>Host a workshop</h1>
      <p class="lead">
        Choose the lessons. Learners join with a link or a short code, with no account and nothing to install, and you
        see who needs help.
      </p>
      <Form onSubmit={(fields) => chosen.length > 0 && attempt.run(() => start(fields))}>
        <div class="lesson-choices">
          {TRACKS.map(({ name, lessons }) => (
            <fieldset key={name}>
              <legend>{name}</legend>
              {lessons.map(({ id, title, minutes }) => (
                <label key={id}>
                  <input type="checkbox" checked={ticked.includes(id)} onChange={() => toggle(id)} />
                  {title} <span class="soft">{minutes} min</span>
                </label>
              ))}
            </fieldset>
          ))}
        </div>
        {server.needsHostKey && (
          <label class="field">
            Host key, from whoever runs this server
            <input name="hostKey" type="password" required autocomplete="off" />
          </label>
        )}
        <div class="start-bar">
          <Problem of={attempt} />
          <p class="buttons">
            <button type="submit" class="button primary" aria-disabled={attempt.busy || chosen.length === 0}>
              Start workshop
            </button>
            <span class="soft" role="status">
              {attempt.busy && 'Starting. The first workshop on a server takes a few seconds.'}
              {!attempt.busy &&
                (minutes ? `${counted(chosen.length, 'lesson')}, about ${minutes} minutes` : 'Choose a lesson.')}
            </span>
          </p>
        </div>
      </Form>
      {earlier.length > 0 && (
        <Card title="Your workshops">
          <p class="buttons">
            {earlier.map((hosted) => (
              <button key={hosted.key} type="button" class="button" onClick={() => onOpen(hosted)}>
                Open {spacedCode(hosted.code)}
              </button>
            ))}
          </p>
        </Card>
      )}
    </main>
  );
}
