/** Visits every name, call and import of some code in order, binding locals on the way. */
import type {
  Call,
  Declaration,
  Expression,
  Extension,
  Import,
  Item,
  Member,
  Name,
  Operation,
} from '../../model/syntax.ts';
import { expect, type Invocation, invocationOf } from './calls.ts';
import { createEntity, createExtension, headOf, insideOf, membersOf } from './declarations.ts';
import { adapterOf, type Entity, isCallable, type Scope } from './entity.ts';
import { denote, evaluate, typeNamed } from './evaluate.ts';
import { addImport, noImports } from './imports.ts';

/** What surrounds a piece of code. */
export interface Place {
  scope: Scope;
  /** The innermost function whose body holds it. */
  within?: Entity;
  /** It runs in the compiler, or is quoted. */
  compileTime?: boolean;
  /** It is an argument that is taken as syntax. */
  quoted?: boolean;
  /** The outermost block of its function, where implicit variables live. */
  outermost?: Scope;
}

export interface Visitor {
  /** `call` is the one whose callee it is. */
  name(use: Name | Member, place: Place, call?: { node: Call; invocation: Invocation }): void;
  /** `marked`: a sign of mutation stands before the expression that starts with it. */
  call?(call: Call, invocation: Invocation, place: Place, marked: boolean): void;
  operation?(operation: Operation, place: Place, marked: boolean): void;
  import?(statement: Import, place: Place): void;
  declaration?(entity: Entity): void;
}

function block(parent: Scope): Scope {
  return { file: parent.file, parent, table: new Map() };
}

/** Walks a whole file. */
export function walkFile(scope: Scope, visitor: Visitor): void {
  const outermost = block(scope);
  walkItems(scope.file.parsed.items, { scope: outermost, outermost }, visitor);
}

function walkItems(
  items: readonly Item[],
  place: Place,
  visitor: Visitor,
  locals: Scope = place.scope,
): void {
  for (const item of items) {
    if (item.node === 'declaration') walkDeclaration(item, place, visitor, locals);
    else if (item.node === 'extension') walkExtension(item, place, visitor);
    else if (item.node === 'import') {
      const { file } = locals;
      const isLocal = locals.table && (place.within || locals !== place.outermost);
      if (isLocal) addImport((locals.imports ??= noImports()), item, file);
      visitor.import?.(item, place);
    } else if (item.node === 'scope') {
      for (const opened of item.opens ?? []) walkExpression(opened, place, visitor);
      const opening = item.opens
        ? { file: place.scope.file, parent: place.scope, opens: item.opens }
        : place.scope;
      const scope = item.transparent ? opening : block(opening);
      const compileTime = place.compileTime || item.compileTime;
      walkItems(
        item.items,
        { ...place, scope, compileTime },
        visitor,
        item.transparent ? locals : scope,
      );
    } else if (item.node !== 'include') walkExpression(item, place, visitor);
  }
}

/** Items inside an expression have a block of their own, if they declare anything. */
function walkParts(parts: readonly Item[], place: Place, visitor: Visitor): void {
  const declares = parts.some(({ node }) => node === 'declaration');
  walkItems(parts, declares ? { ...place, scope: block(place.scope) } : place, visitor);
}

function isBoundInFunction(name: string, place: Place): boolean {
  for (let scope: Scope | undefined = place.scope; scope; scope = scope.parent) {
    if (scope.table?.has(name)) return true;
    if (scope.headOf) return false;
  }
  return place.scope.file.module.table.get(name)?.some(({ kind }) => kind === 'variable') === true;
}

function bind(entity: Entity, scope: Scope): void {
  const table = (scope.table ??= new Map<string, Entity[]>());
  const earlier = table.get(entity.name);
  const overloads = earlier?.[0] && isCallable(entity) && isCallable(earlier[0]) ? earlier : [];
  table.set(entity.name, [...overloads, entity]);
}

function walkDeclaration(
  declaration: Declaration,
  place: Place,
  visitor: Visitor,
  locals: Scope,
): void {
  const { name, nameSpan, implicit, kind } = declaration;
  const hoisted = place.scope.file.entities.get(declaration);
  const entity = hoisted ?? createEntity(declaration, place.scope);
  const isUse = !hoisted && implicit === true && isBoundInFunction(name, place);
  const seesItself = kind !== 'variable' && kind !== 'alias';
  if (isUse) visitor.name({ node: 'name', name, span: nameSpan }, place);
  if (!hoisted && seesItself) bind(entity, locals);
  walkEntity(entity, place, visitor);
  if (!hoisted && !seesItself && !isUse) {
    bind(entity, implicit ? (place.outermost ?? locals) : locals);
  }
}

