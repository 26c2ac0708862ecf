import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CHECKOUT, runProgram } from '../support/project.ts';

it("the package's scripts run their tools with Astro's telemetry off", async () => {
  const args = [join(CHECKOUT, 'bin/node.js'), '-p', 'process.env.ASTRO_TELEMETRY_DISABLED'];
  const env = { ASTRO_TELEMETRY_DISABLED: undefined };
  const { stdout } = await runProgram(process.execPath, args, { env });
  expect(stdout.trim()).toBe('1');
});
