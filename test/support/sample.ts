/**
 * A small project with a page of each kind, two languages, an included file, a picture and release
 * notes.
 */
export const SAMPLE = {
  'langtour.yaml': `title: Sample
pages: docs
libraries:
  - path: src/shapes
  - path: src/Bells
releases: CHANGELOG.md
`,
  'CHANGELOG.md':
    '# Changelog\n\n## 1.1 - 2026-02-01\n\n- `Square` can grow.\n\n## 1.0 - 2026-01-01\n\n- The first café.\n',
  'src/shapes/__init__.mojo': 'from .square import Square\n',
  'src/shapes/square.mojo': `struct Square:
    """A shape with four sides – all alike."""

    var side: Int

    def __init__(out self, side: Int):
        self.side = side

    def grow(mut self, by: Int):
        """Lengthens each side.

        Args:
            by: How much.
        """
        self.side += by
`,
  'src/Bells/Ring.hylo': '/// Rings `times` times.\npublic fun ring(times: Int) {}\n',
  'docs/index.md':
    '---\ntitle: Welcome\n---\n\nStart with [squares](./guide/squares.md#growing), then [`ring`].\n\n![A dot](./dot.svg)\n',
  'docs/dot.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
  'docs/guide/squares.md': `---
title: Squares
teaches: [var]
---

## Growing

\`\`\`mojo
from shapes import Square

def main():
    var tile = Square(2)
    tile.grow(1)
\`\`\`
`,
  'docs/guide/bells.md':
    '# Bells\n\n```hylo include="programs/Main.hylo"\n```\n\n```mojo\nvar count = 1\n```\n',
  'programs/Main.hylo': 'import Bells\n\npublic fun main() {\n  ring(times: 2)\n}\n',
};
