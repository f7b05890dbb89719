import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { MessagePage } from '../../ui/message-page.tsx';
import { WorkshopClient } from '../client.ts';
import type { ServerFacts } from '../protocol.ts';

function NoServer(): VNode {
  return (
    <MessagePage title="Workshops need the workshop server">
      <p class="lead">
        None answered at this address. If you were sent here by an instructor, check your connection and the link.
        Lessons and the sandbox work without it.
      </p>
      <p>
        To host a workshop, get the source of VCS Dojo onto a computer with Node (20.19, or 22.12 or later). Run this in
        its folder, and open the address that it prints:
      </p>
      <pre class="terminal-text">npm start -- --host</pre>
      <p class="buttons">
        <button type="button" class="button primary" onClick={() => location.reload()}>
          Try again
        </button>
        <a class="button" href="#/">
          See all lessons
        </a>
      </p>
    </MessagePage>
  );
}

/** A static host answers with an error, or with its index page; either way the user is told what is needed. */
export function WithServer({ children }: { readonly children: (server: ServerFacts) => VNode }): VNode {
  const [server, setServer] = useState<ServerFacts | 'absent'>();
  useLayoutEffect(() => {
    new WorkshopClient(location.href).get<ServerFacts | null>('server').then(
      (facts) => setServer(facts?.service === 'vcs-dojo' ? facts : 'absent'),
      () => setServer('absent'),
    );
  }, []);
  if (server === undefined) return <main aria-busy="true" />;
  return server === 'absent' ? <NoServer /> : children(server);
}
