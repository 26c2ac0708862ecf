import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

/** Starts a Node.js script that serves, and waits until it prints its URL. */
export async function startServer(args: string[], cwd?: string) {
  // Astro serves no pages where it sees VITEST.
  const env = { ...process.env, VITEST: undefined, NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1' };
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = once(child, 'close');
  let log = '';
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      log += stripVTControlCharacters(chunk.toString());
      const found = /http:\/\/localhost:\d+\/[^\s"\\]*/.exec(log);
      if (found) resolve(found[0]);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    ended.then(() => reject(new Error(`The server ended:\n${log}`)));
  });
  return {
    url,
    log: () => log,
    text: async (path: string) => (await fetch(new URL(path, url))).text(),
    async stop() {
      child.kill();
      await ended;
    },
  };
}

/** Options for `expect.poll`. The timeout is generous, since it is only there to catch a hang. */
export const EVENTUALLY = { timeout: 90_000, interval: 50 };
