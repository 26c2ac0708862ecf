import type { Runner } from '../../model/adapter.ts';
import { isPackage } from './layout.ts';

const LAST_SEGMENT = /\/?[^/]*$/;

export const runner: Runner = {
  name: 'Mojo',
  version: ['mojo', '--version'],
  commands({ entry, libraries }) {
    // The compiler finds a package through its parent folder.
    const folders = libraries.map(({ folder, files }) =>
      isPackage(files) ? folder.replace(LAST_SEGMENT, '') : folder,
    );
    // The leading `./` keeps a path from being read as an option.
    const searchPath = [...new Set(['', ...folders])].flatMap((folder) => ['-I', `./${folder}`]);
    return [['mojo', 'run', ...searchPath, `./${entry}`]];
  },
};
