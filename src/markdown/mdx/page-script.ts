/**
 * Collects the parts of an MDX page that need its JavaScript to run: the author's components and
 * computed expressions. Each becomes a slot, which is a hole in the page's HTML and a function in a
 * small module that Astro compiles. Code with a name that is not available is reported and gets no
 * slot, so a missing package cannot fail the build.
 */
import type { Problem } from '../../model/diagnostic.ts';
import type { ImportFailure } from '../../model/import-failure.ts';
import type { Span } from '../../model/source.ts';
import { BUILT_IN_COMPONENTS } from '../components/built-in.ts';
import type { Component } from '../components/component.ts';
import { ICON_NOTE, noteAt } from '../dialects/notes.ts';
import { type HtmlAttributes, htmlName, isSafeUrl } from '../html/attributes.ts';
import type { RenderHooks } from '../html/hooks.ts';
import {
  type Attribute,
  attributeText,
  type Code,
  type Element,
  isComputed,
} from '../tree/nodes.ts';
import { type Bindings, isBound, withDependencies } from './bindings.ts';
import { builtInComponent, builtInName } from './component-names.ts';
import { unavailableComponent } from './fallback.ts';
import { parenthesize } from './javascript.ts';
import { COMPUTED_REQUIRE, missingName, NO_IMPORTS } from './missing-names.ts';
import { NAMED_SLOT, NamedSlots } from './named-slots.ts';
import { scriptModule } from './script-module.ts';

/** The globals that a page may use. Others, such as `{crypto}`, are more likely to be prose. */
const USABLE_GLOBAL = /^[A-Z]|^(?:undefined|process|parse|is|(?:en|de)codeURI)/;
const ONLY_CHILDREN = 'so only its children are shown';
const COMPONENT_NAME = /^[A-Z]/;

type Availability = { isAvailable: boolean; failure?: ImportFailure };

export class PageScript {
  readonly problems: Problem[] = [];
  /** For each slot, what to report if it fails when the page is rendered. */
  readonly slotProblems: Problem[] = [];
  readonly #bindings: Bindings;
  readonly #hooks: RenderHooks;
  /** For each slot, an expression that gives its `SlotValue`. */
  readonly #slots: Code[] = [];
  readonly #reportedNames = new Set<string>();
  readonly #availability = new Map<string, Availability>();
  /** The imported components that are not available, and that the script uses as JSX. */
  readonly #replacedTags = new Set<string>();
  readonly #namedSlots = new NamedSlots();

  constructor(bindings: Bindings, hooks: RenderHooks) {
    this.#bindings = bindings;
    this.#hooks = hooks;
  }

  /**
   * Returns the built-in component for an element. One of the author's own stays in the tree. For a
   * component that is not available, it reports that and returns a replacement.
   */
  componentFor(node: Element): Component {
    return this.#namedSlots.keepingName(node, this.#componentFor(node));
  }

