import { expect, it } from 'vitest';
import { hylo } from '../../src/languages/hylo/adapter.ts';
import { mojo } from '../../src/languages/mojo/adapter.ts';
import { siteOf } from '../support/site.ts';

it.each([
  ['def main():\n    print(1)\n', undefined, 'mojo_nightly'],
  ['fn main():\n    print(1)\n', undefined, 'mojo_1_0_0b1'],
  ['alias n = 1\ndef main():\n    print(n)\n', undefined, 'mojo_1_0_0'],
  ['def main():\n    print(1)\n', '0.26.1', 'mojo_0_26_1_0'],
  ['def main():\n    print(1)\n', '24.5', undefined],
  ['fn main():\n    let n = 1\n', undefined, undefined],
])('sends the Mojo program %j of version %s to %s', (text, version, compiler) => {
  expect(mojo.explorer.compilerFor(text, version)).toBe(compiler);
});

it('sends only the original dialect of Hylo to Compiler Explorer', () => {
  const main = 'public fun main() {}\n';
  expect(hylo.explorer.compilerFor(`type A {}\n${main}`, undefined)).toBe('hylotrunk');
  expect(hylo.explorer.compilerFor(`struct A {}\n${main}`, undefined)).toBeUndefined();
});

it('skips a Hylo program that uses a library, unless a runner is configured', async () => {
  async function reasons(config: string) {
    const files = {
      'langtour.yaml': `libraries: [Geo]\n${config}`,
      'Geo/A.hylo': 'public fun f() {}\n',
      'docs/index.md': '```hylo expect=error\nimport Geo\npublic fun main() { f() }\n```\n',
    };
    const site = await siteOf(files, { html: false });
    return site.programs.flatMap(({ programs }) => programs).map(({ skipped }) => skipped);
  }
  expect(await reasons('')).toEqual(['it has several modules, and `hc` compiles only one']);
  expect(await reasons('runners: { hylo: { commands: [[make]] } }')).toEqual([undefined]);
});