function walkExtension(extension: Extension, place: Place, visitor: Visitor): void {
  const entity =
    place.scope.file.entities.get(extension) ?? createExtension(extension, place.scope);
  walkExpression(extension.subject, { ...place, scope: headOf(entity) }, visitor);
  walkEntity(entity, place, visitor);
}

function walkEntity(entity: Entity, outer: Place, visitor: Visitor): void {
  const { members, body, compileTimeOnly, synthetic } = entity.declaration;
  if (synthetic) return;
  const compileTime = outer.compileTime || compileTimeOnly || entity.kind === 'macro';
  const isStatement = entity.kind === 'variable' && headOf(entity) === entity.scope;
  const place = { ...outer, compileTime, scope: isStatement ? outer.scope : headOf(entity) };
  visitor.declaration?.(entity);
  walkHead(entity, place, visitor);
  if (members) {
    membersOf(entity);
    walkItems(members, { ...place, scope: insideOf(entity) }, visitor);
  }
  if (body) {
    const scope = block(place.scope);
    walkItems(body, { ...place, scope, outermost: scope, within: entity }, visitor);
  }
}

/** Walks a declaration apart from its members and body. `place.scope` holds its parameters. */
export function walkHead({ declaration, extension }: Entity, place: Place, visitor: Visitor): void {
  const {
    typeParameters = [],
    parameters = [],
    conformances = [],
    constraints,
    type,
    value,
  } = declaration;
  const { scope } = place;
  for (const parameter of [...typeParameters, ...parameters]) {
    if (parameter.type) walkExpression(parameter.type, place, visitor);
    if (!parameter.default) continue;
    expect(parameter.default, () => typeNamed(parameter.type, scope), scope);
    walkExpression(parameter.default, place, visitor);
  }
  for (const conformance of conformances) walkExpression(conformance, place, visitor);
  const extended = extension && scope.headOf ? insideOf(scope.headOf) : scope;
  if (constraints) walkParts(constraints, { ...place, scope: extended }, visitor);
  if (type) walkExpression(type, place, visitor);
  if (!value) return;
  expect(value, () => typeNamed(type, scope), scope);
  walkExpression(value, place, visitor);
  // Known now, a long chain of variables never has to be followed in one go.
  if (declaration.kind === 'variable') evaluate(value, scope);
}

type Callee = Parameters<Visitor['name']>[2];

function walkExpression(
  expression: Expression,
  place: Place,
  visitor: Visitor,
  marked = false,
  callee?: Callee,
): void {
  switch (expression.node) {
    case 'member':
      if (expression.base) walkExpression(expression.base, place, visitor, marked);
      return visitor.name(expression, place, callee);
    case 'name':
      // What a name means is settled before later locals can hide it.
      denote(expression, place.scope);
      if (expression.name !== adapterOf(place.scope.file).rules.selfType) {
        visitor.name(expression, place, callee);
      }
      return;
    case 'call':
      return walkCall(expression, place, visitor, marked, callee);
    case 'operation':
      expression.operands.forEach((operand, index) =>
        walkExpression(operand, place, visitor, marked && index === 0),
      );
      return visitor.operation?.(expression, place, marked);
    case 'marked':
      return walkExpression(
        expression.operand,
        place,
        visitor,
        expression.mark === 'mutate',
        callee,
      );
    case 'element':
      return walkExpression(expression.collection, place, visitor);
    case 'literal':
      return walkParts(expression.parts ?? [], place, visitor);
    case 'opaque':
      if (expression.parts[0]) {
        expect(expression.parts[0], () => typeNamed(expression.type, place.scope), place.scope);
      }
      return walkParts(expression.parts, place, visitor);
  }
}

function walkCall(
  call: Call,
  place: Place,
  visitor: Visitor,
  marked: boolean,
  outer?: Callee,
): void {
  const invocation = invocationOf(call, place.scope);
  const named = invocation?.form === 'named' ? { node: call, invocation } : undefined;
  walkExpression(call.callee, place, visitor, marked, invocation ? named : outer);
  const candidates = invocation?.fits.length
    ? invocation.fits.map(({ entity }) => entity)
    : invocation?.found.tiers[0];
  const takesSyntax = candidates?.some(({ declaration }) => declaration.takesSyntax);
  const inner = takesSyntax ? { ...place, quoted: true } : place;
  for (const { value } of call.arguments) walkExpression(value, inner, visitor);
  if (invocation && !takesSyntax) visitor.call?.(call, invocation, place, marked);
}
