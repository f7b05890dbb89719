import type { VNode } from 'preact';
import { counted } from '../../text/plural.ts';
import type { ServerFacts, Workshop } from '../protocol.ts';
import { Card, CopyableLink, QrCode } from './widgets.tsx';
import { spacedCode } from './wording.ts';

const LOOPBACK = /^(?:localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/;

/** The instructor may well have opened the site as localhost, which is of no use to anyone else. */
export function sharedSite({ roomUrls }: ServerFacts): string {
  return (LOOPBACK.test(location.hostname) && roomUrls[0]) || new URL('.', location.href).href;
}

interface InvitationProps {
  readonly workshop: Workshop;
  readonly server: ServerFacts;
}

function Reach({ server }: { readonly server: ServerFacts }): VNode | null {
  if (!LOOPBACK.test(location.hostname) || server.roomUrls.length === 1) return null;
  if (server.roomUrls.length > 1)
    return <p class="soft">If the room cannot open it, try {server.roomUrls.slice(1).join(' or ')}</p>;
  return (
    <p class="caution">
      Only this computer can open this link. To let the room in, restart the server with <code>--host</code>; the
      workshop is kept.
    </p>
  );
}

export function InvitationCard({ workshop: { code }, server }: InvitationProps): VNode {
  const link = `${sharedSite(server)}#/join/${code}`;
  return (
    <Card title="Invite">
      <div class="invitation">
        <QrCode link={link} />
        <div>
          <p class="eyebrow">Code</p>
          <p class="join-code">{code}</p>
          <a href="#/host/projector" target="_blank" rel="noopener">
            Projector view
          </a>
        </div>
      </div>
      <CopyableLink link={link} name="the join link" />
      <Reach server={server} />
    </Card>
  );
}

/** For the whole room to see, so it shows no names. */
export function Projector({
  workshop: { code, controls },
  server,
  joined,
}: InvitationProps & { readonly joined: number }): VNode {
  const site = sharedSite(server);
  return (
    <main class="workshop projector">
      <div>
        <h1 tabIndex={-1}>Join the workshop</h1>
        <p class="soft">Open</p>
        <p class="address">{site.replace(/^http:\/\//, '')}join</p>
        <p class="soft">and type the code</p>
        <p class="join-code">{spacedCode(code)}</p>
        <p role="status">
          {counted(joined, 'learner')} joined{!controls.joining && '. Joining is closed.'}
        </p>
      </div>
      <QrCode link={`${site}#/join/${code}`} />
    </main>
  );
}
