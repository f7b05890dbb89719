import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../ui/download.ts';
import type { WorkshopClient } from '../client.ts';
import { LIMITS, type Order, type Place, type Workshop } from '../protocol.ts';
import { Problem, useAttempt } from './requests.tsx';
import { Card, CopyableLink, DangerButton, Form } from './widgets.tsx';
import { describePlace } from './wording.ts';

export function ClassControls({
  client,
  workshop,
}: {
  readonly client: WorkshopClient;
  readonly workshop: Workshop;
}): VNode {
  const { lessons, controls } = workshop;
  const places = lessons.flatMap(({ id, steps }) => steps.map((_, step): Place => ({ lesson: id, step })));
  const [placeIndex, setPlaceIndex] = useState(0);
  const [draft, setDraft] = useState('');
  const attempt = useAttempt();
  const place = places[placeIndex] as Place;
  const button = (label: string, order: Order): VNode => (
    <button type="button" class="button" onClick={() => attempt.run(() => client.order(order))}>
      {label}
    </button>
  );

  async function send(): Promise<void> {
    await client.order({ kind: 'message', text: draft });
    setDraft('');
  }

  return (
    <Card title="Steer the class">
      <label class="field">
        Step
        <select onChange={({ currentTarget }) => setPlaceIndex(currentTarget.selectedIndex)}>
          {lessons.map(({ id, title, steps }) => (
            <optgroup key={id} label={title}>
              {steps.map((name, step) => (
                <option key={step}>{`${step + 1}. ${name}`}</option>
              ))}
            </optgroup>
          ))}
        </select>
      </label>
      <p class="buttons">
        {button('Bring everyone here', { kind: 'bring', place })}
        {button('Hold here', { kind: 'hold', place })}
      </p>
      <div role="status">
        {controls.bring && <p class="soft">Last brought to {describePlace(lessons, controls.bring)}.</p>}
        {controls.hold && (
          <p class="caution standing-order">
            Held at {describePlace(lessons, controls.hold)}.{button('Release', { kind: 'hold', place: null })}
          </p>
        )}
      </div>
      <Form onSubmit={() => attempt.run(send)}>
        <div class="message-form">
          <label class="field">
            Message to everyone
            <input
              required
              maxLength={LIMITS.message}
              value={draft}
              onInput={({ currentTarget }) => setDraft(currentTarget.value)}
            />
          </label>
          <button type="submit" class="button">
            Send
          </button>
        </div>
      </Form>
      <div role="status">
        {controls.message && (
          <p class="standing-order soft">
            <span>
              Showing: <bdi>{controls.message.text}</bdi>
            </span>
            {button('Withdraw', { kind: 'message', text: '' })}
          </p>
        )}
      </div>
      <p class="standing-order">
        Joining is {controls.joining ? 'open' : 'closed'}.
        {button(controls.joining ? 'Close joining' : 'Open joining', { kind: 'joining', open: !controls.joining })}
      </p>
      <Problem of={attempt} />
    </Card>
  );
}

interface HousekeepingProps {
  readonly client: WorkshopClient;
  readonly code: string;
  readonly privateLink: string;
}

export function Housekeeping({ client, code, privateLink }: HousekeepingProps): VNode {
  const attempt = useAttempt();
  async function exportCsv(): Promise<void> {
    const response = await client.request('GET', 'host/progress.csv');
    download(`workshop-${code}.csv`, new Uint8Array(await response.arrayBuffer()), 'text/csv');
  }
  return (
    <Card title="This workshop">
      <details>
        <summary>Private link for co-instructors</summary>
        <p class="soft">Whoever has it can see and do all that you can. Keep it off the projector.</p>
        <CopyableLink link={privateLink} name="the private link" />
      </details>
      <p class="buttons">
        <button type="button" class="button" onClick={() => attempt.run(exportCsv)}>
          Export CSV
        </button>
        <a class="button" href="#/host/new">
          Other workshops
        </a>
      </p>
      <DangerButton
        warning="Every name, command and result is deleted from the server for good. Learners keep their own work."
        confirmation="Yes, delete everything"
        onConfirm={() => attempt.run(() => client.request('DELETE', 'host'))}
      >
        Delete workshop
      </DangerButton>
      <Problem of={attempt} />
    </Card>
  );
}
