import { describe, expect, it } from 'vitest';
import { GIT_COMMANDS } from '../../src/git/command-table.ts';
import { REAL_COMMANDS } from '../../src/git/operations/help/real-commands.ts';
import { Playground } from '../../src/playground/playground.ts';
import { runOnPlayground } from '../support/playground-shell.ts';

const REPOSITORY = `git init -q --bare hub.git && git init -q shop && cd shop
  echo 1 > price && git add price && git commit -qm Price && git tag v1 && git branch topic
  git remote add origin ../hub.git && git push -q origin main topic:theirs
  echo 2 > price && git stash -q && git config alias.sw switch`;

describe('Tab completion', () => {
  it.each([
    ['git stat', ['status']],
    ['git sw', ['sw', 'switch']],
    ['git --no-pa', ['--no-pager']],
    ['git -C . stat', ['status']],
    ['git push --force-w', ['--force-with-lease']],
    ['git push ', ['origin']],
    ['git push -u origin to', ['topic']],
    ['git sw t', ['theirs', 'topic']],
    ['git log v1..origin/m', ['v1..origin/main']],
    ['git log -- ', ['price']],
    ['git branch -u origin/t', ['origin/theirs']],
    ['git remote re', ['remove', 'rename']],
    ['git remote rename ', ['origin']],
    ['git stash drop ', ['stash@{0}']],
    ['git config --global user.e', ['user.email']],
    ['git config remote.origin.u', ['remote.origin.url']],
    ['git -C ', ['price']],
  ])('completes %j', async (line, expected) => {
    const playground = new Playground();
    await runOnPlayground(REPOSITORY, playground);
    const { candidates } = await playground.shell.complete(line, line.length);
    expect(candidates.map(({ display }) => display).sort()).toEqual(expected);
  });
});

describe('network URLs', () => {
  it.each([
    'git clone https://example.invalid/shop.git',
    'git ls-remote git@example.invalid:me/shop.git',
    'git remote set-url origin ssh://example.invalid/shop && git push origin main',
    'git remote set-url origin https://example.invalid/shop && git pull origin main',
  ])('%s points to a local remote instead', async (command) => {
    const output = await runOnPlayground(`${REPOSITORY}\n${command} || ls`);
    expect(output).toMatch(/^fatal: the playground has no network.*git init --bare.*\nprice\n$/s);
  });

  it('gives advice that works', async () => {
    const playground = new Playground();
    const advice = await runOnPlayground(
      `${REPOSITORY}\ngit remote rm origin; git fetch https://example.invalid/a`,
      playground,
    );
    const commands = advice.match(/(?<=^hint: {3}).*/gm) ?? [];
    const output = await runOnPlayground(
      `rm -rf ~/hub.git\n${commands.join(' &&\n')} && cat ~/teammate/price`,
      playground,
    );
    expect(output).toMatch(/\ndone\.\n1\n$/);
  });
});

describe('help', () => {
  it('knows every built command as a real one', () => {
    expect([...GIT_COMMANDS.keys()].filter((name) => !REAL_COMMANDS.includes(name))).toEqual([]);
  });

  it.each([...GIT_COMMANDS.keys()].filter((name) => name !== 'help'))('explains git %s', async (name) => {
    const output = await runOnPlayground(`git ${name} --help; echo "[$?]"`);
    expect(output).toMatch(new RegExp(`^git ${name}: .+\n\nusage: git ${name}[^]*\\[0\\]\n$`));
  });

  it('tells a command that the playground lacks from a typo', async () => {
    expect(await runOnPlayground('git filter-branch; git filter-brnch')).toMatch(
      /^fatal: 'git filter-branch' is real git, but it is not in the playground\n.*most similar command is\n\tfilter-branch\n$/s,
    );
  });
});

it('a clean filter is refused rather than passed over', async () => {
  const setup =
    "git init -q; echo '*.txt filter=upper' > .gitattributes; git config filter.upper.clean 'tr a-z A-Z'; echo a > a.txt";
  expect(await new Playground().run(`${setup}; git add a.txt`)).toEqual({
    output: expect.stringContaining('not in the playground'),
    exitCode: 128,
  });
});
