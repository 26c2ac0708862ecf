import type * as Acorn from 'acorn';
import type { Code } from '../tree/nodes.ts';
import { describeCode, parseExpression, parseModule, staticValue } from './javascript.ts';

export interface Import {
  specifier: string;
  /** `default`, `*` or an exported name. */
  imported: string;
  /** As in ` with { type: 'json' }`. */
  attributes: string;
}

/** The names that an MDX page imports and exports. */
export interface Bindings {
  imports: Map<string, Import>;
  /** In page order, without `export`. */
  declarations: Map<string, Code>;
  constants: Map<string, unknown>;
}

const ASSET = /\.(?:png|jpe?g|gif|webp|avif|svg|pdf|mp4|webm)$/i;

export function createBindings(frontMatter: Record<string, unknown>): Bindings {
  return {
    imports: new Map(),
    declarations: new Map(),
    constants: new Map([
      ['frontmatter', frontMatter],
      ['frontMatter', frontMatter],
    ]),
  };
}

/** Takes in a run of `import` and `export` statements. False if it does not parse. */
export function addStatements(bindings: Bindings, source: string): boolean {
  const program = parseModule(source);
  for (const statement of program?.body ?? []) {
    if (statement.type === 'ImportDeclaration') addImport(bindings, statement, source);
    else {
      addDeclaration(
        bindings,
        statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement,
        source,
      );
    }
  }
  return program !== undefined;
}

function addImport(
  { imports, constants }: Bindings,
  statement: Acorn.ImportDeclaration,
  source: string,
): void {
  const specifier = String(statement.source.value);
  const attributes = source.slice(statement.source.end, statement.end).replace(/;$/, '');
  for (const entry of statement.specifiers) {
    const named =
      entry.type === 'ImportSpecifier'
        ? source.slice(entry.imported.start, entry.imported.end)
        : undefined;
    imports.set(entry.local.name, {
      specifier,
      imported: named ?? (entry.type === 'ImportDefaultSpecifier' ? 'default' : '*'),
      attributes,
    });
    if (ASSET.test(specifier)) constants.set(entry.local.name, specifier);
  }
}

function addDeclaration(
  { declarations, constants }: Bindings,
  node: Acorn.AnyNode | null | undefined,
  source: string,
): void {
  if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') {
    if (node.id) {
      declarations.set(node.id.name, describeCode(source.slice(node.start, node.end), node));
    }
  } else if (node?.type === 'VariableDeclaration') {
    for (const declarator of node.declarations) {
      const { id, init, start, end } = declarator;
      const code = describeCode(`${node.kind} ${source.slice(start, end)};`, declarator);
      for (const name of describeCode('', id).names) declarations.set(name, code);
      const value = staticValue(init, (name) => constants.get(name));
      if (id.type === 'Identifier' && node.kind === 'const' && value !== undefined) {
        constants.set(id.name, value);
      }
    }
  }
}

export function isComment(source: string): boolean {
  return source.replace(/\/\*[^]*?(?:\*\/|$)|\/\/.*/g, '').trim() === '';
}

/** An expression with its value, where that is known without running it. Undefined for a comment or a fault. */
export function readExpression(
  { constants }: Bindings,
  source: string,
): { code: Code; value: unknown } | undefined {
  const node = isComment(source) ? undefined : parseExpression(source);
  return (
    node && {
      code: describeCode(source, node),
      value: staticValue(node, (name) => constants.get(name)),
    }
  );
}
