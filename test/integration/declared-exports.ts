import { join } from 'node:path';
import ts from 'typescript';
import { TYPES_FOLDER } from '../../tools/types/declarations.ts';

const files = ts.sys.readDirectory(TYPES_FOLDER);
// Names and comments need neither Astro's types nor the standard ones, which are slow to load.
const options = { noResolve: true, noLib: true, types: [], module: ts.ModuleKind.Preserve };
const program = ts.createProgram(files, options);
const checker = program.getTypeChecker();
const entry = checker.getSymbolAtLocation(
  program.getSourceFile(join(TYPES_FOLDER, 'index.d.ts'))!,
)!;

const isDocumented = (symbol: ts.Symbol) => symbol.getDocumentationComment(checker).length > 0;

/** What `import … from 'langtour'` offers to TypeScript. */
export const DECLARED_EXPORTS = checker.getExportsOfModule(entry).map((exported) => {
  const isAlias = exported.flags & ts.SymbolFlags.Alias;
  const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
  const isInterface = symbol.flags & ts.SymbolFlags.Interface;
  const fields = isInterface ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
  return {
    name: exported.name,
    isType: Boolean(symbol.flags & ts.SymbolFlags.Type),
    undocumented: [symbol, ...fields].filter((one) => !isDocumented(one)).map(({ name }) => name),
  };
});
