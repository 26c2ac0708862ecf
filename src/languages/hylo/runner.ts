import type { Runner } from '../../model/adapter.ts';
import { folderOf } from '../../model/path.ts';

const EXECUTABLE = './langtour-program';
const SOURCE_FILE = /\.(?:hylo|val)$/i;

/** Compiles an example with `hc` and runs it. Several folders are compiled as one module each. */
export const runner: Runner = {
  name: 'hc',
  version: ['hc', '--version'],
  commands({ files, libraries }) {
    const sources = files.map(({ path }) => path).filter((path) => SOURCE_FILE.test(path));
    const folders = new Set([...sources.map(folderOf), ...libraries.map(({ folder }) => folder)]);
    const inputs = folders.size > 1 ? moduleArguments(folders, sources) : sources.map(asArgument);
    return [['hc', ...inputs, '-o', EXECUTABLE], [EXECUTABLE]];
  },
};

/** Files at the top are listed one by one, because their folder also holds the other modules. */
function moduleArguments(folders: ReadonlySet<string>, sources: readonly string[]): string[] {
  const topFiles = sources.filter((path) => !path.includes('/'));
  const paths = [...folders].flatMap((folder) => (folder === '' ? topFiles : [folder]));
  return ['--modules', ...paths.map(asArgument)];
}

/** The leading `./` keeps a path such as `-O.hylo` from being read as an option. */
function asArgument(path: string): string {
  return `./${path}`;
}
