import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { lessonPath } from './corpus.ts';
import { LANGTOUR } from './generators.ts';
import { median } from './measure.ts';

const SAVES = 15;
const POLLS = 4000;

/** The median time, in seconds, from saving a lesson until the `dev` server sends the page with the edit. */
export async function devLatency(corpus: string): Promise<number> {
  const [node = '', ...command] = LANGTOUR;
  const server = spawn(node, [...command, 'dev', corpus, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const lines = createInterface(server.stdout)[Symbol.asyncIterator]();
    const { value: announcement } = await lines.next();
    const url = `${/http:\S+/.exec(String(announcement))?.[0]}${lessonPath(7)}/`;
    const shows = async (text: string): Promise<void> => {
      for (let poll = 0; !(await (await fetch(url)).text()).includes(text); poll++) {
        if (poll === POLLS) throw new Error(`${url} never showed "${text}".`);
        await sleep(5);
      }
    };
    await shows('Lesson 7');
    const times: number[] = [];
    for (let save = 0; save < SAVES; save++) {
      await sleep(500);
      const started = performance.now();
      appendFileSync(join(corpus, 'docs', `${lessonPath(7)}.md`), `\nSave number ${save}.\n`);
      await shows(`Save number ${save}.`);
      times.push((performance.now() - started) / 1000);
    }
    return median(times);
  } finally {
    server.kill();
  }
}
