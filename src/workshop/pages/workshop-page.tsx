import type { VNode } from 'preact';
import type { WorkshopPageProps } from '../../ui/site/site.tsx';
import { normalCode } from '../protocol.ts';
import { HostPage } from './host-page.tsx';
import { JoinPage } from './join-page.tsx';
import { WithServer } from './with-server.tsx';
import './workshop.css';
import './dashboard.css';

/** Everything under `#/host` and `#/join`. */
export function WorkshopPage({ route: { page, rest }, store }: WorkshopPageProps): VNode {
  if (page === 'host') return <WithServer>{(server) => <HostPage server={server} view={rest} />}</WithServer>;
  const code = normalCode(rest);
  return <JoinPage key={code} code={code} store={store} />;
}
