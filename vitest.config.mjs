import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    globalSetup: 'test/support/global-setup.ts',
    // The programs that tests start send nothing home.
    env: {
      ASTRO_TELEMETRY_DISABLED: '1',
      MODULAR_TELEMETRY_ENABLED: '0',
      MODULAR_CRASH_REPORTING_ENABLED: '0',
    },
    coverage: { include: ['src/**/*.ts'], reporter: ['text-summary', 'html'] },
    // Many tests run the real command; the limits only catch a hang.
    testTimeout: 240_000,
    hookTimeout: 600_000,
  },
});
