import { CommandFailure, type Environment, type Host } from '../../shell/command.ts';
import type { Config } from '../store/config/config.ts';
import { fatal } from '../store/failure.ts';
import type { Signature } from '../store/objects/format.ts';
import { localTimestamp, parseDate } from './dates/parse.ts';

type Role = 'author' | 'committer';

interface IdentitySources {
  readonly env: Environment;
  readonly host: Host;
  readonly config: Config;
}

const ACCOUNT = 'learner';
const GUESSED_EMAIL = `${ACCOUNT}@dojo.(none)`;

/** Git trims punctuation from both ends, and drops what would break the header. */
export function withoutCrud(text: string): string {
  return text.replace(/^[\0- .,:;<>"\\']+|[\0- .,:;<>"\\']+$/g, '').replace(/[<>\n]/g, '');
}

function unknownIdentity(role: Role, cause: string): CommandFailure {
  const message = `${role === 'author' ? 'Author' : 'Committer'} identity unknown

*** Please tell me who you are.

Run

  git config --global user.email "you@example.com"
  git config --global user.name "Your Name"

to set your account's default identity.
Omit --global to set the identity only in this repository.

fatal: ${cause}`;
  return new CommandFailure(message, 128);
}

/** Who is acting, and when. A reflog or a stash is `lenient`: it makes do without a configured identity. */
export function signatureOf({ env, host, config }: IdentitySources, role: Role, lenient = false): Signature {
  const setting = (field: string): string | undefined =>
    env.get(`GIT_${role}_${field}`.toUpperCase()) ?? config.get(`${role}.${field}`) ?? config.get(`user.${field}`);
  const email = setting('email') ?? env.get('EMAIL');
  const name = setting('name') ?? ACCOUNT;
  if (!lenient) {
    const missing = setting('email') === undefined ? 'email' : setting('name') === undefined ? 'name' : undefined;
    if (missing && config.getBoolean('user.useConfigOnly')) {
      throw unknownIdentity(role, `no ${missing} was given and auto-detection is disabled`);
    }
    if (email === undefined)
      throw unknownIdentity(role, `unable to auto-detect email address (got '${GUESSED_EMAIL}')`);
    if (name === '') throw unknownIdentity(role, `empty ident name (for <${email}>) not allowed`);
    if (withoutCrud(name) === '') throw fatal(`name consists only of disallowed characters: ${name}`);
  }
  const date = env.get(`GIT_${role.toUpperCase()}_DATE`);
  const when = date ? parseDate(date, env) : localTimestamp(host.now(), env);
  if (!when) throw fatal(`invalid date format: ${date}`);
  return { name: withoutCrud(name) || ACCOUNT, email: withoutCrud(email ?? GUESSED_EMAIL), ...when };
}
