import { describe, expect, it } from 'vitest';
import { readSettings } from '../../src/project/config-file.ts';
import { writeProject } from '../support/project.ts';

const read = (yaml, overrides?) =>
  readSettings(writeProject({ 'langtour.yaml': yaml }), overrides).options;

describe('langtour.yaml', () => {
  it('may be empty, or have keys with no value', () => {
    expect(read('')).toEqual({});
    expect(read('# nothing yet\ntitle:\nlibraries:\n')).toEqual({});
  });

  it('keeps version numbers as they are written', () => {
    expect(
      read('version: 1.10\nversions:\n  - { name: 1.0, ref: 2.0 }\nrun: { seconds: 5 }'),
    ).toEqual({
      version: '1.10',
      versions: [{ name: '1.0', ref: '2.0' }],
      run: { seconds: 5 },
    });
  });

  it('may be indented with tabs', () => {
    expect(read('libraries:\n\t- path: a\n\t\tname: b\n')).toEqual({
      libraries: [{ path: 'a', name: 'b' }],
    });
    expect(read('libraries:\n  - path: a\n\tname: b\n')).toEqual({
      libraries: [{ path: 'a', name: 'b' }],
    });
  });

  it('may have the no-break spaces of text copied from a web page', () => {
    expect(read('title:\u00A0A\u00A0B\nlibraries:\n\u00A0\u00A0-\u00A0path:\u00A0a')).toEqual({
      title: 'A\u00A0B',
      libraries: [{ path: 'a' }],
    });
  });

  it('takes a single value for a list', () => {
    expect(read('libraries: src\nexclude: drafts/**')).toEqual({
      libraries: [{ path: 'src' }],
      exclude: ['drafts/**'],
    });
  });

  it('may write paths as Windows does, and end as front matter does', () => {
    expect(read('---\npages: docs\\tour\nlibraries: [src\\geo]\n---\n')).toEqual({
      pages: 'docs/tour',
      libraries: [{ path: 'src/geo' }],
    });
  });

  it.each([
    ['libraries: [{ path: a, lang: mojo }]', /`lang`.*`language`/],
    ['libs: [a]', /`libs`.*`libraries`/],
    ['siteTitle: A', /`siteTitle`.*`title`/],
    ['titel: A', 'langtour.yaml:1:1 Unknown key `titel`. The nearest known one is `title`.'],
    ['libraries:\n  - path: a\n    langauge: mojo', /:3:5 Unknown key `langauge`.*`language`/],
    ['versions:\n  - { name: a, reff: b }', /:2:16 Unknown key `reff`.*`ref`/],
    ['nav:\n  - { label: a, itemz: [] }', /:2:17 Unknown key `itemz`.*`items`/],
    ['versions:\n  - { name: a, ref: b, path: c }', /:2:5 .*either a git `ref` or a `path`/],
    ['libraries:\n  - name: a', /:2:5 `libraries\[0\].path` is missing/],
    ['title: [a]', /:1:1 `title` must be text/],
    ['source: https://example.org/', /must contain `\{file\}`/],
    ['accent: #0b6e5f', /in quotes/],
    ['headerLinks: [{ label: a, link: "javascript:alert(1)" }]', /must be a path or an http/],
    ['title: a\n  b: c: d', /langtour.yaml:\d+:\d+ This is not YAML/],
    ['exclude: [*.md]', /in quotes/],
    ['- a', /The config must be a set of/],
  ])('refuses %j with its place and a remedy', (yaml, message) => {
    expect(() => read(yaml)).toThrow(message);
  });

  it("is overridden by the integration's options, which are checked alike", () => {
    expect(read('title: A\npages: p', { title: 'B' })).toEqual({ title: 'B', pages: 'p' });
    expect(() => read('', { pagse: 'p' })).toThrow(/`pagse`.*`pages`/);
  });
});
