import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../text/plural.ts';
import type { WorkshopClient } from '../client.ts';
import type { ServerFacts, Workshop } from '../protocol.ts';
import { ClassControls, Housekeeping } from './controls.tsx';
import { InvitationCard, sharedSite } from './invitation.tsx';
import { LearnerSheet } from './learner-sheet.tsx';
import type { LiveClass } from './live-class.ts';
import { byNeed } from './need.ts';
import { RaisedHands, Roster } from './roster.tsx';
import { StepReport } from './step-report.tsx';
import { spacedCode } from './wording.ts';

interface DashboardProps {
  readonly client: WorkshopClient;
  readonly secret: string;
  readonly server: ServerFacts;
  readonly live: LiveClass;
  readonly workshop: Workshop;
}

export function Dashboard({ client, secret, server, live, workshop }: DashboardProps): VNode {
  const [watchedId, setWatchedId] = useState<string>();
  const { lessons } = workshop;
  const learners = byNeed(live.learners.values(), lessons, live.now);
  const watched = learners.find(({ id }) => id === watchedId);
  const shared = { client, lessons, learners, now: live.now, onWatch: setWatchedId };
  const stuck = learners.filter(({ status }) => status === 'stuck').length;
  const offline = learners.filter((learner) => learner.offline).length;
  return (
    <main class="page workshop dashboard">
      <div class="dashboard-heading">
        <h1 tabIndex={-1}>Workshop {spacedCode(workshop.code)}</h1>
        <p class="soft">
          {counted(learners.length, 'learner')} · {stuck} stuck · {offline} offline
        </p>
        <div role="alert">
          {!live.online && (
            <p class="problem">The server is not answering, so this is out of date. Learners can keep working.</p>
          )}
        </div>
      </div>
      <div class="dashboard-column">
        <RaisedHands {...shared} />
        <Roster {...shared} />
        <StepReport {...shared} />
      </div>
      <div class="dashboard-column">
        <InvitationCard workshop={workshop} server={server} />
        <ClassControls client={client} workshop={workshop} />
        <Housekeeping client={client} code={workshop.code} privateLink={`${sharedSite(server)}#/host/${secret}`} />
      </div>
      {watched && (
        <LearnerSheet
          key={watched.id}
          client={client}
          lessons={lessons}
          learner={watched}
          onClose={() => setWatchedId(undefined)}
        />
      )}
    </main>
  );
}
