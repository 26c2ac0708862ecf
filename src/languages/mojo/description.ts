/**
 * Turns a description, the JSON that `mojo doc` writes, back into Mojo source files, so that a
 * compiled package is read like any other library.
 */
import { LIMITS } from '../../model/limits.ts';
import type { SourceFile } from '../../model/source.ts';
import { compareText } from '../../model/text-order.ts';
import {
  isObject,
  type JsonObject,
  listOf,
  overloadsOf,
  rootOf,
  textOf,
} from './description-json.ts';
import {
  aliasSource,
  docstringSource,
  fieldSource,
  functionSource,
  typeSource,
} from './description-source.ts';
import { CONVENTIONS, type Dialect, dialectNamed, generatedHeader } from './dialect.ts';
import { importLine } from './imports.ts';

interface Module {
  /** The path of its file below the library's folder, without the extension. */
  path: string[];
  decl: JsonObject;
}

/** The module that declares each type or constant. It is undefined where the name is ambiguous. */
type DeclaringModules = Map<string, Module | undefined>;

/** A name that cannot lead out of a folder, or out of a pair of backticks. */
const SAFE_FILE_NAME = /^[^./\\\0`\n][^/\\\0`\n]*$/;
const DOCSTRING = /^ *"""[^]*?^ *"""$/gm;
const UNQUALIFIED_NAME = /(?<![.\w])[A-Za-z]\w*/g;

/** Returns the library's name and generated files, or undefined if the JSON is no description. */
export function readDescription(json: unknown): { name: string; files: SourceFile[] } | undefined {
  const root = rootOf(json);
  const name = textOf(root.name);
  const isLibrary = root.kind === 'package' || root.kind === 'module';
  if (!isLibrary || !SAFE_FILE_NAME.test(name)) return undefined;

  const modules = modulesIn(root, root.kind === 'module' ? [name] : []);
  const objects = objectsIn(root);
  const header = generatedHeader(dialectOf(objects));
  const declaringModules = findDeclaringModules(modules, externalNames(objects, name));

  const filesByPath = new Map<string, SourceFile>();
  for (const module of modules) {
    const code = declarationsIn(module.decl).join('\n');
    const imports = importsFor(module, code, name, declaringModules);
    const path = `${module.path.join('/')}.mojo`;
    const text = `${header}${docstringSource(module.decl)}${imports}\n${code}`;
    filesByPath.set(path, { path, text });
  }
  return { name, files: [...filesByPath.values()].sort((a, b) => compareText(a.path, b.path)) };
}

/** Lists the modules at or below `decl`. A package that lacks an `__init__` is given one. */
function modulesIn(decl: JsonObject, path: string[]): Module[] {
  if (decl.kind === 'module') return [{ path, decl }];
  if (path.length > LIMITS.nesting) return [];

  const children = [...listOf(decl.modules), ...listOf(decl.packages)].filter((child) =>
    SAFE_FILE_NAME.test(textOf(child.name)),
  );
  const modules = children.flatMap((child) => modulesIn(child, [...path, textOf(child.name)]));
  if (children.some(({ name }) => name === '__init__')) return modules;
  const { summary, description } = decl;
  return [{ path: [...path, '__init__'], decl: { summary, description } }, ...modules];
}

/** Writes the source of each declaration in a module, a struct or a trait. */
function declarationsIn(decl: JsonObject): string[] {
  const sourceOfType = (type: JsonObject, kind: 'struct' | 'trait'): string => {
    // Mojo has no nested types. Ignoring any in the JSON bounds the recursion.
    const members = declarationsIn({ ...type, kind, traits: [], structs: [] });
    return typeSource(type, kind, members);
  };
  const overloads = listOf(decl.functions).flatMap(overloadsOf);
  return [
    ...listOf(decl.aliases).map(aliasSource),
    ...listOf(decl.fields).map(fieldSource),
    ...listOf(decl.traits).map((trait) => sourceOfType(trait, 'trait')),
    ...listOf(decl.structs).map((struct) => sourceOfType(struct, 'struct')),
    ...overloads.map((overload) => functionSource(overload, decl)),
  ];
}

/** Lists every object in a JSON tree, breadth first. */
function objectsIn(root: JsonObject): JsonObject[] {
  const queue: unknown[] = [root];
  for (const value of queue) {
    if (typeof value !== 'object' || value === null) continue;
    for (const child of Object.values(value)) queue.push(child);
  }
  return queue.filter(isObject);
}

function dialectOf(objects: readonly JsonObject[]): Dialect {
  // Only the oldest descriptions have an `inout` flag. The others name the default convention.
  if (objects.some((object) => 'inout' in object)) return 'borrowed';
  const readArgument = objects.find(
    ({ convention }) => CONVENTIONS.get(textOf(convention)) === 'read',
  );
  return dialectNamed(textOf(readArgument?.convention));
}

/** Returns, in lower case, the names that the description links to in other libraries. */
function externalNames(objects: readonly JsonObject[], library: string): Set<string | undefined> {
  const links = objects.map(({ path }) => textOf(path).toLowerCase().split(/[/#]+/));
  const externalLinks = links.filter((segments) => !segments.includes(library.toLowerCase()));
  return new Set(externalLinks.map((segments) => segments.at(-1)));
}

/** A name is ambiguous if the library declares it twice, or links to an external one like it. */
function findDeclaringModules(
  modules: readonly Module[],
  external: ReadonlySet<string | undefined>,
): DeclaringModules {
  const declaringModules: DeclaringModules = new Map();
  for (const module of modules) {
    const { aliases, traits, structs } = module.decl;
    for (const decl of [aliases, traits, structs].flatMap(listOf)) {
      const name = textOf(decl.name);
      const isAmbiguous = declaringModules.has(name) || external.has(name.toLowerCase());
      declaringModules.set(name, isAmbiguous ? undefined : module);
    }
  }
  return declaringModules;
}

/** A description has no imports, so this writes one for each name that `code` needs. */
function importsFor(
  module: Module,
  code: string,
  library: string,
  declaringModules: DeclaringModules,
): string {
  const usedNames = new Set(code.replace(DOCSTRING, '').match(UNQUALIFIED_NAME));
  const ownFunctions = new Set(listOf(module.decl.functions).map(({ name }) => textOf(name)));
  let imports = '';
  for (const name of usedNames) {
    const origin = declaringModules.get(name);
    if (!origin || origin === module || ownFunctions.has(name)) continue;
    const path = origin.path.filter((segment) => segment !== '__init__');
    imports += `${importLine([library, ...path], [name])}\n`;
  }
  return imports;
}
