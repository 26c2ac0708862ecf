import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, it } from 'vitest';
import { readInventories } from '../../src/project/inventories.ts';
import { writeProject } from '../support/project.ts';

const entry = (url, more = {}) => ({
  language: 'mojo',
  kind: 'struct',
  name: 'A',
  path: ['p', 'A'],
  url,
  ...more,
});
const api = (...symbols) => JSON.stringify({ schema: 1, symbols });
const place = (index) => ({ file: 'langtour.yaml', line: index + 2, column: 5 });
const urlsOf = ({ inventories }) =>
  inventories.flatMap(({ symbols }) => symbols.map(({ url }) => url));

describe('inventories', () => {
  it('from a URL link into that site, and one that is not there is a warning', async () => {
    const server = createServer(({ url }, response) =>
      url === '/docs/api.json'
        ? response.end(api(entry('/reference/A/')))
        : response.writeHead(404).end(),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const origin = `http://127.0.0.1:${server.address().port}`;
    const result = await readInventories(
      '.',
      [`${origin}/docs/api.json`, `${origin}/gone/api.json`],
      place,
    );
    server.close();
    expect(urlsOf(result)).toEqual([`${origin}/docs/reference/A/`]);
    expect(result.diagnostics).toMatchObject([
      {
        code: 'unreadable-inventory',
        severity: 'warning',
        line: 3,
        message: expect.stringContaining('404'),
      },
    ]);
  });

  it('from a file link into `url`, and drop entries that are unsafe or unknown', async () => {
    const root = writeProject({
      'a.json': api(
        entry('/A/'),
        entry('javascript:alert(1)'),
        entry('//example.net/'),
        entry('/B/', { kind: 'later-kind' }),
      ),
      'b.json': '{ "symbols": 1 }',
    });
    const result = await readInventories(
      root,
      [{ from: 'a.json', url: 'https://example.org/x/' }, 'b.json', 'gone.json'],
      place,
    );
    expect(urlsOf(result)).toEqual(['https://example.org/x/A/']);
    expect(result.diagnostics.map(({ line }) => line)).toEqual([3, 4]);
    expect(result.diagnostics[1].message).toContain(
      '`gone.json` cannot be read (there is no such file)',
    );
  });
});
