/** `npm run types` rewrites types/ from the sources. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generateDeclarations, TYPES_FOLDER } from './declarations.ts';

const files = generateDeclarations();
rmSync(TYPES_FOLDER, { recursive: true, force: true });
for (const [path, text] of Object.entries(files)) {
  const file = join(TYPES_FOLDER, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
