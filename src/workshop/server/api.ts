import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { HTTPException } from 'hono/http-exception';
import {
  EventsRequest,
  type Invitation,
  JoinRequest,
  LIMITS,
  normalCode,
  Order,
  type ServerFacts,
  StartRequest,
  storable,
  type Workshop,
} from '../protocol.ts';
import { type Database, OnDemand } from './database.ts';
import { EventWriter } from './event-writer.ts';
import { join, learnerByToken } from './learners.ts';
import { migrate } from './migrations.ts';
import { Relay } from './relay.ts';
import { commonErrors, learnerDetail, progressCsv } from './reports.ts';
import { addressOf, bodyOf, type NodeEnv, notAdmitted, secretOf } from './requests.ts';
import { INSTRUCTOR } from './room.ts';
import { sameSecret } from './secrets.ts';
import { RATES, type Rate, Throttle } from './throttle.ts';
import { deleteWorkshop, obey, startWorkshop, workshopByCode, workshopByKey } from './workshops.ts';

export interface ApiSettings {
  /** Called when the first request needs it, so that the playground starts at once. */
  readonly openDatabase: () => Promise<Database>;
  readonly now: () => number;
  readonly roomUrls: () => readonly string[];
  readonly onFault: (error: Error) => void;
  readonly hostKey?: string;
  readonly behindProxy?: boolean;
}

interface Backend {
  readonly database: Database;
  readonly eventWriter: EventWriter;
  readonly relay: Relay;
}

interface Parts extends ApiSettings {
  readonly backend: OnDemand<Backend>;
  address(context: Context<NodeEnv>): string;
  throttle(rate: Rate): Throttle;
}

async function openBackend({ openDatabase, now }: ApiSettings): Promise<Backend> {
  const database = await openDatabase();
  await migrate(database).catch(async (error: unknown) => {
    await database.close();
    throw error;
  });
  return { database, eventWriter: new EventWriter(database, now), relay: new Relay(database, now) };
}

function startRoutes({ backend, address, throttle, hostKey, roomUrls, now }: Parts): Hono<NodeEnv> {
  const starts = throttle(RATES.startsByAddress);
  const wrongKeys = throttle(RATES.wrongHostKeysByAddress);
  return new Hono<NodeEnv>()
    .get('/server', (context) => {
      const isLocal = /^(?:::1$|(?:::ffff:)?127\.)/.test(address(context));
      const facts = { needsHostKey: hostKey !== undefined, roomUrls: isLocal ? roomUrls() : [] };
      return context.json<ServerFacts>({ service: 'vcs-dojo', ...facts });
    })
    .post('/start', async (context) => {
      const request = await bodyOf(context, StartRequest);
      wrongKeys.check(address(context));
      if (hostKey !== undefined && !sameSecret(request.hostKey ?? '', hostKey)) {
        wrongKeys.charge(address(context));
        throw new HTTPException(403, { message: "That is not this server's host key." });
      }
      starts.charge(address(context));
      return context.json(await startWorkshop((await backend.get()).database, request.lessons, now()));
    });
}

function joinRoutes({ backend, address, throttle, now }: Parts): Hono<NodeEnv> {
  const joins = throttle(RATES.joinsByAddress);
  const wrongCodes = throttle(RATES.wrongCodesByAddress);

  async function findWorkshop(caller: string, code: string): Promise<Workshop> {
    const workshop = await workshopByCode((await backend.get()).database, code);
    // A right guess is refused as well, or the throttle would hide nothing.
    wrongCodes.check(caller);
    if (workshop) return workshop;
    wrongCodes.charge(caller);
    throw new HTTPException(404, { message: 'No workshop has that code. Check it with your instructor.' });
  }

  return new Hono<NodeEnv>()
    .get('/invitations/:code', async (context) => {
      const code = storable(normalCode(context.req.param('code')));
      const { lessons, controls } = await findWorkshop(address(context), code);
      return context.json<Invitation>({ lessons: lessons.map(({ title }) => title), joining: controls.joining });
    })
    .post('/join', async (context) => {
      const request = await bodyOf(context, JoinRequest);
      await findWorkshop(address(context), request.code);
      joins.charge(address(context));
      return context.json(await join((await backend.get()).database, request, now()));
    });
}

