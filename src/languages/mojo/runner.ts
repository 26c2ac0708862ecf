import type { Runner } from '../../model/adapter.ts';
import { isPackage } from './layout.ts';

/** The leading `./` keeps a name from being read as an option. */
export const runner: Runner = {
  name: 'Mojo',
  version: ['mojo', '--version'],
  commands({ entry, libraries }) {
    const folders = libraries.map(({ folder, files }) =>
      isPackage(files) ? folder.replace(/\/?[^/]*$/, '') : folder,
    );
    const searchPath = [...new Set(['', ...folders])].flatMap((folder) => ['-I', `./${folder}`]);
    return [['mojo', 'run', ...searchPath, `./${entry}`]];
  },
};
