import { expect, test } from 'vitest';
import { parseLesson } from '../../src/lesson/parse.ts';
import { playgroundRunner } from '../../src/lesson/runner.ts';
import { verifyLesson } from '../../src/lesson/verify.ts';
import { SYSTEM_HOST } from '../../src/playground/playground.ts';
import { MAX_TYPED_LENGTH } from '../../src/session/running/typed-lines.ts';
import type { Session } from '../../src/session/session.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const YEARS_LATER = { ...SYSTEM_HOST, now: () => Date.now() + 1e11 };

/** Also proves the draft, on another day. */
async function draftOf(session: Session) {
  const lesson = parseLesson((await session.draftLesson())?.source ?? '');
  expect(await verifyLesson(lesson, playgroundRunner(YEARS_LATER))).toEqual([]);
  return lesson.steps.map(({ title, checks, solutions }) => ({
    title,
    labels: checks.map(({ label }) => label),
    commands: solutions[0].exchanges.map(({ command }) => command),
  }));
}

async function typed(lines: readonly string[], client = {}) {
  const tab = await openTab(newWorkspace(), { client });
  for (const line of lines) await tab.run(line);
  return tab.session;
}

test('a step ends with a commit, or where a comment names the next', async () => {
  const first = ['git init shop && cd shop', 'echo 1 > price', 'git add price', 'git commit -m "Add price"'];
  expect(await draftOf(await typed([...first, 'git log', '# Branch off', 'git switch -c sale']))).toEqual([
    { title: 'Step 1', labels: expect.arrayContaining(['The history has the right commits']), commands: first },
    { title: 'Step 2', labels: ['You ran `git log`'], commands: ['git log'] },
    {
      title: 'Branch off',
      labels: expect.arrayContaining(['The right branches and tags exist']),
      commands: ['git switch -c sale'],
    },
  ]);
});

test('slips and undone lines are left out, after a reload too', async () => {
  const workspace = newWorkspace();
  const { run, session } = await openTab(workspace);
  for (const line of ['touch a', 'gti status', 'touch b']) await run(line);
  await session.undo();
  expect(await draftOf((await openTab(workspace)).session)).toMatchObject([{ commands: ['touch a'] }]);
  await session.restart();
  expect(await session.draftLesson()).toBeUndefined();
});

test('what was given to the editor or to a question becomes part of the command', async () => {
  const client = { edit: async () => "It's\n# hint\n", readLine: async () => 'y' };
  const session = await typed(['git init -q', 'edit a', 'git add a && git commit', 'rm -i a'], client);
  expect((await draftOf(session)).flatMap(({ commands }) => commands)).toEqual([
    'git init -q',
    "cat > '/home/learner/a' <<'END'\nIt's\n# hint\nEND",
    "git add a && git commit -m 'It'\\''s'",
    "printf '%s\\n' 'y' | {\nrm -i a\n}",
  ]);
});

test.for([
  [['date', 'echo $RANDOM', 'touch a', 'ls -l']],
  [["printf '%s\\n' '$ a' '> b' '```' ... '*' 'x (re)'", 'echo -n "a\\b"', 'echo "a"; echo', 'seq 100']],
  [['x=1', 'x=2', 'echo $x', 'echo $x']],
  [['mkdir "a b" && cd "a b"', 'touch c; echo; false', 'rm -r "$PWD"']],
])('the draft of %j passes', async ([lines]) => {
  expect((await draftOf(await typed(lines))).flatMap(({ commands }) => commands)).toEqual(lines);
});

test('a draft ends before the line that does not fit, and says so', async () => {
  const session = await typed(['touch a', `: ${'x'.repeat(MAX_TYPED_LENGTH)}`, 'touch b']);
  expect(await session.draftLesson()).toEqual({ source: expect.not.stringContaining('touch b'), cutShort: true });
});