/** The token alone says who is speaking; no request names a learner. */
function learnerRoutes({ backend, throttle, onFault }: Parts): Hono<NodeEnv> {
  const requests = throttle(RATES.byLearner);
  return new Hono<NodeEnv>()
    .post('/events', async (context) => {
      const token = secretOf(context);
      requests.charge(token);
      const { events } = await bodyOf(context, EventsRequest);
      requests.charge(token, events.length);
      const receipt = await (await backend.get()).eventWriter.post(token, events);
      if (receipt === 'unknown') throw notAdmitted();
      if (receipt === 'full') throw new HTTPException(413, { message: 'No more of your events can be stored.' });
      return context.json({});
    })
    .get('/stream', async (context) => {
      const token = secretOf(context);
      requests.charge(token);
      const { database, eventWriter, relay } = await backend.get();
      const learner = await learnerByToken(database, token);
      if (!learner) throw notAdmitted();
      await relay.serve(learner.code, learner.id, context.env.outgoing, () =>
        eventWriter.post(token, [], false).catch(onFault),
      );
      return RESPONSE_ALREADY_SENT;
    });
}

type HostEnv = NodeEnv & { Variables: Omit<Backend, 'eventWriter'> & { workshop: Workshop } };

/** The key alone says which workshop is meant. */
function hostRoutes({ backend, throttle }: Parts): Hono<HostEnv> {
  const requests = throttle(RATES.byInstructor);
  return new Hono<HostEnv>()
    .use(async (context, next) => {
      const key = secretOf(context);
      requests.charge(key);
      const { database, relay } = await backend.get();
      const workshop = await workshopByKey(database, key);
      if (!workshop) throw notAdmitted();
      context.set('database', database);
      context.set('relay', relay);
      context.set('workshop', workshop);
      await next();
    })
    .get('/', (context) => context.json(context.var.workshop))
    .delete('/', async (context) => {
      await deleteWorkshop(context.var.database, context.var.workshop.code);
      return context.json({});
    })
    .get('/stream', async (context) => {
      await context.var.relay.serve(context.var.workshop.code, INSTRUCTOR, context.env.outgoing);
      return RESPONSE_ALREADY_SENT;
    })
    .post('/orders', async (context) => {
      await obey(context.var.database, context.var.workshop.code, await bodyOf(context, Order));
      return context.json({});
    })
    .get('/learners/:id{[0-9a-f]+}', async (context) => {
      const detail = await learnerDetail(context.var.database, context.var.workshop.code, context.req.param('id'));
      return detail ? context.json(detail) : context.json({ error: 'That learner is not in this workshop.' }, 404);
    })
    .get('/errors', async (context) =>
      context.json(await commonErrors(context.var.database, context.var.workshop.code)),
    )
    .get('/progress.csv', async (context) => {
      const csv = await progressCsv(context.var.database, context.var.workshop);
      return context.body(csv, 200, { 'Content-Type': 'text/csv; charset=utf-8' });
    });
}

/** To be mounted at `API_PATH`. */
export function workshopApi(settings: ApiSettings): Hono<NodeEnv> {
  const parts: Parts = {
    ...settings,
    backend: new OnDemand(() => openBackend(settings)),
    address: (context) => addressOf(context, settings.behindProxy ?? false),
    throttle: (rate) => new Throttle(rate, settings.now),
  };
  const requests = parts.throttle(RATES.requestsByAddress);
  // The rest of the body goes unread, so the connection cannot serve another request.
  const tooLarge = (context: Context): Response =>
    context.json({ error: 'The body is too large.' }, 413, { Connection: 'close' });
  return new Hono<NodeEnv>()
    .onError((error, context) => {
      if (error instanceof HTTPException) return context.json({ error: error.message }, error.status);
      settings.onFault(error);
      return context.json({ error: 'The server could not use its database. Its log says why.' }, 503);
    })
    .use((context, next) => {
      // A worker shares the page's HTTP cache, and must not find the dashboard's data in it.
      context.env.outgoing.setHeader('Cache-Control', 'no-store').setHeader('X-Content-Type-Options', 'nosniff');
      requests.charge(parts.address(context));
      return next();
    })
    .post('*', bodyLimit({ maxSize: LIMITS.bodyBytes, onError: tooLarge }))
    .route('/', startRoutes(parts))
    .route('/', joinRoutes(parts))
    .route('/learner', learnerRoutes(parts))
    .route('/host', hostRoutes(parts))
    .all('*', (context) => context.json({ error: 'There is no such request.' }, 404));
}
