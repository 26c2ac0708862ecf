import { describe, expect, it } from 'vitest';
import { respellFlowchart } from '../../src/diagrams/flowchart.ts';
import { restoreDelimiters } from '../../src/diagrams/labels.ts';
import { drawMermaid } from '../../src/diagrams/mermaid.ts';
import { places, siteOf } from '../support/site.ts';

const respelled = (source) =>
  restoreDelimiters(respellFlowchart(source, 100).text).split('\n').slice(1).join('; ');
const draw = (source) => drawMermaid(source, { idPrefix: 'd-', label: 'Diagram' });
const textsOf = ({ svg }) =>
  [...String(svg).matchAll(/<text[^>]*>(.*?)<\/text>/g)].map(([, text]) => text);

describe('a flowchart', () => {
  it.each([
    ['graph TD; A-->B;B---C', 'n0[A]; n1[B]; n2[C]; n0 --> n1; n1 --- n2'],
    ['graph\nA --1--> B', 'n0[A]; n1[B]; n0 -->|1| n1'],
    ['graph LR\nA -. maybe .-> B <===> C', 'n0[A]; n1[B]; n2[C]; n0 -.->|maybe| n1; n1 <==> n2'],
    ['graph LR\n茶 & b-c --> D((x))', 'n0[茶]; n1[b-c]; n2((x)); n0 --> n2; n1 --> n2'],
    ['graph LR\nA --> B\nA[Tap]\nB@{ shape: diam, label: "Hot?" }', 'n0[Tap]; n1{Hot?}; n0 --> n1'],
    ['graph LR\nA[/a/] --> B[/b\\]', 'n0[a]; n1[/b\\]; n0 --> n1'],
    [
      'graph LR\nA --> G\nsubgraph G[Pot]\nB\nend',
      'n0[A]; subgraph n1 [Pot]; n2[B]; end; n0 --> n1',
    ],
    ['graph LR\nA\nstyle A fill:#fee', 'n0[A]; style n0 fill:#fee,color:#000'],
    ['graph LR\nA\nstyle A color:#000,stroke:red', 'n0[A]; style n0 stroke:red'],
  ])('%j is respelled for the renderer', (source, expected) => {
    expect(respelled(source)).toBe(expected);
  });

  it('keeps brackets and markup in a label as text', () => {
    const drawing = draw('graph LR\nA["List[T] | a*b*c #quot;x#quot; <img src=x onerror=go()>"]');
    expect(textsOf(drawing)).toEqual([
      'List[T] | a*b*c &quot;x&quot; &lt;img src=x onerror=go()&gt;',
    ]);
  });

  it.each([
    ['graph LR\nA -> B', '`A -> B` is not understood'],
    ['pie\n"a": 1', 'langtour draws no `pie` diagrams'],
    [`graph LR\n${'A --> B\n'.repeat(500)}`, 'it has more than 400 nodes and links'],
  ])('is refused rather than drawn wrongly', (source, reason) => {
    expect(draw(source)).toBe(reason);
  });
});

it.each([
  ['sequenceDiagram\nTap->>Pot: fill;', 'fill'],
  ['classDiagram\nPot<|--Kettle', 'Kettle'],
  ['stateDiagram-v2\n[*] --> Cold %% at first', 'Cold'],
  ['erDiagram\nPOT ||--o{ CUP : fills', 'fills'],
  ['xychart-beta\nx-axis [mon, tue]\nbar [1, 2]', 'tue'],
])('%j is drawn whole, with nothing that the CSP blocks', (source, word) => {
  const drawing = draw(source);
  expect(drawing.dropped).toEqual([]);
  expect(textsOf(drawing)).toContain(word);
  expect(String(drawing.svg)).not.toMatch(/[< ]style|var\(--_|googleapis/);
});

it('a page shows the diagram and its source, and notes what is not drawn', async () => {
  const blocks = ['graph LR\nTap --> Cup', 'gantt', 'classDiagram\nA <|-- B\nnote "Brew"'];
  const text = blocks.map((block) => `\`\`\`mermaid\n${block}\n\`\`\`\n`).join('');
  const site = await siteOf({ 'docs/index.md': text });
  const page = site.route('/').content.join('');
  expect(page.match(/<svg [^>]*role="img"/g)).toHaveLength(2);
  expect(page).toMatch(/<summary>Source of the diagram<\/summary>.*Tap/s);
  expect(places(site.notes)).toEqual([
    'docs/index.md:5 not-carried-over',
    'docs/index.md:8 not-carried-over',
  ]);
});

it('a wide diagram is not shrunk to fit', () => {
  const chain = Array.from({ length: 12 }, (_, index) => `Station${index}`).join(' --> ');
  expect(String(draw(`graph LR\n${chain}`).svg)).toContain('class="diagram-wide"');
  expect(String(draw('graph LR\nTap --> Cup').svg)).not.toContain('diagram-wide');
});

it('an actor is drawn as a participant, whose name is clear of the messages', () => {
  const drawn = (kind: string) => String(draw(`sequenceDiagram\n${kind} Ada\nAda->>Pot: fill`).svg);
  expect(drawn('actor')).toBe(drawn('participant'));
});

it.each([
  ['a shape that is never closed', `A@{${'"'.repeat(100)}`, 'is not understood'],
  ['a thousand subgraphs', 'subgraph\nend\n'.repeat(1000), 'more than 400'],
])('a flowchart with %s is refused at once', (_, body, reason) => {
  expect(draw(`graph TD\n${body}`)).toContain(reason);
});
