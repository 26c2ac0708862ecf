import { Parser } from 'htmlparser2';
import { beforeAll, describe, expect, it } from 'vitest';
import type { ApiFile } from '../../../src/model/symbol.ts';
import { crawl } from '../../support/crawl.ts';
import { buildProject, readTree } from '../../support/project.ts';
import { serveSite } from '../../support/server.ts';
import { memberHtml } from './members.ts';

const VECTOR_MODULE = `
trait Scalable:
    def scale(mut self, by: Int): ...
struct Vector(Scalable):
    """A point, see [\`Scalable\`]."""
    def scale(mut self, by: Int):
        """Multiplies it.

        Args:
            by: The factor.
        """
    def scale(mut self, horizontally: Vector, *, vertically: Vector, around_the_point: Vector) -> Vector: pass
    @deprecated("Use \`scale\`.")
    def grow(self): pass
    def __add__(self, other: Self) -> Self: pass
    def _secret(self): pass
struct \`<img src=x onerror=alert(1)>\`:
    """<script>alert(2)</script> [go](javascript:alert(3))"""
    def \`../../"><svg onload=alert(4)>\`(self, x: String = "</code><script>alert(5)</script>"): pass
`;

/** Makes `count` files, each from its number. */
function numberedFiles(count: number, make: (index: number) => [path: string, text: string]) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));
}

const FILES = {
  'langtour.yaml': `libraries: [{ path: geo }, { path: Shapes }, { path: dale }]
source: https://example.org/{file}#L{line}`,
  'docs/index.md': '# Home',
  // There are more lessons and modules than a "Used in" list and a sidebar can hold.
  ...numberedFiles(10, (index) => [
    `docs/lesson${index}.md`,
    `# Lesson ${index}\n\n\`\`\`mojo\nfrom geo import Vector\nvar v = Vector()\n\`\`\``,
  ]),
  ...numberedFiles(80, (index) => [`geo/m${index}.mojo`, 'from .vector import Vector']),
  'geo/__init__.mojo': '"""Geometry."""\nfrom .vector import Vector',
  'geo/vector.mojo': VECTOR_MODULE,
  'Shapes/a.hylo': `public trait Sized { fun size() -> Int }
public type Box { public fun clear() inout {} }`,
  'Shapes/b.hylo': `public extension Sized { public fun is_empty() -> Bool { true } }
public conformance Box: Sized { public fun size() -> Int { 0 } }`,
  'dale/base.dt': '(module base)\n(def one (fn extern int (void) 1))',
  'dale/tools.dt': '(module tools (attr cto))\n(import base)\n(def @:@ (macro extern (a b) a))',
};

let site: Awaited<ReturnType<typeof buildProject>>;
beforeAll(async () => {
  site = await buildProject(FILES, ['--base', '/a/']);
}, 240_000);

const VECTOR = '/reference/mojo/geo/vector/Vector/';
const textOf = (html: string) => html.replace(/<[^>]*>/g, '');
const memberOf = (page: string, id: string) => memberHtml(site.read(page), id);

/** Returns the text of the hover card at the address in a `data-card` attribute. */
function cardText(address: string): string {
  const [file, key] = address.split('/');
  const cards = JSON.parse(site.read(`cards/${file}.json`));
  return textOf(cards[key!]);
}

/** Lists the private names, and the elements that could run or load something, in some HTML. */
function unsafeContent(html: string): string[] {
  const found: string[] = [];
  const parser = new Parser({
    ontext(text) {
      if (text.includes('_secret')) found.push(text);
    },
    onopentag(tag, attributes) {
      const hasScriptAttribute = Object.entries(attributes).some(
        ([name, value]) => name.startsWith('on') || value.startsWith('javascript:'),
      );
      const isInlineScript = tag === 'script' && !attributes.src;
      if (hasScriptAttribute || isInlineScript || tag === 'img') found.push(`<${tag}>`);
    },
  });
  parser.end(html);
  return found;
}

