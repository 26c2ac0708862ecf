/**
 * Walks a syntax tree in source order, and calls a visitor for each name, call, operator, import
 * and declaration. The walk also creates the block scopes and binds locals as it meets them, so a
 * scope holds only what is declared above the node that is being visited.
 */
import type { Span } from '../../model/source.ts';
import type {
  Call,
  Declaration,
  Expression,
  Extension,
  Import,
  Item,
  Member,
  Name,
  Opaque,
  Operation,
  Scope as BlockNode,
} from '../../model/syntax.ts';
import { topCandidates } from '../graph/candidates.ts';
import {
  createEntity,
  createExtension,
  memberScopeOf,
  membersOf,
  signatureScopeOf,
} from '../graph/declarations.ts';
import { type Entity, type File, isCallable, rulesOf, type Scope } from '../graph/entity.ts';
import { addImport, createImportTable } from '../graph/imports.ts';
import type { CallResolution } from '../graph/values.ts';
import { expectType, resolveCall } from './calls.ts';
import { evaluate, evaluateType, resolveName } from './evaluate.ts';

/** What encloses the node that is being visited. */
export interface WalkContext {
  /** The scope in which its names are looked up. */
  scope: Scope;
  /** The innermost function whose body contains it. */
  enclosingFunction?: Entity;
  /** The outermost block of that function or of the file, where implicit variables are bound. */
  functionScope?: Scope;
  /** Whether it runs in the compiler, as the body of a macro does. */
  compileTime?: boolean;
  /** Whether it is in an argument that the callee takes as syntax, and may never evaluate. */
  quoted?: boolean;
  /** Whether it is in an argument of an unknown callee, which may be a macro. */
  mayBeQuoted?: boolean;
  /** The innermost block around it that cannot use the function's other locals. */
  closedBlock?: Span;
}

export interface ResolvedCall {
  node: Call;
  resolution: CallResolution;
}

/**
 * A node is visited after its children, and a declaration before them. `afterSigil` says that a
 * mutation sigil precedes an expression that starts with the node, as in `&a.b().c`.
 */
export interface Visitor {
  /** `call` is given if the name is the callee of a call of the form `named`. */
  name(use: Name | Member, context: WalkContext, call?: ResolvedCall): void;
  /** Not called if the callee is unknown, or takes its arguments as syntax. */
  call?(call: ResolvedCall, context: WalkContext, afterSigil: boolean): void;
  /** Called in place of `call` for generic arguments, and if the callee has no known overloads. */
  brackets?(node: Call, context: WalkContext): void;
  operation?(operation: Operation, context: WalkContext, afterSigil: boolean): void;
  import?(statement: Import, context: WalkContext): void;
  declaration?(entity: Entity): void;
}

export function walkFile(file: File, visitor: Visitor): void {
  const scope = createBlockScope(file.scope);
  walkItems(file.parsed.items, { scope, functionScope: scope }, visitor);
}

function createBlockScope(parent: Scope): Scope {
  return { file: parent.file, parent, table: new Map() };
}

/** `locals` receives the declarations. It differs from `context.scope` in a transparent block. */
function walkItems(
  items: readonly Item[],
  context: WalkContext,
  visitor: Visitor,
  locals: Scope = context.scope,
): void {
  for (const item of items) {
    switch (item.node) {
      case 'declaration':
        walkDeclaration(item, context, visitor, locals);
        break;
      case 'extension':
        walkExtension(item, context, visitor);
        break;
      case 'import':
        bindLocalImport(item, context, locals);
        visitor.import?.(item, context);
        break;
      case 'scope':
        walkBlock(item, context, visitor, locals);
        break;
      case 'include':
        break;
      default:
        walkExpression(item, context, visitor);
    }
  }
}

function walkBlock(block: BlockNode, context: WalkContext, visitor: Visitor, locals: Scope): void {
  const { opens, transparent } = block;
  for (const namespace of opens ?? []) walkExpression(namespace, context, visitor);

  let { scope } = context;
  if (opens) scope = { file: scope.file, parent: scope, opens };
  if (!transparent) scope = createBlockScope(scope);
  const compileTime = context.compileTime || block.compileTime;
  const closedBlock = block.capturesNothing ? block.span : context.closedBlock;
  const inner = { ...context, scope, compileTime, closedBlock };
  walkItems(block.items, inner, visitor, transparent ? locals : scope);
}

