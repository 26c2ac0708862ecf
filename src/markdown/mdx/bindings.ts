/** The names that an MDX page's `import` and `export` statements define. */
import type * as Acorn from 'acorn';
import type { Code } from '../tree/nodes.ts';
import { describeCode, parseExpression, parseModule } from './javascript.ts';
import { staticValue } from './static-value.ts';

export interface Import {
  specifier: string;
  /** `default`, `*` or an exported name. */
  imported: string;
}

/** Each map is keyed by the name that the page uses. */
export interface Bindings {
  imports: Map<string, Import>;
  /** The statement that declares each name, without `export`, in page order. */
  declarations: Map<string, Code>;
  /** The values that are known without running the page. */
  constants: Map<string, unknown>;
}

/** An import of such a file is a constant: its path. */
const ASSET = /\.(?:png|jpe?g|gif|webp|avif|svg|pdf|mp4|webm)(?:\?url)?$/i;
const URL_QUERY = /\?url$/;
/** Webpack's import of a file's text, which Vite writes as `file?raw`. */
const WEBPACK_RAW_IMPORT = /^!{0,2}raw-loader(?:\?[^!]*)?!(.+)$/;
const REQUIRED_TEXT = /^require\((["'])(!{0,2}raw-loader[^"']+)\1\)(?:\.default)?$/;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;

/** Every page starts with its front matter, under Astro's name for it and under Docusaurus's. */
export function createBindings(
  frontMatter: Record<string, unknown>,
  props?: Record<string, unknown>,
): Bindings {
  return {
    imports: new Map(),
    declarations: new Map(),
    constants: new Map([
      ['frontmatter', frontMatter],
      ['frontMatter', frontMatter],
      ...(props ? [['props', props] as const] : []),
    ]),
  };
}

/** Adds a run of `import` and `export` statements. Returns false if it does not parse. */
export function addStatements(bindings: Bindings, source: string): boolean {
  const program = parseModule(source);
  if (!program) return false;

  for (const statement of program.body) {
    if (statement.type === 'ImportDeclaration') {
      addImport(bindings, statement);
    } else if (statement.type !== 'ExportNamedDeclaration') {
      addDeclaration(bindings, statement, source);
    } else if (statement.declaration) {
      addDeclaration(bindings, statement.declaration, source);
    }
  }
  return true;
}

function addImport({ imports, constants }: Bindings, statement: Acorn.ImportDeclaration): void {
  const specifier = String(statement.source.value).replace(WEBPACK_RAW_IMPORT, '$1?raw');
  for (const entry of statement.specifiers) {
    imports.set(entry.local.name, { specifier, imported: importedName(entry) });
    if (ASSET.test(specifier)) constants.set(entry.local.name, specifier.replace(URL_QUERY, ''));
  }
}

function importedName(entry: Acorn.ImportDeclaration['specifiers'][number]): string {
  switch (entry.type) {
    case 'ImportSpecifier':
      return entry.imported.type === 'Identifier'
        ? entry.imported.name
        : String(entry.imported.value);
    case 'ImportDefaultSpecifier':
      return 'default';
    case 'ImportNamespaceSpecifier':
      return '*';
  }
}

/** Ignores a statement that declares nothing. */
function addDeclaration(bindings: Bindings, node: Acorn.AnyNode, source: string): void {
  if (node.type === 'VariableDeclaration') {
    for (const declarator of node.declarations) {
      addVariable(bindings, node.kind, declarator, source);
    }
  } else if ((node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id) {
    const code = describeCode(source.slice(node.start, node.end), node);
    bindings.declarations.set(node.id.name, code);
  }
}

function addVariable(
  { declarations, constants }: Bindings,
  kind: Acorn.VariableDeclaration['kind'],
  declarator: Acorn.VariableDeclarator,
  source: string,
): void {
  const { id, init, start, end } = declarator;
  const code = describeCode(`${kind} ${source.slice(start, end)};`, declarator);
  // A destructuring pattern declares several names. Taken alone, it seems to use them.
  const declaredNames = describeCode('', id).names;
  for (const name of declaredNames) declarations.set(name, code);

  if (kind !== 'const' || id.type !== 'Identifier') return;
  const value = staticValue(init, constants);
  if (value !== undefined) constants.set(id.name, value);
}

/** Whether the page imports or declares a name. */
export function isBound({ imports, declarations }: Bindings, name: string): boolean {
  return imports.has(name) || declarations.has(name);
}

/** Returns some names, followed by all that their declarations use, directly or not. */
export function withDependencies({ declarations }: Bindings, names: Iterable<string>): Set<string> {
  const all = new Set(names);
  for (const name of all) {
    for (const dependency of declarations.get(name)?.names ?? []) all.add(dependency);
  }
  return all;
}

/** Whether JavaScript has nothing but comments and white space. */
export function isComment(source: string): boolean {
  return source.replace(COMMENT, '').trim() === '';
}

/** Turns `require('!!raw-loader!./a.txt')` into an import, and returns the name of that. */
function importRequiredText(imports: Bindings['imports'], expression: string): string {
  const request = REQUIRED_TEXT.exec(expression.trim())?.[2];
  if (request === undefined) return expression;
  const specifier = request.replace(WEBPACK_RAW_IMPORT, '$1?raw');
  const name = `__text${imports.size}`;
  imports.set(name, { specifier, imported: 'default' });
  return name;
}

/**
 * Reads an expression, with its value if that is known without running it. Returns undefined for a
 * comment or a syntax error.
 */
export function readExpression(
  { constants, imports }: Bindings,
  written: string,
): { code: Code; value: unknown } | undefined {
  const source = importRequiredText(imports, written);
  const node = isComment(source) ? undefined : parseExpression(source);
  if (!node) return undefined;
  return { code: describeCode(source, node), value: staticValue(node, constants) };
}
