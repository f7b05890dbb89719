import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Playground } from '../../src/playground/playground.ts';

const SETUP =
  'git init -q r; cd r; mkdir d; seq 5 > f; echo x > d/g; git add .; git commit -qm one; git tag -am v v1; seq 6 > f; git commit -qam two; touch d/new';

/** Each parser's own vocabulary, and the commands that read the file `in` with it. */
const PARSERS = {
  revision: {
    pieces:
      'HEAD main v1 @ ^ ~ { } .. ... : / 0 1 99999999999999999999 - ! f d commit tree u yesterday * ( [ \\ @{ ^{ :/ abcd'.split(
        ' ',
      ),
    commands: ['git rev-parse "$(cat ../in)"', 'git log "$(cat ../in)"', 'git show "$(cat ../in)"'],
  },
  config: {
    pieces: [
      '[',
      ']',
      '[core]\n',
      '[include]\npath = ../../in\n',
      '[a "b"]',
      '"',
      '\\',
      '\n',
      '\r\n',
      '=',
      ' ',
      '#',
      'abbrev',
      'bare',
      'worktree',
      'x',
      '1k',
      '-1',
      '\ufeff',
      '\0',
    ],
    commands: [
      'git config -f ../in --list',
      'git config -f ../in a.b.c d',
      'cat ../in >> .git/config; git status; git log -1',
    ],
  },
  ignore: {
    pieces: [
      '*',
      '**',
      '/',
      '!',
      '[',
      ']',
      '[:alpha:]',
      '[[:',
      '^',
      '-',
      '\\',
      '?',
      'd',
      'new',
      '\n',
      '\r\n',
      ' ',
      '#',
      '\ufeff',
      '*a*a*a*a*a*a*a*b',
    ],
    commands: [`cp ../in .gitignore; touch ${'a'.repeat(200)}; git status --ignored; git check-ignore -v d/new`],
  },
  patch: {
    pieces: [
      ...[
        'diff --git a/f b/f',
        '--- a/f',
        '+++ b/f',
        '--- /dev/null',
        '+++ /dev/null',
        '+++ b/../x',
        '+++ "b/\\303',
        '@@ -1,2 +1,2 @@',
        '@@ -0,0 +1 @@',
      ],
      ...[
        '@@ -99999999999,1 +1,99999999999 @@',
        '@@ -',
        ' 1',
        '-2',
        '+x',
        '',
        '\\ No newline at end of file',
        'new file mode 100644',
        'deleted file mode 9',
      ],
      ...[
        'rename from f',
        'rename to d',
        'old mode 100644',
        'new mode 120000',
        'index 0000000..abc',
        'GIT binary patch',
        'literal 5',
        'delta 99999999999',
        'zzzzzz',
      ],
      ...['From: A <a@example.com>', 'Subject: =?UTF-8?B?***?=', 'Date: never', '---'],
    ].map((line) => `${line}\n`),
    commands: ['git apply --stat --apply ../in', 'git apply -R --index ../in', 'git am ../in', 'patch -p1 < ../in'],
  },
};

test.each(Object.entries(PARSERS))('any %s gives a result or a proper error', async (_, { pieces, commands }) => {
  const prepared = new Playground();
  expect(await prepared.run(SETUP)).toEqual({ output: '', exitCode: 0 });
  const world = prepared.capture();
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 12 },
    { arbitrary: fc.string({ unit: 'binary', maxLength: 3 }), weight: 1 },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(piece, { minLength: 1, maxLength: 12 }),
      fc.constantFrom(...commands),
      async (parts, command) => {
        const playground = new Playground({ world });
        playground.volume.writeFile('/home/learner/in', parts.join(''));
        // A bug is thrown, and a hang runs into the test's time limit.
        const { output, exitCode } = await playground.run(command);
        expect(exitCode).toBeLessThan(256);
        expect(output).not.toMatch(/undefined|NaN|\[object /);
      },
    ),
    { seed: Number(process.env.PARSER_SEED ?? 1), numRuns: Number(process.env.PARSER_RUNS ?? 300) },
  );
});
