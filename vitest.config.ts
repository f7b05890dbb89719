import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** What `npm run test:quick` leaves out, besides the tests that are tagged `python`. */
const NOT_QUICK = [
  // They need a build, Python's files or a database.
  'test/{package,notices}.test.ts',
  'test/cli/!(windows-paths).test.ts',
  'test/python/**',
  'test/cram/run-tests.test.ts',
  'test/session/{half-done,mercurial}.test.ts',
  'test/lesson/answers.test.ts',
  'test/workshop/{api,processes}.test.ts',
  // They play many random cases.
  'test/diff/agreement.test.ts',
  'test/git/{random-*,tangled-history,ignored-commits,written-dates}.test.ts',
];

/** Installing the package builds it from nothing, which takes minutes. Begun last, it would leave the other cores idle. */
class PackageFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const rank = ({ moduleId }: TestSpecification): number => (moduleId.endsWith('/package.test.ts') ? 0 : 1);
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    tags: [
      { name: 'python', description: 'Runs Python or Mercurial, whose files take a minute or two to make at first.' },
    ],
    ...(mode === 'quick' && { exclude: NOT_QUICK, tagsFilter: ['!python'] }),
    // Generous, because nothing here tests speed and CI machines are small.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
    // By default one core is left free, which on a machine with two is half of it.
    maxWorkers: availableParallelism(),
    sequence: { sequencer: PackageFirst },
  },
}));
