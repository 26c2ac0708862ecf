/** Turns one entity into its catalog symbol. */
import { type MappedText, spanFromOrigin } from '../../model/mapped-text.ts';
import { once } from '../../model/once.ts';
import { lineAt, lineStarts, type Span } from '../../model/source.ts';
import type { CatalogSymbol, SymbolId, SymbolParameter } from '../../model/symbol.ts';
import { type Declaration, extentOf, type Parameter } from '../../model/syntax.ts';
import { resolveName } from '../core/evaluate.ts';
import { symbolsOf } from '../core/target.ts';
import { type Visitor, walkSignature } from '../core/walk.ts';
import { topCandidates } from '../graph/candidates.ts';
import { isCompileTimeOnly } from '../graph/compile-time.ts';
import { signatureScopeOf } from '../graph/declarations.ts';
import { type Entity, type File, graphOf } from '../graph/entity.ts';
import { mainFileOf } from '../graph/modules.ts';

/** Where a symbol is listed, and how it is imported. */
export type Placement = Pick<
  CatalogSymbol,
  'path' | 'aliases' | 'parent' | 'importLine' | 'prelude'
>;

type SignatureLink = CatalogSymbol['signatureLinks'][number];

const lineStartsByFile = new WeakMap<File, number[]>();

/**
 * Leaves `conformances` and `module` for later, and `signatureLinks` must not be read yet either:
 * all three need the ids of other symbols.
 */
export function describe(entity: Entity, identity: Placement & { id: SymbolId }): CatalogSymbol {
  const { kind, name, declaration, module, owner } = entity;
  const { signature, typeParameters = [], parameters = [], attributes = [] } = declaration;
  const file = module ? mainFileOf(module) : entity.scope.file;
  const moduleForm = module && file.parsed.modules?.[0];
  const nameSpan = moduleForm?.span ?? declaration.nameSpan;
  const doc = module ? file.parsed.doc : declaration.doc;
  const signatureLinks = once(() => signatureLinksOf(entity));

  return {
    ...identity,
    language: graphOf(file).adapter.id,
    library: file.module.library.key,
    kind,
    name,
    signature: signature?.text ?? (module ? `${kind} ${module.path.join('.')}` : name),
    summary: doc?.summary ?? '',
    source: { file: file.path, line: lineOf(file, nameSpan.start) },
    parameters: parameters.map((parameter) => describeParameter(parameter, signature)),
    typeParameters: typeParameters.map((parameter) => describeParameter(parameter, signature)),
    // These cost more than all the other fields, and `langtour api` never reads them.
    get signatureLinks() {
      return signatureLinks();
    },
    conformances: [],
    doc,
    attributes,
    deprecated: declaration.deprecated,
    badges: badgesOf(entity),
    extension: owner?.extension?.signature?.text,
    generated: synthesizedMemberNames(declaration),
    static: declaration.static,
    requirement: declaration.requirement,
    compileTimeOnly: moduleForm?.compileTimeOnly ?? (isCompileTimeOnly(entity) || undefined),
  };
}

function lineOf(file: File, offset: number): number {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = lineStarts(file.text);
    lineStartsByFile.set(file, starts);
  }
  return lineAt(starts, offset);
}

function describeParameter(parameter: Parameter, signature?: MappedText): SymbolParameter {
  const { name, label, convention, effect, receiver, span, type, variadic } = parameter;
  const inSignature = (inFile: Span | undefined): Span | undefined =>
    signature && inFile && spanFromOrigin(signature, inFile);
  const isOptional = parameter.default !== undefined || variadic !== undefined;
  return {
    name,
    label: label?.name,
    convention,
    effect,
    receiver,
    optional: isOptional || undefined,
    span: inSignature(span),
    typeSpan: inSignature(type && extentOf(type)),
  };
}

/** Returns a declaration's own badges, and then that of its file, such as a platform. */
export function badgesOf({ declaration, scope: { file } }: Entity): string[] {
  const byPath = file.module.layout?.badges;
  const fileBadge = byPath && Object.hasOwn(byPath, file.path) ? byPath[file.path] : undefined;
  const own = declaration.badges ?? [];
  return fileBadge ? [...own, fileBadge] : [...own];
}

function synthesizedMemberNames({ members = [] }: Declaration): string[] | undefined {
  const names = members.flatMap((item) =>
    item.node === 'declaration' && item.synthetic ? item.name : [],
  );
  return names.length > 0 ? [...new Set(names)] : undefined;
}

/** Links the names in a signature. The spans point into the signature's text, not the file's. */
function signatureLinksOf(entity: Entity): SignatureLink[] {
  const { signature } = entity.declaration;
  if (!signature) return [];

  const linksByStart = new Map<number, SignatureLink>();
  const visitor: Visitor = {
    name(use, { scope }) {
      const span = spanFromOrigin(signature, use.span);
      if (!span) return;
      const [symbol] = symbolsOf(topCandidates(resolveName(use, scope)));
      if (symbol) linksByStart.set(span.start, { span, symbol: symbol.id });
    },
  };
  walkSignature(entity, { scope: signatureScopeOf(entity) }, visitor);
  return [...linksByStart.values()].sort((a, b) => a.span.start - b.span.start);
}
