import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MemoryStore } from '../../src/ui/site/memory.ts';

function storageHolding(text: string | null): Storage {
  let held = text;
  const setItem = (_key: string, value: string): void => {
    held = value;
  };
  return { getItem: () => held, setItem } as Pick<Storage, 'getItem' | 'setItem'> as Storage;
}

const PROGRESS = { revert: { step: 2, steps: 6 } };

test("one tab's write keeps another's", () => {
  const storage = storageHolding(null);
  const [first, second] = [new MemoryStore(() => storage), new MemoryStore(() => storage)];
  first.write({ theme: 'dark' });
  second.write({ progress: PROGRESS });
  expect(first.read()).toMatchObject({ theme: 'dark', progress: PROGRESS });
});

test.each(['{', 'null', '[]', '{"version":1,"progress":{"revert":{"step":"x"}},"theme":7,"sizes":{"side":-4}}'])(
  'damaged text %s reads as a first visit',
  (text) => expect(new MemoryStore(() => storageHolding(text)).read()).toEqual({ progress: {}, sizes: {} }),
);

test("a newer release's record is left alone", () => {
  const storage = storageHolding('{"version":2}');
  const store = new MemoryStore(() => storage);
  store.write({ progress: PROGRESS });
  expect(store.read().progress).toEqual(PROGRESS);
  expect(storage.getItem('vcs-dojo')).toBe('{"version":2}');
});

test('blocked storage still remembers for the visit', () => {
  const store = new MemoryStore(() => {
    throw new Error('SecurityError');
  });
  store.write({ progress: PROGRESS });
  expect(store.read().progress).toEqual(PROGRESS);
});

test('a record of version 1 opens whole', () => {
  const text = readFileSync(new URL('../fixtures/storage/catalogue-v1.json', import.meta.url), 'utf8');
  const { version, ...stored } = JSON.parse(text);
  expect(version).toBe(1);
  expect(new MemoryStore(() => storageHolding(text)).read()).toEqual(stored);
});
