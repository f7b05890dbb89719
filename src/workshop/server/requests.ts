import type { HttpBindings } from '@hono/node-server';
import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import * as v from 'valibot';
import { Secret } from '../protocol.ts';

export type NodeEnv = { Bindings: HttpBindings };

/** The same for a wrong secret, a removed learner and a deleted workshop, so that it tells a stranger nothing. */
export function notAdmitted(): HTTPException {
  return new HTTPException(401, { message: 'This workshop has ended, or you are not part of it.' });
}

export function secretOf(context: Context): string {
  const secret = context.req.header('Authorization')?.replace(/^Bearer /, '');
  if (!v.is(Secret, secret)) throw notAdmitted();
  return secret;
}

export async function bodyOf<T>(context: Context, schema: v.GenericSchema<unknown, T>): Promise<T> {
  // A page of another site cannot send this type without a permission that is never given.
  if (!/^application\/json\s*(?:;|$)/i.test(context.req.header('Content-Type') ?? '')) {
    throw new HTTPException(415, { message: 'The body must be application/json.' });
  }
  const body: unknown = await context.req.json().catch((error: unknown) => {
    throw error instanceof SyntaxError ? new HTTPException(400, { message: 'The body is not JSON.' }) : error;
  });
  const result = v.safeParse(schema, body, { abortEarly: true });
  if (result.success) return result.output;
  throw new HTTPException(400, { message: `The ${v.getDotPath(result.issues[0]) ?? 'body'} is not valid.` });
}

/** The last forwarded address is the one that the proxy itself saw; those before it are the caller's own claims. */
export function addressOf(context: Context<NodeEnv>, behindProxy: boolean): string {
  const forwarded = behindProxy ? context.req.header('X-Forwarded-For')?.split(',').at(-1)?.trim() : undefined;
  return forwarded || (context.env.incoming.socket.remoteAddress ?? '');
}
