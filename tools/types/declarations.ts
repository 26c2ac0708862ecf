/**
 * Generates the declarations in types/. They are committed because the package has no build step:
 * it must install from a git URL without running a script.
 */
import { join, posix } from 'node:path';
import ts from 'typescript';
import { PACKAGE_ROOT } from '../../src/system/package.ts';

export const TYPES_FOLDER = join(PACKAGE_ROOT, 'types');

const HEADER = '// Generated from src/ by `npm run types`. Do not edit.\n';
const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])(\.[^'"]*)\.ts(?=['"])/g;

function createProgram(): ts.Program {
  const { config } = ts.readConfigFile(join(PACKAGE_ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, PACKAGE_ROOT);
  return ts.createProgram([join(PACKAGE_ROOT, 'src/index.ts')], {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    newLine: ts.NewLineKind.LineFeed,
    // `npm run typecheck` reports type errors.
    noCheck: true,
  });
}

function emit(program: ts.Program, module: string): string {
  const source = program.getSourceFile(join(PACKAGE_ROOT, 'src', `${module}.ts`));
  let declarations: string | undefined;
  if (source) {
    program.emit(source, (_, text) => {
      declarations = text;
    });
  }
  if (declarations === undefined) throw new Error(`src/${module}.ts gives no declarations.`);
  return declarations;
}

/**
 * Returns the text of each file, by its path in types/. Only the modules that the declarations of
 * src/index.ts import, directly or not, are included.
 */
export function generateDeclarations(): Record<string, string> {
  const program = createProgram();
  const files: Record<string, string> = {};

  // The loop also visits the modules that it adds.
  const modules = new Set(['index']);
  for (const module of modules) {
    const text = emit(program, module);
    for (const [, imported = ''] of text.matchAll(RELATIVE_IMPORT)) {
      modules.add(posix.join(posix.dirname(module), imported));
    }
    files[`${module}.d.ts`] = HEADER + text.replace(RELATIVE_IMPORT, '$1.js');
  }
  return files;
}
