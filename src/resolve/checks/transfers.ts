/**
 * `use-after-transfer`: a variable is read after every path to that place has consumed it.
 *
 * The check follows a body in source order. What a block consumes is forgotten at its end, unless
 * all the branches of one choice agree. A mention of a variable that is not certainly a read, such
 * as the target of an assignment, is taken to give it a new value.
 */
import type { Problem } from '../../model/diagnostic.ts';
import type {
  Call,
  Declaration,
  Expression,
  Item,
  Name,
  Scope as Block,
} from '../../model/syntax.ts';
import { effectsOfCall } from '../core/effects.ts';
import { typeOf } from '../core/evaluate.ts';
import { hierarchyOf } from '../core/members.ts';
import { childrenOf, descendantsOf, unmarked } from '../core/tree.ts';
import { topCandidates } from '../graph/candidates.ts';
import { type Entity, isCallable, rulesOf, type Scope } from '../graph/entity.ts';
import type { CallResolution } from '../graph/values.ts';
import { isListed, isUnevaluated } from './built-in.ts';
import type { Body } from './check.ts';
import { isTypeKnownInFull } from './known-in-full.ts';
import { elisionsIn } from './outlines.ts';
import { hasSyntaxError } from './sources.ts';

/** A variable's loss of its value. */
interface Transfer {
  variable: Entity;
  /** The use that consumed it. */
  use: Name;
}

export function checkTransfers({ items, scope }: Body): Problem[] {
  const { file } = scope;
  if (!rulesOf(file).checks?.transfers || hasSyntaxError(file)) return [];
  const flow = new TransferFlow(scope);
  flow.statements(items);
  return flow.problems;
}

class TransferFlow {
  readonly problems: Problem[] = [];
  readonly #scope: Scope;
  /** The variables that are consumed on every path to this place, by name. */
  readonly #consumed = new Map<string, Transfer>();
  /** The transfers in the innermost block so far. */
  #inBlock: Transfer[] = [];

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** Follows statements. Returns false if their end is not reached. */
  statements(items: readonly Item[]): boolean {
    // For each branch of the current choice whose end is reached, what it consumes.
    let branches: Transfer[][] | undefined;
    for (const item of items) {
      if (item.node !== 'scope') {
        this.#visit(item);
        if (item.node === 'opaque' && item.exit) return false;
        continue;
      }

      if (item.branch === 'if') branches = [];
      else if (!item.branch) branches = undefined;
      const transfers = this.#block(item);
      if (transfers) branches?.push(transfers);
      if (item.branch !== 'else' || !branches) continue;
      if (branches.length === 0) return false;
      for (const transfer of commonTransfers(branches)) this.#record(transfer);
      branches = undefined;
    }
    return true;
  }

