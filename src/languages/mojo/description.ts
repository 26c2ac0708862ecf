/** Turns the JSON of `mojo doc` back into Mojo declarations, so that a compiled package is read like any other. */
import { LIMITS } from '../../model/limits.ts';
import type { SourceFile } from '../../model/source.ts';
import { compareText } from '../../model/text-order.ts';
import { type Described, docstringOf, isRecord, listOf, textOf } from './described.ts';
import { aliasSource, fieldSource, functionSource, typeSource } from './described-declarations.ts';
import { CONVENTIONS, describedHeader, dialectNamed } from './dialect.ts';
import { importLine } from './imports.ts';

const isFileName = (name: string): boolean => /^[^./\\\0`\n][^/\\\0`\n]*$/.test(name);

function modulesOf(decl: Described, path: string[]): { path: string[]; decl: Described }[] {
  if (decl.kind === 'module') return [{ path, decl }];
  if (path.length > LIMITS.nesting) return [];
  const children = [...listOf(decl.modules), ...listOf(decl.packages)].filter((child) =>
    isFileName(textOf(child.name)),
  );
  const { summary, description } = decl;
  const opening = children.some(({ name }) => name === '__init__')
    ? []
    : [{ path: [...path, '__init__'], decl: { summary, description } }];
  return [
    ...opening,
    ...children.flatMap((child) => modulesOf(child, [...path, textOf(child.name)])),
  ];
}

function declarationsOf(decl: Described): string[] {
  const membersOf = (type: Described, kind: string): string[] =>
    declarationsOf({ ...type, kind, traits: [], structs: [] });
  return [
    ...listOf(decl.aliases).map(aliasSource),
    ...listOf(decl.fields).map(fieldSource),
    ...listOf(decl.traits).map((trait) => typeSource(trait, 'trait', membersOf(trait, 'trait'))),
    ...listOf(decl.structs).map((type) => typeSource(type, 'struct', membersOf(type, 'struct'))),
    ...listOf(decl.functions)
      .flatMap((set) => ('overloads' in set ? listOf(set.overloads) : [set]))
      .map((one) => functionSource(one, decl)),
  ];
}

function recordsIn(decl: Described): Described[] {
  const values: unknown[] = [decl];
  for (const value of values) {
    if (typeof value === 'object' && value !== null) {
      for (const child of Object.values(value)) values.push(child);
    }
  }
  return values.filter(isRecord);
}

/** The names, in lower case, that the description's links trace to some other package than `root`. */
function foreignNames(records: readonly Described[], root: string): Set<string | undefined> {
  const paths = records.map(({ path }) => textOf(path).toLowerCase().split(/[/#]+/));
  return new Set(
    paths.filter((path) => !path.includes(root.toLowerCase())).map((path) => path.at(-1)),
  );
}

export function readDescription(json: unknown): { name: string; files: SourceFile[] } | undefined {
  const decl = isRecord(json) && isRecord(json.decl) ? json.decl : {};
  const name = textOf(decl.name);
  if ((decl.kind !== 'package' && decl.kind !== 'module') || !isFileName(name)) return undefined;
  const modules = modulesOf(decl, decl.kind === 'module' ? [name] : []);
  const records = recordsIn(decl);
  const reading = records.find(({ convention }) => CONVENTIONS.get(textOf(convention)) === 'read');
  const dialect = records.some((record) => 'inout' in record)
    ? 'borrowed'
    : dialectNamed(textOf(reading?.convention));

  // The description has no imports. A name that the package declares once, and nothing traces elsewhere, is its own.
  const foreign = foreignNames(records, name);
  const homes = new Map<string, string[] | undefined>();
  for (const {
    path,
    decl: { aliases, traits, structs },
  } of modules) {
    for (const declared of [aliases, traits, structs]
      .flatMap(listOf)
      .map((type) => textOf(type.name))) {
      homes.set(
        declared,
        homes.has(declared) || foreign.has(declared.toLowerCase()) ? undefined : path,
      );
    }
  }

  const files = modules.map(({ path, decl: module }) => {
    const code = declarationsOf(module).join('\n');
    const heads = code.replace(/^ *"""[^]*?^ *"""$/gm, '');
    const own = new Set(listOf(module.functions).map((set) => textOf(set.name)));
    const imports = [...new Set(heads.match(/(?<![.\w])[A-Za-z]\w*/g))].flatMap((used) => {
      const home = homes.get(used);
      return home && home !== path && !own.has(used)
        ? [`${importLine([name, ...home.filter((part) => part !== '__init__')], [used])}\n`]
        : [];
    });
    return {
      path: `${path.join('/')}.mojo`,
      text: `${describedHeader(dialect)}${docstringOf(module)}${imports.join('')}\n${code}`,
    };
  });
  return {
    name,
    files: [...new Map(files.map((file) => [file.path, file])).values()].sort((a, b) =>
      compareText(a.path, b.path),
    ),
  };
}
