import { type StreamEvent, WorkshopClient } from '../../src/workshop/client.ts';
import {
  type Happening,
  type Learner,
  type LearnerEvent,
  newId,
  newSecret,
  type Workshop,
} from '../../src/workshop/protocol.ts';

export const LESSONS = [
  { id: 'basics', title: 'Basics', steps: ['Init', 'Commit', 'Branch'] },
  { id: 'merging', title: 'Merging', steps: ['Merge'] },
];

export function event(happening: Happening, ageMs = 0): LearnerEvent {
  return { id: newId(), ageMs, happening };
}

export function command(line: string, output = '', exitCode = 0, step = 0): Happening {
  return { kind: 'command', lesson: 'basics', step, line, output, exitCode };
}

export function progress(step: number, more: Partial<Extract<Happening, { kind: 'progress' }>> = {}): Happening {
  return { kind: 'progress', lesson: 'basics', step, hints: 0, solved: false, ...more };
}

/** An instructor or a learner, with what their stream has told them. */
export class Participant extends WorkshopClient {
  readonly learners = new Map<string, Learner>();
  workshop: Workshop | undefined;
  handRaised: boolean | undefined;
  gone = false;
  private readonly listening = new AbortController();

  constructor(
    site: string,
    readonly key: string,
  ) {
    super(site, key);
  }

  watch(role: 'host' | 'learner', overhear?: (message: StreamEvent) => void): this {
    const hear = (message: StreamEvent): void => {
      if (message.type === 'workshop') this.workshop = message.workshop;
      if (message.type === 'you') this.handRaised = message.handRaised;
      if (message.type === 'gone') this.gone = true;
      if (message.type === 'learners') {
        for (const learner of message.learners) this.learners.set(learner.id, learner);
        for (const id of message.removed) this.learners.delete(id);
      }
      overhear?.(message);
    };
    void this.follow(`${role}/stream`, hear, this.listening.signal);
    return this;
  }

  leave(): void {
    this.listening.abort();
  }

  named(name: string): Learner | undefined {
    return [...this.learners.values()].find((learner) => learner.name === name);
  }

  send(...events: LearnerEvent[]): Promise<unknown> {
    return this.post('learner/events', { events });
  }
}

export async function startClass(site: string, hostKey?: string): Promise<{ code: string; host: Participant }> {
  const { code, key } = await new WorkshopClient(site).start(LESSONS, hostKey);
  return { code, host: new Participant(site, key) };
}

export async function joinClass(site: string, code: string, name: string, token = newSecret()): Promise<Participant> {
  await new WorkshopClient(site).post('join', { code, name, token });
  return new Participant(site, token);
}