  /** Returns what a block leaves consumed, or undefined if its end is not reached. */
  #block({ items, compileTime }: Block): Transfer[] | undefined {
    if (compileTime) return [];
    return this.#conditionally(() => this.statements(items));
  }

  #conditionally(follow: () => boolean): Transfer[] | undefined {
    const outer = this.#inBlock;
    this.#inBlock = [];
    const isEndReached = follow();
    const transfers = this.#inBlock.filter((each) => this.#consumed.get(each.use.name) === each);
    for (const { use } of transfers) this.#consumed.delete(use.name);
    this.#inBlock = outer;
    return isEndReached ? transfers : undefined;
  }

  #record(transfer: Transfer): void {
    this.#consumed.set(transfer.use.name, transfer);
    this.#inBlock.push(transfer);
  }

  /** Follows a node whose value may or may not be read. */
  #visit(item: Item): void {
    switch (item.node) {
      case 'name':
        this.#consumed.delete(item.name);
        return;
      case 'declaration':
        return this.#declaration(item);
      case 'scope':
        this.#block(item);
        return;
      case 'call':
        return this.#call(item);
      case 'operation':
        for (const operand of item.operands) this.#read(operand);
        return;
      case 'element':
        return this.#read(item.collection);
      case 'opaque':
      case 'literal':
        return this.#parts(item.parts ?? [], item.node === 'opaque' && item.exit !== undefined);
      default:
        for (const child of childrenOf(item)) this.#visit(child);
    }
  }

  /** Any part of an unknown construct may be skipped, as the right operand of `and` is. */
  #parts(parts: readonly Item[], areRead: boolean): void {
    for (const part of parts) {
      this.#conditionally(() => {
        if (areRead) this.#read(part);
        else this.#visit(part);
        return true;
      });
    }
  }

  #declaration(declaration: Declaration): void {
    const { kind, name, value } = declaration;
    if (kind !== 'variable') return this.#forgetAllIn(declaration);
    if (value) this.#read(value);
    if (value?.node === 'marked' && value.mark === 'consume') this.#consume(value);
    this.#consumed.delete(name);
  }

  #forgetAllIn(item: Item): void {
    if (this.#consumed.size === 0) return;
    for (const node of descendantsOf([item])) {
      if (node.node === 'name' || node.node === 'declaration') this.#consumed.delete(node.name);
    }
  }

  #call(call: Call): void {
    if (isUnevaluated(call, this.#scope.file)) return;
    const resolution = this.#scope.file.calls.get(call);
    if (!resolution?.viable.length) return this.#parts(childrenOf(call), false);

    const passed = [receiverOf(call, resolution), ...call.arguments.map(({ value }) => value)];
    for (const [index, value] of passed.entries()) {
      if (value && mayInitialize(resolution, index - 1)) this.#visit(value);
      else if (value) this.#read(value);
    }
    if (!passed[0]) this.#visit(call.callee);

    for (const { effect, span } of effectsOfCall(call, resolution, this.#scope, false)) {
      const value = passed.find((each) => each?.span.end === span.end);
      if (effect === 'consume' && value) this.#consume(value);
    }
  }

  /** Follows an expression whose value is needed. */
  #read(item: Item): void {
    if (item.node === 'marked') return this.#read(item.operand);
    const isField = topCandidates(this.#lookup(item))[0]?.kind === 'field';
    if (item.node === 'member' && item.base && isField) return this.#read(item.base);
    if (item.node !== 'name') return this.#visit(item);

    const transfer = this.#consumed.get(item.name);
    if (transfer && transfer.variable === this.#variableOf(item)) this.#report(item, transfer);
  }

  #lookup(item: Item) {
    const isName = item.node === 'name' || item.node === 'member';
    return isName ? this.#scope.file.lookups.get(item) : undefined;
  }

  #variableOf(use: Name): Entity | undefined {
    const [entity] = topCandidates(this.#lookup(use));
    return entity?.kind === 'variable' && entity.scope.file === this.#scope.file
      ? entity
      : undefined;
  }

  #consume(value: Expression): void {
    const use = unmarked(value);
    const variable = use.node === 'name' ? this.#variableOf(use) : undefined;
    if (use.node !== 'name' || !variable || this.#consumed.has(use.name)) return;
    this.#record({ variable, use });
  }

  #report({ name, span }: Name, { use }: Transfer): void {
    const { file } = this.#scope;
    // Code that is left out may assign the variable.
    const isInterrupted = elisionsIn(file).some((at) => use.span.end < at && at < span.start);
    if (isInterrupted || maySurviveTransfer(use, this.#scope)) return;
    const message =
      `\`${name}\` has no value here, because it was transferred before. ` +
      'Transfer a copy there, or assign it again.';
    this.problems.push({ code: 'use-after-transfer', span, message });
  }
}

function commonTransfers([first = [], ...others]: readonly Transfer[][]): Transfer[] {
  const variables = others.map((branch) => new Set(branch.map(({ variable }) => variable)));
  return first.filter(({ variable }) => variables.every((each) => each.has(variable)));
}

/** Returns the value that a call passes as its receiver, if every overload takes one. */
function receiverOf(
  { callee }: Call,
  { form, found, viable }: CallResolution,
): Expression | undefined {
  if (form === 'operator') return callee;
  const areMethods = viable.every(
    ({ entity }) => isCallable(entity) && entity.declaration.parameters?.[0]?.receiver,
  );
  const method = callee.node === 'call' ? callee.callee : callee;
  return found.onValue && areMethods && method.node === 'member' ? method.base : undefined;
}

/** Whether an overload may give a value to the argument at this index, or at -1 to the receiver. */
function mayInitialize({ viable }: CallResolution, index: number): boolean {
  return viable.some(({ entity, parameters }) => {
    const parameter = index < 0 ? entity.declaration.parameters?.[0] : parameters[index];
    return !parameter || parameter.effect === 'initialize';
  });
}

function maySurviveTransfer(use: Name, scope: Scope): boolean {
  const { exempt } = rulesOf(scope.file).checks?.transfers ?? {};
  if (!exempt) return false;
  const type = typeOf(use, scope);
  if (!type || !isTypeKnownInFull(type, { name: '', span: use.span, scope })) return true;
  const marks = hierarchyOf(type.entity, scope.file)
    .flat()
    .flatMap(({ name, declaration }) => [name, ...(declaration.attributes ?? [])]);
  return marks.some((mark) => isListed(mark, exempt));
}
