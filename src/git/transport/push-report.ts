import { paint, stderrPalette } from '../repository/color.ts';
import type { Git } from '../repository/invocation.ts';
import { ZERO_OID } from '../store/objects/format.ts';
import { prettyRefName } from '../store/refs/names.ts';
import type { RefPush } from './push-plan.ts';
import { describeMove, summaryWidth } from './summary.ts';

export interface PushResult extends RefPush {
  readonly status: 'up to date' | 'ok' | 'rejected' | 'remote rejected';
  /** What git adds in brackets, such as `forced update` or `fetch first`. */
  readonly note?: string;
}

export const isRejected = ({ status }: PushResult): boolean => status.endsWith('rejected');

function summarize({ repo }: Git, result: PushResult): [mark: string, summary: string] {
  const { name, from, to, status, note } = result;
  if (status !== 'ok') return [isRejected(result) ? '!' : '=', `[${status}]`];
  if (to === ZERO_OID) return ['-', '[deleted]'];
  if (from !== ZERO_OID) return [note ? '+' : ' ', describeMove(repo, from, to, Boolean(note))];
  return [
    '*',
    `[new ${name.startsWith('refs/tags/') ? 'tag' : name.startsWith('refs/heads/') ? 'branch' : 'reference'}]`,
  ];
}

/** The table after `To URL`: what was up to date (if asked for), what went through, and what did not. */
export function printPushResults(
  git: Git,
  url: string,
  results: readonly PushResult[],
  style: 'plain' | 'verbose' | 'porcelain',
): void {
  const shown = [
    ...results.filter(({ status }) => status === 'up to date' && style !== 'plain'),
    ...results.filter(({ status }) => status === 'ok'),
    ...results.filter(isRejected),
  ];
  const output = style === 'porcelain' ? git.stdout : git.stderr;
  if (shown.length) output.write(`To ${url}\n`);
  const width = summaryWidth(
    git.repo,
    results.flatMap(({ from, to }) => [from, to]),
  );
  const { rejected } = stderrPalette(git, 'transport', { rejected: 'red' });
  for (const result of shown) {
    const { name, source, to, status, note } = result;
    const [mark, summary] = summarize(git, result);
    const from = to === ZERO_OID && status !== 'rejected' ? '' : source;
    const names = from ? `${prettyRefName(from)} -> ${prettyRefName(name)}` : prettyRefName(name);
    const start = paint(isRejected(result) ? rejected : '', `${mark} ${summary.padEnd(width)}`);
    const line = style === 'porcelain' ? `${mark}\t${from}:${name}\t${summary}` : ` ${start} ${names}`;
    output.write(`${line}${note ? ` (${note})` : ''}\n`);
  }
}

const SEE_NOTE = "See the 'Note about fast-forwards' in 'git push --help' for details.";

/** Git explains only the first of these that applies. */
const ADVICE: readonly { readonly note: string; readonly setting: string; readonly text: string }[] = [
  {
    note: 'non-fast-forward',
    setting: 'pushNonFFCurrent',
    text: `Updates were rejected because the tip of your current branch is behind
its remote counterpart. Integrate the remote changes (e.g.
'git pull ...') before pushing again.
${SEE_NOTE}`,
  },
  {
    note: 'non-fast-forward',
    setting: 'pushNonFFMatching',
    text: `Updates were rejected because a pushed branch tip is behind its remote
counterpart. Check out this branch and integrate the remote changes
(e.g. 'git pull ...') before pushing again.
${SEE_NOTE}`,
  },
  {
    note: 'already exists',
    setting: 'pushAlreadyExists',
    text: 'Updates were rejected because the tag already exists in the remote.',
  },
  {
    note: 'fetch first',
    setting: 'pushFetchFirst',
    text: `Updates were rejected because the remote contains work that you do
not have locally. This is usually caused by another repository pushing
to the same ref. You may want to first integrate the remote changes
(e.g., 'git pull ...') before pushing again.
${SEE_NOTE}`,
  },
  {
    note: 'needs force',
    setting: 'pushNeedsForce',
    text: `You cannot update a remote ref that points at a non-commit object,
or update a remote ref to make it point at a non-commit object,
without using the '--force' option.`,
  },
  {
    note: 'remote ref updated since checkout',
    setting: 'pushRefNeedsUpdate',
    text: `Updates were rejected because the tip of the remote-tracking
branch has been updated since the last checkout. You may want
to integrate those changes locally (e.g., 'git pull ...')
before forcing an update.`,
  },
];

export function explainFailedPush(git: Git, url: string, results: readonly PushResult[]): void {
  const { error } = stderrPalette(git, 'push', { error: 'red' });
  git.stderr.write(paint(error, `error: failed to push some refs to '${url}'\n`));
  const current = git.repo.refs.follow('HEAD');
  const advice = ADVICE.find(({ note, setting }) =>
    results.some(
      (result) =>
        result.status === 'rejected' &&
        result.note === note &&
        (setting !== 'pushNonFFCurrent' || result.name === current),
    ),
  );
  if (advice && git.advises('pushUpdateRejected')) git.hint(advice.text, advice.setting);
}
