/** What the reference says of one declaration or module. */
import { type MappedText, spanFromOrigin } from '../../model/mapped-text.ts';
import { once } from '../../model/once.ts';
import { lineAt, lineStarts, type Span } from '../../model/source.ts';
import type {
  CatalogSymbol,
  Conformance,
  ModuleDetails,
  SymbolParameter,
} from '../../model/symbol.ts';
import { type Declaration, type Expression, extentOf, type Parameter } from '../../model/syntax.ts';
import { isCompileTimeOnly } from '../core/compile-time.ts';
import { headOf } from '../core/declarations.ts';
import { adapterOf, type Entity, type File, type Module } from '../core/entity.ts';
import { denote } from '../core/evaluate.ts';
import { importedModule } from '../core/imports.ts';
import { libraryExtensionsOf } from '../core/members.ts';
import { symbolsOf } from '../core/target.ts';
import { walkHead } from '../core/walk.ts';
import { isFacade, type ReExport } from './re-exports.ts';

export type Identity = Pick<
  CatalogSymbol,
  'id' | 'path' | 'aliases' | 'parent' | 'importLine' | 'prelude'
>;

const lines = new WeakMap<File, number[]>();

function lineOf(file: File, offset: number): number {
  const starts = lines.get(file) ?? lineStarts(file.text);
  lines.set(file, starts);
  return lineAt(starts, offset);
}

function describeParameter(
  parameter: Parameter,
  signature: MappedText | undefined,
): SymbolParameter {
  const { name, label, convention, effect, receiver, span, type, variadic } = parameter;
  const inSignature = (origin: Span | undefined): Span | undefined =>
    signature && origin && spanFromOrigin(signature, origin);
  const optional = parameter.default !== undefined || variadic !== undefined || undefined;
  const typeSpan = inSignature(type && extentOf(type));
  return {
    name,
    label: label?.name,
    convention,
    effect,
    receiver,
    optional,
    span: inSignature(span),
    typeSpan,
  };
}

export function badgesOf({ declaration, scope: { file } }: Entity): string[] {
  const badges = file.module.layout?.badges;
  const ofFile = badges && Object.hasOwn(badges, file.path) ? badges[file.path] : undefined;
  return [...(declaration.badges ?? []), ...(ofFile ? [ofFile] : [])];
}

function generatedNames({ members = [] }: Declaration): string[] | undefined {
  const names = new Set(
    members.flatMap((item) => (item.node === 'declaration' && item.synthetic ? item.name : [])),
  );
  return names.size > 0 ? [...names] : undefined;
}

/** Conformances and module details are added, and signature links may be read, once all symbols have ids. */
export function describe(entity: Entity, identity: Identity): CatalogSymbol {
  const { kind, name, declaration, module, owner } = entity;
  const {
    signature,
    typeParameters = [],
    parameters = [],
    attributes = [],
    deprecated,
  } = declaration;
  const file = module
    ? (module.files.find(({ parsed }) => parsed.doc) ?? module.files[0] ?? entity.scope.file)
    : entity.scope.file;
  const form = module && file.parsed.modules?.[0];
  const doc = module ? file.parsed.doc : declaration.doc;
  const links = once(() => signatureLinksOf(entity));
  return {
    ...identity,
    language: adapterOf(file).id,
    library: file.module.library.key,
    kind,
    name,
    signature: signature?.text ?? (module ? `${kind} ${module.path.join('.')}` : name),
    summary: doc?.summary ?? '',
    source: { file: file.path, line: lineOf(file, (form?.span ?? declaration.nameSpan).start) },
    parameters: parameters.map((parameter) => describeParameter(parameter, signature)),
    typeParameters: typeParameters.map((parameter) => describeParameter(parameter, signature)),
    // `api` never asks for these, and they cost more than all the rest.
    get signatureLinks() {
      return links();
    },
    conformances: [],
    doc,
    attributes,
    deprecated,
    badges: badgesOf(entity),
    extension: owner?.extension?.signature?.text,
    generated: generatedNames(declaration),
    static: declaration.static,
    requirement: declaration.requirement,
    compileTimeOnly: form?.compileTimeOnly ?? (isCompileTimeOnly(entity) || undefined),
  };
}

function signatureLinksOf(entity: Entity): CatalogSymbol['signatureLinks'] {
  const { signature } = entity.declaration;
  const links = new Map<number, CatalogSymbol['signatureLinks'][number]>();
  if (!signature) return [];
  walkHead(
    entity,
    { scope: headOf(entity) },
    {
      name(use, { scope }) {
        const span = spanFromOrigin(signature, use.span);
        const [symbol] = span ? symbolsOf(denote(use, scope)?.tiers[0] ?? []) : [];
        if (span && symbol) links.set(span.start, { span, symbol: symbol.id });
      },
    },
  );
  return [...links.values()].sort((a, b) => a.span.start - b.span.start);
}

/** Those of a type's declaration and of its extensions. One to a trait that is known to be private is left out. */
export function conformancesOf(entity: Entity): Conformance[] {
  const all = new Map<string, Conformance>();
  const add = (written: Expression, holder: Entity): void => {
    if (written.node === 'operation') {
      return written.operands.forEach((operand) => add(operand, holder));
    }
    const named = denote(written.node === 'call' ? written.callee : written, headOf(holder))
      ?.tiers[0];
    const trait = symbolsOf(named ?? [])[0]?.id;
    const { start, end } = extentOf(written);
    const name = holder.scope.file.text.slice(start, end).replace(/\s+/g, ' ');
    if (trait || !named) all.set(trait ?? name, { name, trait });
  };
  for (const holder of [
    entity,
    ...libraryExtensionsOf(entity, entity.scope.file.module.library.world),
  ]) {
    for (const written of holder.declaration.conformances ?? []) add(written, holder);
  }
  return [...all.values()];
}

export function moduleDetailsOf(module: Module, reExports: readonly ReExport[]): ModuleDetails {
  const passes = module.library.world.adapter.rules.importsPassOn;
  const imports = new Map<string, boolean>();
  for (const { statement, file } of module.imports.statements) {
    const from = importedModule(statement, file);
    const listed = (statement.names ?? []).map(({ path }) =>
      from?.children.get(path[0]?.name ?? ''),
    );
    const isNamespace = statement.up !== undefined && statement.module.length === 0;
    for (const target of isNamespace ? listed.map((child) => child ?? from) : [from]) {
      const id = target === module ? undefined : target?.entity.symbol?.id;
      if (id) {
        imports.set(
          id,
          imports.get(id) === true || (passes && (isFacade(module) || statement.binds === 'all')),
        );
      }
    }
  }
  const reexports = new Map<string, ModuleDetails['reexports'][number]>();
  for (const {
    name,
    entity: { symbol },
  } of isFacade(module) ? reExports : []) {
    if (symbol && symbol.parent !== module.entity.symbol?.id) {
      reexports.set(`${name}\n${symbol.id}`, { name, symbol: symbol.id });
    }
  }
  return {
    files: module.files.map(({ path }) => path),
    imports: [...imports].map(([id, passedOn]) => ({ module: id, passedOn })),
    reexports: [...reexports.values()],
    facts: module.layout?.facts ?? [],
  };
}
