// langtour runs from its TypeScript sources, so that an install needs no build step. Node.js strips
// types by itself, except below node_modules. There, the hook in this file strips them.
import { readFileSync } from 'node:fs';
import { createRequire, enableCompileCache, registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';

const SOURCES = new URL('../src/', import.meta.url).href;

enableCompileCache();

if (SOURCES.includes('/node_modules/')) {
  const { transformSync } = createRequire(import.meta.url)('rolldown/utils');
  registerHooks({
    load(url, context, next) {
      if (!url.startsWith(SOURCES) || !url.endsWith('.ts')) return next(url, context);

      const path = fileURLToPath(url);
      const { code } = transformSync(path, readFileSync(path, 'utf8'), {
        tsconfig: false,
        typescript: { onlyRemoveTypeImports: true },
      });
      return { format: 'module', source: code, shortCircuit: true };
    },
  });
}