/** Walks the items inside an expression. They get a block scope if they declare anything. */
function walkParts(parts: readonly Item[], context: WalkContext, visitor: Visitor): void {
  const declares = parts.some(({ node }) => node === 'declaration');
  const inner = declares ? { ...context, scope: createBlockScope(context.scope) } : context;
  walkItems(parts, inner, visitor);
}

/** Binds an import inside a block. Those at the top level are in the file's table already. */
function bindLocalImport(statement: Import, context: WalkContext, locals: Scope): void {
  const isTopLevel = !context.enclosingFunction && locals === context.functionScope;
  if (isTopLevel || !locals.table) return;
  locals.imports ??= createImportTable();
  addImport(locals.imports, statement, locals.file);
}

/** Binds a local. It shadows an earlier one of its name, unless the two are overloads. */
function bindLocal(entity: Entity, scope: Scope): void {
  scope.table ??= new Map();
  const earlier = scope.table.get(entity.name) ?? [];
  const isOverload = earlier[0] && isCallable(entity) && isCallable(earlier[0]);
  scope.table.set(entity.name, isOverload ? [...earlier, entity] : [entity]);
}

/** Whether the enclosing function binds a name. Outside of one, the module's variables count. */
function isBoundInFunction(name: string, start: Scope): boolean {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    if (scope.table?.has(name)) return true;
    if (scope.signatureOf) return false;
  }
  const topLevel = start.file.module.table.get(name) ?? [];
  return topLevel.some(({ kind }) => kind === 'variable');
}

function walkDeclaration(
  declaration: Declaration,
  context: WalkContext,
  visitor: Visitor,
  locals: Scope,
): void {
  // Top-level declarations and members were bound before the walk.
  const hoisted = context.scope.file.entities.get(declaration);
  if (hoisted) return walkEntity(hoisted, context, visitor);

  const { name, nameSpan, implicit, kind } = declaration;
  const entity = createEntity(declaration, context.scope);
  const isReassignment = implicit && isBoundInFunction(name, context.scope);
  if (isReassignment) visitor.name({ node: 'name', name, span: nameSpan }, context);

  // A function or a type can refer to itself. A variable is not in scope in its own initializer.
  const isRecursive = kind !== 'variable' && kind !== 'alias';
  if (isRecursive) bindLocal(entity, locals);
  walkEntity(entity, context, visitor);
  if (isRecursive || isReassignment) return;
  bindLocal(entity, implicit ? (context.functionScope ?? locals) : locals);
}

function walkExtension(extension: Extension, context: WalkContext, visitor: Visitor): void {
  const { scope } = context;
  const entity = scope.file.entities.get(extension) ?? createExtension(extension, scope);
  walkExpression(extension.subject, { ...context, scope: signatureScopeOf(entity) }, visitor);
  walkEntity(entity, context, visitor);
}

function walkEntity(entity: Entity, outer: WalkContext, visitor: Visitor): void {
  const { members, body, compileTimeOnly, synthetic } = entity.declaration;
  if (synthetic) return;

  // The initializer of a top-level variable sees the scopes of the walk, as a statement does.
  const signatureScope = signatureScopeOf(entity);
  const isPlainVariable = entity.kind === 'variable' && signatureScope === entity.scope;
  const context = {
    ...outer,
    compileTime: outer.compileTime || compileTimeOnly || entity.kind === 'macro',
    scope: isPlainVariable ? outer.scope : signatureScope,
  };
  visitor.declaration?.(entity);
  walkSignature(entity, context, visitor);

  if (members) {
    // Listing the members declares them, so that the walk does not take them for locals.
    membersOf(entity);
    walkItems(members, { ...context, scope: memberScopeOf(entity) }, visitor);
  }
  if (body) {
    const scope = createBlockScope(context.scope);
    const inBody = { ...context, scope, functionScope: scope, enclosingFunction: entity };
    walkItems(body, inBody, visitor);
  }
}

