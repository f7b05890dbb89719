import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { MemoryStore } from '../../ui/site/memory.ts';
import { WorkshopClient } from '../client.ts';
import { type Invitation, LIMITS, newSecret, normalCode, type Workshop } from '../protocol.ts';
import { Classroom } from './classroom.tsx';
import { type Membership, newMembership, openMemberships } from './membership.ts';
import { Problem, useAttempt } from './requests.tsx';
import { Form } from './widgets.tsx';
import { WithServer } from './with-server.tsx';
import { describeFailure, spacedCode } from './wording.ts';

function CodeForm({ joined, problem }: { readonly joined: readonly Membership[]; readonly problem?: string }): VNode {
  return (
    <main class="page workshop narrow">
      <h1 tabIndex={-1}>Join a workshop</h1>
      <Form
        onSubmit={(fields) => location.assign(`#/join/${encodeURIComponent(normalCode(String(fields.get('code'))))}`)}
      >
        <label class="field">
          Workshop code
          <input
            name="code"
            class="code-field"
            required
            autocomplete="off"
            autocapitalize="characters"
            spellcheck={false}
          />
        </label>
        <Problem of={{ problem }} />
        <button type="submit" class="button primary">
          Continue
        </button>
      </Form>
      {joined.map(({ name, workshop: { code } }) => (
        <p key={code}>
          <a href={`#/join/${code}`}>
            Return to workshop {spacedCode(code)} as <bdi>{name}</bdi>
          </a>
        </p>
      ))}
      <p>
        Teaching a class? <a href="#/host">Host a workshop</a>.
      </p>
    </main>
  );
}

function NameForm({
  code,
  onJoin,
}: {
  readonly code: string;
  readonly onJoin: (membership: Membership) => void;
}): VNode {
  const [{ client, token }] = useState(() => ({ client: new WorkshopClient(location.href), token: newSecret() }));
  const [found, setFound] = useState<{ invitation?: Invitation; problem?: string }>({});
  const attempt = useAttempt();
  useLayoutEffect(() => {
    client.get<Invitation>(`invitations/${encodeURIComponent(code)}`).then(
      (invitation) => setFound({ invitation }),
      (error: unknown) => setFound({ problem: describeFailure(error) }),
    );
  }, []);

  async function join(typed: string): Promise<void> {
    const { name, workshop } = await client.post<{ name: string; workshop: Workshop }>('join', {
      code,
      name: typed,
      token,
    });
    onJoin(newMembership(token, name, workshop));
  }

  if (found.problem) return <CodeForm joined={[]} problem={found.problem} />;
  if (!found.invitation) return <main aria-busy="true" />;
  return (
    <main class="page workshop narrow">
      <p class="eyebrow">Workshop {spacedCode(code)}</p>
      <h1 tabIndex={-1}>Join the workshop</h1>
      <p class="lead">{found.invitation.lessons.join(' · ')}</p>
      <Form onSubmit={(fields) => attempt.run(() => join(String(fields.get('name'))))}>
        <label class="field">
          Your name
          <input name="name" required pattern=".*\S.*" maxLength={LIMITS.name} autocomplete="name" />
        </label>
        <Problem
          of={attempt.problem || found.invitation.joining ? attempt : { problem: 'Joining is closed for now.' }}
        />
        <button type="submit" class="button primary" aria-disabled={attempt.busy}>
          Join
        </button>
      </Form>
      <section class="card">
        <h2>What your instructor can see</h2>
        <p>
          Your name, your step, its checklist and the hints that you open, your commit graph, and the commands that you
          run in the workshop with what they print. Nothing else on your computer. Other learners see none of it.
        </p>
      </section>
    </main>
  );
}

export function JoinPage({ code, store }: { readonly code: string; readonly store: MemoryStore }): VNode {
  const [memberships] = useState(openMemberships);
  const [membership, setMembership] = useState(() => memberships.read()[code]);

  function forget(): void {
    memberships.update(({ [code]: _, ...others }) => others);
    setMembership(undefined);
  }

  // A learner who has joined needs no server to carry on.
  if (membership) return <Classroom joined={membership} memberships={memberships} store={store} onForget={forget} />;
  const joined = Object.values(memberships.read()).filter(({ gone }) => !gone);
  return (
    <WithServer>
      {() => (code ? <NameForm code={code} onJoin={setMembership} /> : <CodeForm joined={joined} />)}
    </WithServer>
  );
}
