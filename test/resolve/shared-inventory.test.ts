import { expect, it } from 'vitest';
import { readProject } from '../../src/project/project.ts';
import { buildModuleGraphs } from '../../src/resolve/graph/module-graphs.ts';
import { writeProject } from '../support/project.ts';

it('builds a standard library once for all versions, unless one stands in for it', async () => {
  const root = writeProject({
    'langtour.yaml': 'libraries: [{ path: geo }]',
    'geo/__init__.mojo': 'def f() -> Int: return 1',
  });
  const { libraries, inventories, languages } = await readProject(root);
  const input = { libraries, inventories, languages, shared: new Map() };
  const [first] = buildModuleGraphs(input).externals;
  const second = buildModuleGraphs(input);
  expect(second.externals[0] === first).toBe(true);
  expect(second.graphs.get('mojo')?.preludes).toHaveLength(1);

  const standard = libraries.map((library) => ({ ...library, standard: true }));
  expect(buildModuleGraphs({ ...input, libraries: standard }).externals).toHaveLength(0);
});
