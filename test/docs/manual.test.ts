import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { COMMANDS } from '../../src/cli/commands.ts';
import { SEVERITIES } from '../../src/model/diagnostic.ts';
import { keysAt } from '../../src/project/config-schema.ts';
import { CHECKOUT, langtour, writeFiles, writeProject } from '../support/project.ts';

const read = (path) => readFileSync(join(CHECKOUT, path), 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(join(CHECKOUT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The text under the heading that starts so. */
const section = (path, heading) =>
  read(path)
    .split(/^## /m)
    .find((part) => part.startsWith(heading))!;
/** The first word of code in each row of the tables in some text. */
const rowNames = (text) => [...text.matchAll(/^\| \[?`([\w-]+)/gm)].map(([, name]) => name).sort();

describe('the manual', () => {
  it('lists exactly the keys of the config', () => {
    expect(rowNames(section('docs/configuration.md', 'Keys'))).toEqual(keysAt([]).sort());
    expect(rowNames(section('docs/configuration.md', 'A library'))).toEqual(
      keysAt(['libraries', 0]).sort(),
    );
  });

  it.each(Object.entries(COMMANDS))(
    'lists exactly the flags of %s',
    (name, { flags, operands }) => {
      expect(rowNames(section('docs/commands.md', `\`langtour ${name} ${operands}\``))).toEqual(
        Object.keys(flags)
          .map((flag) => `--${flag}`)
          .sort(),
      );
    },
  );

  it('lists exactly the diagnostic codes, each with its severity', () => {
    const rows = [
      ...read('docs/diagnostics.md').matchAll(/^\| `([a-z-]+)` \| (note|warning|error) \|/gm),
    ];
    expect(Object.fromEntries(rows.map(([, code, severity]) => [code, severity]))).toEqual(
      SEVERITIES,
    );
  });

  it.each(PAGES)('shows only flags that exist in %s', (path) => {
    const used = [
      ...read(path).matchAll(/\blangtour (build|dev|preview|check|api|diff|init)\b([^`\n&|;]*)/g),
    ].flatMap(([, name, rest]) =>
      [...rest.matchAll(/ --([a-z-]+)/g)].map(([, flag]) => ({ name, flag })),
    );
    expect(
      used.filter(({ name, flag }) => flag !== 'help' && !(flag in COMMANDS[name].flags)),
    ).toEqual([]);
  });

  it("shows in the quick start what the starter's mistake really gives", async () => {
    const root = writeProject();
    await langtour(['init', root]);
    writeFiles(root, {
      'docs/merging.md': read('starter/docs/merging.md').replace('&week)', 'week)'),
    });
    const { stdout } = await langtour(['check', root]);
    expect(read('docs/quick-start.md')).toContain(`\`\`\`text\n${stdout.trimEnd()}\n\`\`\``);
  });
});
