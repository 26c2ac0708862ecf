title: Shapes
description: Squares, bells and counters.
pages: docs
libraries:
  - path: lib/shapes
    language: mojo
    name: shapes
    standard: false
    source: https://example.org/shapes/{file}#L{line}
    releases: lib/SHAPES.md
    version: "2.0"
    versions:
      - { name: "1.0", path: old/shapes }
  - lib/Bells
  - { path: lib/counters, name: counters }
  - { path: lib/dale, name: tools, language: dale }
language: mojo
exclude: [docs/drafts/**]
nav:
  - index.md
  - label: Guide
    items: [guide/02-squares.md, guide/bells.mdx, guide/counting.md]
  - { label: Forum, link: "https://example.org/forum" }
links:
  /handbook/: https://example.org/handbook/
releases: CHANGELOG.md
version: "1.1"
versions:
  - { name: "1.0", ref: v1.0 }
source: https://example.org/tree/{file}#L{line}
inventories:
  - inventories/colours.json
  - { from: inventories/sounds.json, url: "https://sounds.example.org/" }
adapters: [./tally/adapter.mjs]
runners:
  sh:
    name: Shell
    version: [echo, "1.0"]
    extension: .sh
    commands:
      - [sh, "{entry}"]
run: { seconds: 120, outputBytes: 4096 }
redirects:
  /old-squares/: /guide/02-squares/
logo: art/logo.svg
accent: "#7a1fa2"
headerLinks:
  - { label: Source, link: "https://example.org/tree" }
edit: https://example.org/edit/{file}
css: [art/extra.css]
lang: de
strings:
  search: Suchen
  position: "{index} von {count}"