describe('the page of a type', () => {
  it('has an index with summaries before the details', () => {
    const html = site.read(VECTOR);
    expect(html).toContain('<a href="#scale"><code>scale</code></a></dt><dd>Multiplies it.</dd>');
    expect(html.indexOf('id="lt-index"')).toBeLessThan(html.indexOf('id="scale"'));
  });

  it('keeps overloads together, marks effects and links types', () => {
    const scale = memberOf(VECTOR, 'scale');
    const marks = scale.matchAll(/data-mutates="mutate">(.*?),/g);
    expect(Array.from(marks, ([, html]) => textOf(html!))).toEqual(['mut self', 'mut self']);
    expect(scale).toContain(`href="/a${VECTOR}"`);
    expect(scale).toContain('href="https://example.org/geo/vector.mojo#L6"');
  });

  it('marks the effect that a method writes after its parameters', () => {
    expect(memberOf('/reference/hylo/Shapes/Box/', 'clear')).toMatch(
      /data-mutates="mutate">(?:<[^>]+>)+inout</,
    );
  });

  it('breaks a long signature by parameter without changing its text', () => {
    const signatures = site
      .read(VECTOR)
      .match(/(?<=class="ref-signature"><code>).*?(?=<\/code>)/g)!;
    const signature = signatures.find((html) => html.includes('horizontally'))!;
    expect(signature.split('<span class="parameter">').map(textOf)).toEqual([
      'def scale(',
      'mut self, ',
      'horizontally: Vector, ',
      '*, ',
      'vertically: Vector, ',
      'around_the_point: Vector) -&gt; Vector',
    ]);
  });

  it('shows the shortest import, deprecations and operators', () => {
    expect(textOf(site.read(VECTOR))).toContain('from geo import Vector');
    expect(textOf(memberOf(VECTOR, 'grow'))).toContain('Deprecated. Use scale.');
    expect(textOf(memberOf(VECTOR, '__add__'))).toContain('__add__ +');
  });

  it('lists a bounded number of lessons, each at its example', () => {
    const list = /<ul class="ref-lessons">.*?<\/ul>/.exec(site.read(VECTOR))![0];
    expect(list.match(/href="\/a\/lesson\d\/#[^"]+"/g)).toHaveLength(8);
    expect(list).toContain('and 2 more');
  });

  it('links conformances both ways, and gathers members from all files and from traits', () => {
    const box = site.read('/reference/hylo/Shapes/Box/');
    expect(box).toMatch(/Conforms to<\/dt>.{0,60}href="\/a\/reference\/hylo\/Shapes\/Sized\/"/);
    expect(box).toContain('id="size"');
    expect(box).toContain('href="/a/reference/hylo/Shapes/Sized/#is_empty"');
    expect(site.read('/reference/hylo/Shapes/Sized/')).toMatch(
      /Conforming types<\/dt>.{0,60}href="\/a\/reference\/hylo\/Shapes\/Box\/"/,
    );
  });

  it('is also written as Markdown', () => {
    expect(site.read(`${VECTOR}index.md`)).toContain(
      '### `scale`\n\n```mojo\ndef scale(mut self, by: Int)\n```\n\n' +
        'Multiplies it.\n\n**Args:**\n\n- `by`: The factor.',
    );
  });
});

describe('the page of a module', () => {
  it('says what kind of module a Dale module is, and what it re-exports', () => {
    const text = textOf(site.read('/reference/dale/tools/'));
    expect(text).toMatch(/compile.time/i);
    expect(text).toContain('libtools.dtm');
    expect(text).toContain('Passes onbase');
  });

  it('draws its neighbours as links', () => {
    expect(site.read('/reference/dale/base/')).toContain(
      '<a class="graph-node" href="/a/reference/dale/tools/">',
    );
  });

  it('has a bounded sidebar that holds the page', () => {
    const sidebar = /<div class="tree">.*?<\/nav>/s.exec(site.read('/reference/mojo/geo/m59/'))![0];
    expect(sidebar).toContain('href="/a/reference/mojo/geo/m59/" aria-current="page"');
    expect(sidebar.match(/geo\/m\d+\//g)!.length).toBeLessThanOrEqual(60);
  });
});

describe('the whole reference', () => {
  it('gives each link a card, for the symbols of other sites too', () => {
    const addresses = site.read(VECTOR).match(/(?<=data-card=")\w+\/\w+(?=")/g)!;
    const cards = addresses.map(cardText);
    expect(cards).toContainEqual(
      expect.stringContaining(
        'struct Vector(Scalable)A point, see Scalable.from geo import Vector',
      ),
    );
    expect(cards).toContainEqual(expect.stringMatching(/std\.\S*\bInt/));
  });

  it('shows nothing private, and keeps hostile text inert', () => {
    const files = Object.entries(readTree(site.out)).filter(([path]) =>
      /^(?:reference\/.*html|cards\/.*)$/.test(path),
    );
    const withEscapedName = files.filter(([, text]) => text.includes('&lt;img src=x'));
    expect(withEscapedName.length).toBeGreaterThan(2);

    for (const [path, text] of files) {
      const html = path.endsWith('.json') ? Object.values(JSON.parse(text)).join('') : text;
      expect(unsafeContent(html), path).toEqual([]);
    }
  });

  it('has no dead link, and a target for every URL in api.json', async () => {
    const { symbols }: ApiFile = JSON.parse(site.read('api.json'));
    const server = await serveSite(site.out, { base: '/a/' });
    const symbolUrls = symbols.map(({ url }) => url.slice(1));
    const { dead } = await crawl(server.url, symbolUrls).finally(server.close);
    expect(dead).toEqual([]);
  });
});
