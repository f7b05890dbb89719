import { expect } from 'vitest';
import { runOnPlayground } from './playground-shell.ts';
import { runOnRealShell } from './real-shell.ts';

const SEPARATOR = 'end of case';

/** FIRST_SEED gives a different run. */
export function seedsFor(count: number): number[] {
  return Array.from({ length: count }, (_, i) => Number(process.env.FIRST_SEED ?? 0) + i);
}

/** Runs the script of each seed on the real tools and on the playground, and gives what each printed. */
export async function runOnBoth(
  seeds: readonly number[],
  scriptOf: (seed: number) => string,
): Promise<{ real: string[]; ours: string[] }> {
  const cases = seeds.map((seed) => `${scriptOf(seed)}\necho "$? ${SEPARATOR}"\n`);
  const script = `exec 2>&1; export HOME=$(mktemp -d); cd\n${cases.join('')}cd /; rm -rf "$HOME"`;
  const real = runOnRealShell(script).split(SEPARATOR).slice(0, -1);
  expect(real).toHaveLength(seeds.length);
  return { real, ours: (await runOnPlayground(script)).split(SEPARATOR).slice(0, -1) };
}

/** Fails with the first case that differs, if fewer than the `required` share agree. Gives the number that do. */
export async function expectAgreement(
  seeds: readonly number[],
  scriptOf: (seed: number) => string,
  required: number,
): Promise<number> {
  const { real, ours } = await runOnBoth(seeds, scriptOf);
  const differing = [...seeds.keys()].filter((i) => ours[i] !== real[i]);
  const [first = 0] = differing;
  if (differing.length > seeds.length * (1 - required))
    expect(ours[first], `seeds ${differing.map((i) => seeds[i])}`).toBe(real[first]);
  return seeds.length - differing.length;
}
