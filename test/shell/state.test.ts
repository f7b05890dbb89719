import { expect, test } from 'vitest';
import { Playground } from '../../src/playground/playground.ts';

async function reopenAfter(source: string): Promise<Playground> {
  const first = new Playground();
  await first.run(source);
  const { files, shell } = first.capture();
  return new Playground({ world: { files, shell: JSON.parse(JSON.stringify(shell)) } });
}

test.each([
  ['mkdir d; pushd d', 'pwd; popd', '/home/learner/d\n~\n'],
  ['export A=1; declare -ir n=2; declare u', 'declare -p A n u', 'declare -x A="1"\ndeclare -ir n="2"\ndeclare -- u\n'],
  ['a=(x [5]=y); declare -A m=([__proto__]=v)', 'a+=(z); echo ${!a[@]} ${m[__proto__]}', '0 5 6 v\n'],
  ["raw=$'\\xff'", 'printf %q "$raw"', "$'\\377'"],
  ["alias hi='echo hello'", 'hi you', 'hello you\n'],
  ['set -o pipefail; shopt -s nullglob; umask 077', 'false | true; echo $? *.no; umask', '1\n0077\n'],
  ['set -- a b; (exit 7)', 'echo $? $2', '7 b\n'],
  ["trap 'echo failed' ERR", 'false', 'failed\n'],
  ['f() { echo in f; }; export -f f', 'bash -c f', 'in f\n'],
])('after %j and a reload, %j', async (before, after, output) => {
  expect((await (await reopenAfter(before)).run(after)).output).toBe(output);
});

test.each([
  'cat <<END; echo b\n$1 a\nEND',
  'cat <<-END | tr a-z A-Z\n\ttext\n\tEND',
  'if cat <<END\na\nEND\nthen echo b; elif :; then :; else :; fi',
  "while read l; do echo $l; done <<'END'\n$a\nEND",
  'for ((i = 0; i < 2; i++)); do case $i in 0) echo zero;& 1) ;; esac; done',
  '! (echo a; false) && { echo b >&2; } 2>&1; [[ a == a ]] && ((1)) && echo "c\nd"',
  'g() { local a=(1 2); for x; do echo $x ${a[1]}; done; }; >/dev/null g; g q',
])('a saved function does what it did: %j', async (body) => {
  const definition = `f() {\n${body}\n}`;
  const direct = await new Playground().run(`${definition}\nf arg`);
  expect(direct.output).not.toMatch(/^$|bash:/);
  expect(await (await reopenAfter(definition)).run('f arg')).toEqual(direct);
});

test('a saved state does not change with the shell', async () => {
  const playground = new Playground();
  await playground.run('a=(1); x=1');
  const state = playground.shell.saveState();
  const before = JSON.stringify(state);
  await playground.run('a[0]=2; x=2; set -- z; pushd /tmp');
  expect(JSON.stringify(state)).toBe(before);
});
