#!/usr/bin/env node
// The `langtour` command. On a Node.js that is too old, it runs itself again on a newer one.
import { fileURLToPath } from 'node:url';
import { isNewEnough, runOnSuitableNode } from './runtime.js';

if (isNewEnough()) {
  // If an older Node.js started this process and is then killed, the channel to it closes.
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();

  await import('./typescript.js');
  const { main } = await import('../src/cli/main.ts');
  await main(process.argv.slice(2));
} else {
  runOnSuitableNode([fileURLToPath(import.meta.url), ...process.argv.slice(2)]);
}
