title: langtour
description: Tours of Hylo, Mojo and Dale, in which every name in every example links to its reference.
pages: docs
# A symbolic link to the repository's changelog, as `docs/manual` is to its `docs/`.
releases: CHANGELOG.md
libraries:
  - { path: libraries/hylo/outline, language: hylo, name: Hylo, standard: true }
  - { path: libraries/hylo/Greetings }
  - { path: libraries/dale, name: dale, language: dale, standard: true }
  - path: libraries/mojo/geometry/2.0
    name: geometry
    version: "2.0"
    releases: libraries/mojo/geometry/CHANGELOG.md
    versions:
      - { name: "1.0", path: libraries/mojo/geometry/1.0 }
      - { name: "1.1", path: libraries/mojo/geometry/1.1 }
  - { path: libraries/mojo/punycode/punycode }
run: { seconds: 300 }
