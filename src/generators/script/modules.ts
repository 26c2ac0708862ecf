/** Reads a script's exports, and those of the project's files that it imports. */
import { join, posix } from 'node:path';
import type { ESTree } from 'rolldown/utils';
import type { Notes } from '../config/notes.ts';
import type { ProjectFiles } from '../config/project-files.ts';
import {
  type Entry,
  entryOf,
  type Place,
  startOf,
  table,
  unknown,
  type Value,
} from '../config/value.ts';
import { parseYaml } from '../config/yaml.ts';
import { evaluate } from './evaluate.ts';
import { memberOf } from './operators.ts';
import { parseScript } from './parse.ts';
import { type Budget, deferred, lookUp, placeOf, type Scope, spend } from './scope.ts';
import { declare, markChanges } from './statements.ts';

export const SCRIPT_EXTENSIONS = ['.ts', '.mts', '.cts', '.js', '.mjs', '.cjs'];

const IMPORTABLE = /\.(?:[cm]?[jt]s|[jt]sx|json)$/;
const MAX_STEPS = 1_000_000;
const MAX_MODULES = 200;

/** Returns a script's default export. An exported function is called, as generators call it. */
export function readScript(path: string, files: ProjectFiles, notes: Notes): Value | undefined {
  const budget: Budget = { steps: MAX_STEPS, depth: 0 };
  const modules = new Map<string, Value | undefined>();

  /** A module that is still being read, in a cycle of imports, has no exports yet. */
  function exportsAt(file: string): Value | undefined {
    if (modules.has(file) || modules.size >= MAX_MODULES) return modules.get(file);
    modules.set(file, undefined);
    modules.set(file, readModule(file));
    return modules.get(file);
  }

  function readModule(file: string): Value | undefined {
    const source = files.readConfig(file, notes);
    if (!source) return undefined;
    if (file.endsWith('.json')) return parseYaml(source, notes);
    const program = parseScript(source, notes);
    if (!program) return undefined;

    function load(specifier: string, place: Place): Value {
      if (!specifier.startsWith('.')) {
        return { kind: 'external', place, module: specifier, name: '' };
      }
      const imported = findImport(files, posix.dirname(file), specifier);
      return (imported && exportsAt(imported)) || unknown(place);
    }
    const module = { source, absolutePath: join(files.root, file), budget, load };
    return exportsOf(program, { module, names: new Map() });
  }

  const exports = exportsAt(path);
  const config = exports && importFrom(exports, 'default', exports.place);
  if (!config) return undefined;
  return unwrapped(config.kind === 'function' ? config.call([table([], config.place)]) : config);
}

/** A package's function that is given the whole config is taken to return it, with changes. */
function unwrapped(config: Value): Value {
  let inner: Value | undefined = config;
  while (inner?.kind === 'external') inner = inner.args?.[0];
  return inner !== config && inner?.kind === 'table' ? { ...inner, gap: config.place } : config;
}

/** TypeScript names `x.ts` as `./x.js`. */
function findImport(files: ProjectFiles, folder: string, specifier: string): string | undefined {
  const extensions = [...SCRIPT_EXTENSIONS, '.json'];
  const names = [
    specifier,
    specifier.replace(/js$/, 'ts'),
    ...extensions.map((extension) => specifier + extension),
    ...extensions.map((extension) => `${specifier}/index${extension}`),
  ];
  return files.firstFile(
    folder,
    names.filter((name) => IMPORTABLE.test(name)),
  );
}

/** The default export of CommonJS and JSON is the whole value. */
function importFrom(exports: Value, name: string, place: Place): Value {
  const hasDefault = exports.kind === 'table' && exports.entries.has('default');
  return name === 'default' && !hasDefault ? exports : memberOf(exports, name, place);
}

function nameOf(node: ESTree.ModuleExportName): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

function declareImports(statement: ESTree.ImportDeclaration, scope: Scope): void {
  for (const specifier of statement.specifiers) {
    const place = placeOf(specifier, scope);
    const imported = deferred(place, () => {
      const exports = scope.module.load(statement.source.value, place);
      if (specifier.type === 'ImportNamespaceSpecifier') return exports;
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
      return importFrom(exports, name, place);
    });
    scope.names.set(specifier.local.name, imported);
  }
}

/** Returns the exports of an ECMAScript module as a table, or the value of `module.exports`. */
function exportsOf(program: ESTree.Program, scope: Scope): Value {
  const entries = new Map<string, Entry>();
  const others: ESTree.Node[] = [];
  for (const statement of program.body) {
    if (statement.type === 'ImportDeclaration') declareImports(statement, scope);
    else if (statement.type.startsWith('Export')) addExports(statement, scope, entries);
    else others.push(statement);
  }
  for (const statement of others) declare(statement, scope, evaluate);

  let whole: ESTree.Node | undefined;
  for (const statement of others) {
    const assigned = commonJsExport(statement, scope);
    if (!assigned) markChanges(statement, scope, evaluate);
    else if (assigned.name === undefined) whole = assigned.value;
    else entries.set(assigned.name, lazyEntry(assigned.value, scope));
  }
  return whole ? evaluate(whole, scope) : table(entries, startOf(scope.module.source));
}

function lazyEntry(node: ESTree.Node, scope: Scope): Entry {
  const place = placeOf(node, scope);
  return { place, value: deferred(place, () => evaluate(node, scope)) };
}

function addExports(statement: ESTree.Node, scope: Scope, entries: Map<string, Entry>): void {
  const { module } = scope;
  const place = placeOf(statement, scope);
  const add = (name: string, compute: () => Value | undefined): void => {
    entries.set(name, { place, value: deferred(place, () => compute() ?? unknown(place)) });
  };

  if (statement.type === 'ExportDefaultDeclaration') {
    declare(statement.declaration, scope, evaluate);
    entries.set('default', lazyEntry(statement.declaration, scope));
  } else if (statement.type === 'ExportAllDeclaration') {
    const all = module.load(statement.source.value, place);
    if (statement.exported) entries.set(nameOf(statement.exported), entryOf(all));
    else if (all.kind === 'table' && spend(module.budget, all.entries.size)) {
      for (const [name, entry] of all.entries) {
        if (name !== 'default' && !entries.has(name)) entries.set(name, entry);
      }
    }
  } else if (statement.type === 'ExportNamedDeclaration') {
    const { declaration, specifiers, source } = statement;
    if (declaration) declare(declaration, scope, evaluate);
    for (const name of declaredNames(declaration)) add(name, () => lookUp(name, scope));
    for (const { local, exported } of specifiers) {
      add(nameOf(exported), () =>
        source
          ? importFrom(module.load(source.value, place), nameOf(local), place)
          : lookUp(nameOf(local), scope),
      );
    }
  }
}

function declaredNames(declaration: ESTree.Declaration | null): string[] {
  if (declaration?.type === 'FunctionDeclaration' && declaration.id) return [declaration.id.name];
  if (declaration?.type !== 'VariableDeclaration') return [];
  return declaration.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? [id.name] : []));
}

const COMMONJS_TARGET = /^(?:module\.exports$|(?:module\.)?exports\.(\w+)$)/;

/** Recognises `module.exports = value`, and `exports.name = value`. */
function commonJsExport(
  statement: ESTree.Node,
  scope: Scope,
): { name?: string; value: ESTree.Node } | undefined {
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type !== 'AssignmentExpression') return undefined;
  const target = scope.module.source.text.slice(expression.left.start, expression.left.end);
  const match = COMMONJS_TARGET.exec(target);
  return match ? { name: match[1], value: expression.right } : undefined;
}
