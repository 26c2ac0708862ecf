import { stringify } from 'yaml';

interface WorkflowOptions {
  /** The project's folder in the repository. */
  project: string;
  /** The git URL or tarball from which npm installs langtour. */
  install: string;
  branch?: string;
}

/** A GitHub Actions workflow that publishes the site on GitHub Pages. */
export function pagesWorkflow(options: WorkflowOptions): { path: string; text: string } {
  const { project, install, branch = 'main' } = options;
  const quoted = (value: string): string =>
    stringify(value, { defaultStringType: 'QUOTE_DOUBLE', lineWidth: 0 }).trimEnd();
  const text = `# In the repository's settings, under Pages, set the source to "GitHub Actions".
name: Publish the site

on:
  push:
    branches: [${quoted(branch)}]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages
  cancel-in-progress: false

env:
  # A git URL or a tarball of langtour.
  LANGTOUR_PACKAGE: ${quoted(install)}
  PROJECT: ${quoted(project)}

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: \${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
        with:
          # Earlier versions are read from tags.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          # The repository's own package manager may not be installed.
          package-manager-cache: false
      - id: pages
        uses: actions/configure-pages@v6
      - name: Install langtour
        env:
          # Without these, npm 12 refuses a git URL or the URL of a tarball.
          npm_config_allow_git: all
          npm_config_allow_remote: all
        run: npm install --prefix "$RUNNER_TEMP/langtour" "$LANGTOUR_PACKAGE"
      - name: Build
        env:
          ORIGIN: \${{ steps.pages.outputs.origin }}
          BASE: \${{ steps.pages.outputs.base_path }}
        run: |
          "$RUNNER_TEMP/langtour/node_modules/.bin/langtour" build "$PROJECT" --out "$RUNNER_TEMP/site" --site "$ORIGIN" --base "$BASE/"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: \${{ runner.temp }}/site
          include-hidden-files: true
      - id: deployment
        uses: actions/deploy-pages@v5
`;
  return { path: '.github/workflows/pages.yml', text };
}
