import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Generous, because nothing here tests speed and CI machines are small.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
  },
});
