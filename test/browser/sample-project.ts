/** A small project with every kind of page and block, in two languages. */
export const MERGE_PROGRAM = `from tallies import Tally, merge, finish

def double(
    n: Int,
) -> Int:
    return n * 2

def main():
    var left = Tally(1)
    var right = Tally(double(2))
    merge(left, right)  # "é" & <tags> stay as they are, however long this line of the example has to become
    finish(right^)`;

const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\``;
const filler = (title: string) =>
  `## ${title}\n\n${'A tally only ever grows, one step after another. '.repeat(60)}`;

const tabs = (thing: string) => `<Tabs>
<TabItem label="Linux">${thing} on Linux.</TabItem>
<TabItem label="macOS">${thing} on macOS.</TabItem>
</Tabs>`;

export const SAMPLE_CONFIG = `title: Tallies
description: Counting in two languages.
pages: docs
libraries:
  - path: tallies
    version: "2.0"
    versions: [{ name: "1.0", path: old }]
    releases: CHANGELOG.md
  - { path: Greetings, language: hylo }
redirects: { /start/: /mojo/merging/ }
headerLinks: [{ label: Forum, link: "https://example.org/forum" }]
edit: https://example.org/edit/{file}
`;

const TALLY = `"""Running totals."""

struct Tally(Copyable):
    """A running total."""

    var total: Int
    """What has been counted."""

    def __init__(out self, start: Int):
        """Starts counting."""
        self.total = start

    def append(mut self, amount: Int):
        """Counts <b>more</b>."""
        self.total += amount

    def __iadd__(mut self, amount: Int):
        """Counts more."""
        self.total += amount

def merge(mut into: Tally, other: Tally):
    """Adds one tally to another.

    Args:
        into: The tally that grows.
        other: The tally that is read.
    """
    into.append(other.total)

def finish(var tally: Tally, with_a_rather_long_name: Int = 1, and_another_of_the_same_kind: Int = 2):
    """Uses a tally up."""
    pass
`;

export const SAMPLE_PROJECT = {
  'langtour.yaml': SAMPLE_CONFIG,
  'tallies/__init__.mojo': 'from .tally import Tally, merge, finish\n',
  'tallies/tally.mojo': TALLY,
  'old/tallies/__init__.mojo': 'from .tally import Tally, merge, finish\n',
  'old/tallies/tally.mojo': `${TALLY}\ndef abacus(beads: Int, rows: Int):\n    """Counts by hand."""\n    pass\n`,
  'Greetings/Greetings.hylo':
    '/// Says hello.\npublic fun greet(_ name: String) {}\n\n' +
    '/// Joins two greetings.\npublic fun merge(_ a: inout String) {}\n',
  'CHANGELOG.md':
    '# Changelog\n\n## 2.0 - 2026-02-01\n\n### Removed\n\n- `abacus` is gone. Use `Tally`.\n\n' +
    '## 1.0 - 2026-01-01\n\n- The first release.\n',
  'docs/index.md': `---
title: Tallies
hero:
  tagline: Counting in two languages.
  actions: [{ text: Start, link: /mojo/merging/ }]
---

${fence('hylo', 'import Greetings\n\npublic fun main() {\n  greet("World")\n}')}

## Tours

Read about [Mojo](/mojo/merging/) or [Hylo](/hylo/hello/).
`,
  'docs/mojo/merging.md': `---
title: Merging
sidebar_position: 1
teaches: [mut, "@parameter"]
---

Only one argument of [\`merge\`] changes.

${fence('mojo title="main.mojo"', MERGE_PROGRAM)}

${fence('output', '5')}

[After the example](./blocks.mdx).

${filler('Growth')}

## Zoology

An aardvark cannot count past a < b & c.

${filler('More growth')}
`,
  'docs/mojo/blocks.mdx': `---
title: Blocks
sidebar_position: 2
---
import { Aside, Badge, Card, CardGrid, FileTree, LinkCard, Steps, TabItem, Tabs } from '@astrojs/starlight/components';

## Tabs

${tabs('Install')}

${tabs('Remove')}

## Others

${['note', 'tip', 'caution', 'danger'].map((type) => `<Aside type="${type}">A ${type} with \`code\` and [a link](/).</Aside>`).join('\n\n')}

<FileTree>
- src/
  - **main.mojo** the entry point
  - tally.mojo
</FileTree>

<Steps>
1. Count.
2. Merge. <Badge text="New" variant="tip" />
</Steps>

<CardGrid>
<Card title="Plain">Some text.</Card>
<LinkCard title="Linked" href="/mojo/merging/" description="More text." />
</CardGrid>

| Convention | Reads | Mutates | Consumes | Initializes | Depends on its origin |
| --- | :-: | --- | --- | --- | --: |
| \`a_rather_long_convention_name\` | yes | no | no | no | never |

- [x] A task with a footnote[^1] and https://example.org/a/very/long/address/that/has/nowhere/to/break/at/all/on/a/phone

> A quotation.

${fence('mojo {1} ins={2} del={3}', 'var a = 1  # marked\nvar b = "added"\nvar c = 3.0')}

${fence('hylo error-preview', 'let x = 1\n~~&x~~ = 2 //! error: `x` is immutable')}

[^1]: The footnote.
`,
  'docs/mojo/split.md': `---
title: Side by side
sidebar_position: 3
layout: split
---

## Counting

This paragraph stands beside its example.

${fence('mojo', 'from tallies import Tally\n\nvar steps = Tally(0)\nsteps.append(1)')}
`,
  'docs/hylo/hello.md': `# Hello\n\nMerging comes later.\n\n${fence('hylo', 'import Greetings\n\npublic fun main() {\n  greet("World")\n}')}\n`,
};
