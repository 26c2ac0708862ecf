import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { lessonFile, lessonPath } from './corpus.ts';
import { LANGTOUR } from './generators.ts';
import { median, secondsSince } from './measure.ts';

const EDITED_LESSON = 7;
const SAVES = 15;
const PAUSE_BEFORE_SAVE_MS = 500;
const POLL_INTERVAL_MS = 5;
const MAX_POLLS = 4000;

/** Returns the median seconds from saving a lesson until the `dev` server sends the edited page. */
export async function devLatency(corpus: string): Promise<number> {
  const [node = '', ...args] = LANGTOUR;
  const server = spawn(node, [...args, 'dev', corpus, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const siteUrl = await announcedUrl(server.stdout);
    const pageUrl = `${siteUrl}${lessonPath(EDITED_LESSON)}/`;
    await waitForText(pageUrl, `Lesson ${EDITED_LESSON}`);

    const latencies: number[] = [];
    for (let save = 0; save < SAVES; save++) {
      const sentence = `Save number ${save}.`;
      await sleep(PAUSE_BEFORE_SAVE_MS);
      const started = performance.now();
      appendFileSync(lessonFile(corpus, EDITED_LESSON), `\n${sentence}\n`);
      await waitForText(pageUrl, sentence);
      latencies.push(secondsSince(started));
    }
    return median(latencies);
  } finally {
    server.kill();
  }
}

/** Returns the URL in the first line that the server prints. */
async function announcedUrl(stdout: Readable): Promise<string | undefined> {
  const lines = createInterface(stdout)[Symbol.asyncIterator]();
  const { value: firstLine } = await lines.next();
  return /http:\S+/.exec(String(firstLine))?.[0];
}

async function waitForText(url: string, text: string): Promise<void> {
  for (let poll = 0; poll <= MAX_POLLS; poll++) {
    const response = await fetch(url);
    const page = await response.text();
    if (page.includes(text)) return;
    await sleep(POLL_INTERVAL_MS);
  }
  throw new Error(`${url} never showed "${text}".`);
}