/** Walks a declaration without its members and body. `context.scope` must hold its parameters. */
export function walkSignature(entity: Entity, context: WalkContext, visitor: Visitor): void {
  const { declaration, extension } = entity;
  const { typeParameters = [], parameters = [], conformances = [], constraints } = declaration;
  const { scope } = context;

  for (const parameter of [...typeParameters, ...parameters]) {
    walkTypedValue(parameter.type, parameter.default, context, visitor);
  }
  for (const conformance of conformances) walkExpression(conformance, context, visitor);
  if (constraints) {
    // The constraints of an extension can name the members and parameters of the extended type.
    const inner = extension && scope.signatureOf ? memberScopeOf(scope.signatureOf) : scope;
    walkParts(constraints, { ...context, scope: inner }, visitor);
  }
  walkTypedValue(declaration.type, declaration.value, context, visitor);

  // Evaluating each variable in turn keeps a long chain of them from hitting the depth limit.
  if (declaration.kind === 'variable' && declaration.value) evaluate(declaration.value, scope);
}

/** Walks a type annotation, and then the initial or default value that should have that type. */
function walkTypedValue(
  type: Expression | undefined,
  value: Expression | undefined,
  context: WalkContext,
  visitor: Visitor,
): void {
  if (type) walkExpression(type, context, visitor);
  if (!value) return;
  expectType(value, () => evaluateType(type, context.scope), context.scope);
  walkExpression(value, context, visitor);
}

/** `call` is given if the expression is the callee of that call. */
function walkExpression(
  expression: Expression,
  context: WalkContext,
  visitor: Visitor,
  afterSigil = false,
  call?: ResolvedCall,
): void {
  switch (expression.node) {
    case 'name':
      // The result is memoized now, before a later local can shadow the name.
      resolveName(expression, context.scope);
      if (expression.name === rulesOf(context.scope.file).selfType) return;
      return visitor.name(expression, context, call);
    case 'member':
      if (expression.base) walkExpression(expression.base, context, visitor, afterSigil);
      return visitor.name(expression, context, call);
    case 'call':
      return walkCall(expression, context, visitor, afterSigil, call);
    case 'operation':
      for (const [index, operand] of expression.operands.entries()) {
        walkExpression(operand, context, visitor, afterSigil && index === 0);
      }
      return visitor.operation?.(expression, context, afterSigil);
    case 'marked':
      return walkExpression(
        expression.operand,
        context,
        visitor,
        expression.mark === 'mutate',
        call,
      );
    case 'element':
      return walkExpression(expression.collection, context, visitor);
    case 'literal':
      return walkParts(expression.parts ?? [], context, visitor);
    case 'opaque':
      return walkOpaque(expression, context, visitor);
  }
}

function walkOpaque({ parts, type }: Opaque, context: WalkContext, visitor: Visitor): void {
  const [first] = parts;
  if (first) expectType(first, () => evaluateType(type, context.scope), context.scope);
  walkParts(parts, context, visitor);
}

function walkCall(
  node: Call,
  context: WalkContext,
  visitor: Visitor,
  afterSigil: boolean,
  outerCall?: ResolvedCall,
): void {
  const resolution = resolveCall(node, context.scope);
  if (!resolution) {
    // In `parse[Int](text)` these brackets call nothing, and `parse` is the outer call's callee.
    walkExpression(node.callee, context, visitor, afterSigil, outerCall);
    const inner = rulesOf(context.scope.file).checks?.macros
      ? { ...context, mayBeQuoted: true }
      : context;
    for (const { value } of node.arguments) walkExpression(value, inner, visitor);
    return visitor.brackets?.(node, context);
  }

  const call = { node, resolution };
  const namedCall = resolution.form === 'named' ? call : undefined;
  walkExpression(node.callee, context, visitor, afterSigil, namedCall);

  const quoted = takesSyntax(resolution);
  const inArguments = quoted ? { ...context, quoted } : context;
  for (const { value } of node.arguments) walkExpression(value, inArguments, visitor);
  if (!quoted) visitor.call?.(call, context, afterSigil);
}

export function takesSyntax({ viable, found }: CallResolution): boolean {
  const overloads = viable.length > 0 ? viable.map(({ entity }) => entity) : topCandidates(found);
  return overloads.some(({ declaration }) => declaration.takesSyntax);
}
