import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{electron,renderer,shared,build,tests}/**/*.test.{ts,tsx}'],
    exclude: ['tests/e2e/**', '**/node_modules/**'],
    maxWorkers: '100%',
    // Generous on purpose: speed is measured by the benchmark, never by a test's clock.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
