import type { Runner } from '../../model/adapter.ts';
import { folderOf } from '../../model/path.ts';
import type { SourceFile } from '../../model/source.ts';

const EXECUTABLE = './langtour-program';
const SOURCE_FILE = /\.(?:hylo|val)$/i;

/** Compiles an example with `hc` and runs it. */
export const runner: Runner = {
  name: 'hc',
  version: ['hc', '--version'],
  skipReason(files, libraries) {
    const moduleCount = new Set(sourcePaths(files).map(folderOf)).size + libraries.length;
    return moduleCount > 1 ? 'it has several modules, and `hc` compiles only one' : undefined;
  },
  commands({ files }) {
    const inputs = sourcePaths(files).map(asArgument);
    return [['hc', ...inputs, '-o', EXECUTABLE], [EXECUTABLE]];
  },
};

function sourcePaths(files: readonly SourceFile[]): string[] {
  return files.map(({ path }) => path).filter((path) => SOURCE_FILE.test(path));
}

/** The leading `./` keeps a path such as `-O.hylo` from being read as an option. */
function asArgument(path: string): string {
  return `./${path}`;
}
