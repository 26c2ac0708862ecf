import { dirname, relative, resolve, sep } from 'node:path';
import { LAYERS } from './layers.js';

const ROOT = resolve(import.meta.dirname, '../..');

function folderOf(path) {
  return relative(ROOT, dirname(path)).split(sep).join('/');
}

/** An ESLint rule that holds static, dynamic and type imports to the order of `LAYERS`. */
export const layerOrder = {
  meta: {
    type: 'problem',
    messages: {
      unlisted: '`{{folder}}` has no place in the order. Add it to tools/lint/layers.js.',
      upward:
        '`{{folder}}` may not import `{{imported}}`, which is not before it in tools/lint/layers.js.',
    },
  },
  create(context) {
    const folder = folderOf(context.physicalFilename);
    const rank = LAYERS.indexOf(folder);
    if (rank < 0) {
      return {
        Program: (node) => context.report({ node, messageId: 'unlisted', data: { folder } }),
      };
    }
    const allowed = LAYERS.slice(0, rank + 1);

    function check({ source }) {
      const specifier = source?.value;
      if (typeof specifier !== 'string' || !specifier.startsWith('.')) return;
      const imported = folderOf(resolve(ROOT, folder, specifier));
      if (allowed.includes(imported)) return;
      context.report({ node: source, messageId: 'upward', data: { folder, imported } });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