  #componentFor(node: Element): Component {
    const builtIn = builtInComponent(node.name, this.#bindings);
    // A dialect's own `.Icon` has its note already.
    const isIcon = node.name !== '.Icon' && builtInName(node.name, this.#bindings) === 'Icon';
    if (isIcon) this.problems.push(noteAt(node.span, ICON_NOTE));
    if (builtIn) return builtIn;

    const variable = variableOf(node);
    const missing = isBound(this.#bindings, variable) ? this.#firstMissing([variable]) : node.name;
    if (missing === undefined) {
      const isImported = this.#bindings.imports.has(variable);
      return isImported ? this.#namedSlots.parent(node) : (expanded) => [expanded];
    }

    this.#reportMissing(missing, node.span, ONLY_CHILDREN);
    return BUILT_IN_COMPONENTS.get(node.name) ?? unavailableComponent;
  }

  /**
   * Returns whether every name that the code uses is available, and reports the first that is not.
   * If the code may be prose in braces, only a failed import is reported.
   */
  checkRunnable(code: Code, span: Span, mayBeProse = false): boolean {
    const replaceable = this.#missingTags(code);
    const missing = this.#firstMissing(code.names, replaceable);
    if (missing === undefined) {
      for (const name of replaceable) {
        this.#reportMissing(name, span, ONLY_CHILDREN);
        this.#replacedTags.add(name);
      }
      return true;
    }

    if (!mayBeProse || this.#bindings.imports.has(missing)) {
      this.#reportMissing(missing, span, 'so the expression that needs it is not run');
    }
    return false;
  }

  /** Whether the code uses a name that nothing defines, as `{placeholder}` does. */
  usesUndefinedName(code: Code): boolean {
    return code.names.some((name) => !isBound(this.#bindings, name) && !this.#isAvailable(name));
  }

  /** Adds a slot that prints an expression, and returns its index. */
  addValueSlot(code: Code, span: Span): number {
    const source = `({ value: ${parenthesize(code.source)} })`;
    return this.#addSlot({ ...code, source }, span, 'This expression failed, so it is left out');
  }

  /** Adds a slot for one of the author's components, and returns its index. */
  addComponentSlot(node: Element): number {
    const effect = `\`${node.name}\` failed, so only its children are shown`;
    if (node.name === NAMED_SLOT) {
      const source = `(${JSON.stringify({ named: attributeText(node, 'name') })})`;
      return this.#addSlot({ source, names: [], hasJsx: false }, node.span, effect);
    }

    // Astro's `client:` directives only work where its compiler sees them.
    const props = this.#usableAttributes(node)
      .filter(({ name, value }) => !name.startsWith('client:') && !isScriptUrl(value))
      .map((attribute) => this.#propCode(attribute.name, attribute));

    // A component that the page itself declares returns JSX, which needs the runtime.
    const variable = variableOf(node);
    const hasJsx = this.#bindings.declarations.has(variable);
    const code = elementCode({ source: node.name, names: [variable], hasJsx }, props);
    return this.#addSlot(code, node.span, effect);
  }

  /**
   * Adds a slot for an HTML element with computed attributes, whose others are `known`. Returns its
   * index, or undefined if none of the computed attributes can run.
   */
  addElementSlot(node: Element, known: HtmlAttributes): number | undefined {
    const computed = this.#usableAttributes(node).filter(isComputed);
    if (computed.length === 0) return undefined;

    const props = [
      ...Array.from(known, ([name, value]) => this.#propCode(name, { name, value })),
      ...computed.map((attribute) => this.#propCode(htmlName(attribute.name), attribute)),
    ];
    // The runtime writes the element, so that its URLs are checked like any others.
    const tag = { source: JSON.stringify(node.name), names: [], hasJsx: true };
    const effect = `An attribute of \`<${node.name}>\` failed, so only its children are shown`;
    return this.#addSlot(elementCode(tag, props), node.span, effect);
  }

  /** Returns the source of the module that fills the slots, or undefined if there are none. */
  module(): string | undefined {
    if (this.#slots.length === 0) return undefined;
    return scriptModule(this.#slots, this.#bindings, this.#hooks, this.#replacedTags);
  }

  /** `message` is the start of what is reported if the slot throws. */
  #addSlot(code: Code, span: Span, message: string): number {
    this.slotProblems.push({ code: 'unknown-component', span, message });
    this.#slots.push(code);
    return this.#slots.length - 1;
  }

  /** Leaves out, and reports, the computed attributes that cannot run. */
  #usableAttributes(node: Element): Attribute[] {
    const usable: Attribute[] = [];
    for (const attribute of node.attributes) {
      const code = isComputed(attribute) ? attribute.code : undefined;
      const canRun = !code || this.checkRunnable(code, node.span);
      if (canRun) usable.push(attribute);
    }
    return usable;
  }

  /** Returns one entry of a props object: the author's expression if it can run, else its value. */
  #propCode(name: string, { value, code }: Attribute): Code {
    const key = name === '...' ? '...' : `${JSON.stringify(name)}: `;
    if (code && this.#firstMissing(code.names, [...this.#replacedTags]) === undefined) {
      return { ...code, source: key + parenthesize(code.source) };
    }
    return { source: key + JSON.stringify(value), names: [], hasJsx: false };
  }

  /** Returns the first name that is not available, among these and what their declarations use. */
  #firstMissing(names: readonly string[], except: readonly string[] = []): string | undefined {
    for (const name of withDependencies(this.#bindings, names)) {
      if (except.includes(name)) continue;
      if (!this.#bindings.declarations.has(name) && !this.#isAvailable(name)) return name;
    }
    return undefined;
  }

  /** Returns the imports that are not available, and that the code or its declarations have as tags. */
  #missingTags(code: Code): string[] {
    const { imports, declarations } = this.#bindings;
    const names = [...withDependencies(this.#bindings, code.names)];
    const sources = [code, ...names.flatMap((name) => declarations.get(name) ?? [])];
    const isTag = (name: string): boolean =>
      sources.some(({ source, hasJsx }) => hasJsx && source.includes(`</${name}>`));
    return names.filter((name) => imports.has(name) && isTag(name) && !this.#isAvailable(name));
  }

  #isAvailable(name: string): boolean {
    return this.#availabilityOf(name).isAvailable;
  }

  #availabilityOf(name: string): Availability {
    const availability = this.#availability.get(name) ?? this.#lookUp(name);
    this.#availability.set(name, availability);
    return availability;
  }

  #lookUp(name: string): Availability {
    if (builtInComponent(name, this.#bindings)) return { isAvailable: true };

    const { imports } = this.#hooks;
    const imported = this.#bindings.imports.get(name);
    if (imported) {
      const failure = imports ? imports.failureOf(imported.specifier) : NO_IMPORTS;
      return { isAvailable: !failure, failure };
    }

    const isUsableGlobal = Object.hasOwn(globalThis, name) && USABLE_GLOBAL.test(name);
    if (isUsableGlobal || this.#bindings.constants.has(name)) return { isAvailable: true };
    if (name === 'require') return { isAvailable: false, failure: COMPUTED_REQUIRE };
    const failure = COMPONENT_NAME.test(name) ? imports?.globalComponent(name) : undefined;
    return { isAvailable: false, failure };
  }

  /** Reports each name once, where it is first used. */
  #reportMissing(name: string, span: Span, effect: string): void {
    if (this.#reportedNames.has(name)) return;
    this.#reportedNames.add(name);
    this.problems.push(missingName(name, this.#availabilityOf(name).failure, span, effect));
  }
}

/** Returns the variable that a component's name starts with: `Chart` for `<Chart.Bar>`. */
export function variableOf(node: Element): string {
  const [variable = ''] = node.name.split('.', 1);
  return variable;
}

/** Text with a space after its colon, such as the title "JavaScript: a primer", is not a URL. */
function isScriptUrl(value: unknown): boolean {
  if (typeof value !== 'string' || value.includes(': ')) return false;
  return !isSafeUrl(value, { trusted: true, media: true });
}

/** Returns the expression for a slot that renders a component, or a tag, with some props. */
function elementCode(component: Code, props: readonly Code[]): Code {
  const entries = props.map(({ source }) => source).join(', ');
  const parts = [component, ...props];
  return {
    source: `({ component: ${component.source}, props: { ${entries} } })`,
    names: parts.flatMap(({ names }) => names),
    hasJsx: parts.some(({ hasJsx }) => hasJsx),
  };
}
