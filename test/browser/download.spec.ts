import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { test } from './dojo.ts';

// The target is 350. A lesson whose setup makes commits misses it, and is held where it stands; see docs/performance.md.
const CEILINGS_IN_KILOBYTES = { sandbox: 350, 'lesson/first-commit': 350, 'lesson/untangle': 440 };

test.use({ serviceWorkers: 'block' });

for (const [route, ceiling] of Object.entries(CEILINGS_IN_KILOBYTES)) {
  test(`the download until the first git status in ${route} stays under ${ceiling} kB`, async ({ dojo, context }) => {
    const paths = new Set<string>();
    context.on('request', (request) => paths.add(new URL(request.url()).pathname.replace(/\/$/, '/index.html')));
    await dojo.open(`./#/${route}`);
    await dojo.run('git status');
    const files = [...paths].map((path) => readFileSync(new URL(`../../dist/site${path}`, import.meta.url)));
    const kilobytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0) / 1000;
    console.log(`${route}: ${Math.round(kilobytes)} kB gzipped in ${files.length} files`);
    expect([...paths].filter((path) => path.includes('worker'))).not.toEqual([]);
    expect(kilobytes).toBeLessThan(ceiling);
  });
}
