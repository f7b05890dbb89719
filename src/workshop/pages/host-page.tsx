import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import * as v from 'valibot';
import { MessagePage } from '../../ui/message-page.tsx';
import { WorkshopClient } from '../client.ts';
import type { ServerFacts, Workshop } from '../protocol.ts';
import { Dashboard } from './dashboard.tsx';
import { Hosted } from './hosted.ts';
import { Projector } from './invitation.tsx';
import { useLiveClass } from './live-class.ts';
import { useAttempt } from './requests.tsx';
import { StartForm } from './start-form.tsx';
import { StoredValue } from './stored-value.ts';
import { spacedCode } from './wording.ts';

/** Opens a co-instructor's link. */
function Admission({
  secret,
  onAdmit,
}: {
  readonly secret: string;
  readonly onAdmit: (hosted: Hosted) => void;
}): VNode {
  const attempt = useAttempt();
  useLayoutEffect(() => {
    const client = new WorkshopClient(location.href, secret);
    attempt.run(async () => onAdmit({ key: secret, code: (await client.get<Workshop>('host')).code }));
  }, []);
  if (!attempt.problem) return <main aria-busy="true" />;
  return (
    <MessagePage title="This link does not open a workshop">
      <p class="lead">{attempt.problem}</p>
    </MessagePage>
  );
}

interface HostingProps {
  readonly hosted: Hosted;
  readonly server: ServerFacts;
  readonly onProjector: boolean;
  readonly onGone: () => void;
}

function Hosting({ hosted, server, onProjector, onGone }: HostingProps): VNode {
  const [client] = useState(() => new WorkshopClient(location.href, hosted.key));
  const live = useLiveClass(client);
  const { workshop } = live;
  if (live.gone) {
    return (
      <MessagePage title="This workshop has been deleted">
        <p class="lead">This server holds nothing of workshop {spacedCode(hosted.code)}.</p>
        <button type="button" class="button primary" onClick={onGone}>
          Continue
        </button>
      </MessagePage>
    );
  }
  if (!workshop) {
    return (
      <MessagePage title={`Workshop ${spacedCode(hosted.code)}`}>
        <p class="lead">{live.online ? 'Opening…' : 'The server is not answering. This page keeps trying.'}</p>
      </MessagePage>
    );
  }
  if (onProjector) return <Projector workshop={workshop} server={server} joined={live.learners.size} />;
  return <Dashboard client={client} secret={hosted.key} server={server} live={live} workshop={workshop} />;
}

/** `view` is what follows `#/host/`: nothing, `new`, `projector`, or a key. */
export function HostPage({ server, view }: { readonly server: ServerFacts; readonly view: string }): VNode {
  const [hostedHere] = useState(() => new StoredValue('hosted', v.array(Hosted), []));
  const [all, setAll] = useState(() => hostedHere.read());
  const [current] = all;

  function open(hosted: Hosted): void {
    setAll(hostedHere.update((stored) => [hosted, ...stored.filter(({ key }) => key !== hosted.key)]));
    // Also takes a key out of the address bar, which may be on a projector.
    location.replace('#/host');
  }

  if (!['', 'new', 'projector'].includes(view)) return <Admission key={view} secret={view} onAdmit={open} />;
  if (!current || view === 'new') return <StartForm server={server} earlier={all} onOpen={open} />;
  const forget = (): void => setAll(hostedHere.update((stored) => stored.filter(({ key }) => key !== current.key)));
  return (
    <Hosting key={current.key} hosted={current} server={server} onProjector={view === 'projector'} onGone={forget} />
  );
}
