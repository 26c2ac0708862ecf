/**
 * Collects the parts of an MDX page that need its JavaScript to run: the author's components and
 * computed expressions. Each becomes a slot, which is a hole in the page's HTML and a function in a
 * small module that Astro compiles. Code with a name that is not available gets a warning and no
 * slot, so a missing package cannot fail the build.
 */
import type { Problem } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import { BUILT_IN_COMPONENTS } from '../components/built-in.ts';
import { fallbackComponent } from '../components/cards.ts';
import type { Component } from '../components/component.ts';
import { UNKNOWN_TAG_PREFIX } from '../dialects/tag-meanings.ts';
import { type HtmlAttributes, htmlName, isSafeUrl } from '../html/attributes.ts';
import type { RenderHooks } from '../html/hooks.ts';
import { type Attribute, type Code, type Element, isComputed } from '../tree/nodes.ts';
import { type Bindings, isBound, withDependencies } from './bindings.ts';
import { builtInComponent } from './component-names.ts';
import { parenthesize } from './javascript.ts';
import { scriptModule } from './script-module.ts';

/** The globals that a page may use. Others, such as `{crypto}`, are more likely to be prose. */
const USABLE_GLOBAL = /^[A-Z]|^(?:undefined|process|parse|is|(?:en|de)codeURI)/;

export class PageScript {
  readonly problems: Problem[] = [];
  /** For each slot, what to report if it fails when the page is rendered. */
  readonly slotProblems: Problem[] = [];
  readonly #bindings: Bindings;
  readonly #hooks: RenderHooks;
  /** For each slot, an expression that gives its `SlotValue`. */
  readonly #slots: Code[] = [];
  readonly #reportedNames = new Set<string>();
  readonly #availability = new Map<string, boolean>();

  constructor(bindings: Bindings, hooks: RenderHooks) {
    this.#bindings = bindings;
    this.#hooks = hooks;
  }

  /**
   * Returns the built-in component for an element, or undefined for one of the author's own. For a
   * component that is not available, it reports that and returns a replacement.
   */
  componentFor(node: Element): Component | undefined {
    const builtIn = builtInComponent(node.name, this.#bindings);
    if (builtIn) return builtIn;

    const variable = variableOf(node);
    const missing = isBound(this.#bindings, variable) ? this.#firstMissing([variable]) : node.name;
    if (missing === undefined) return undefined;

    this.#reportMissing(missing, node.span, 'so only its children are shown');
    return BUILT_IN_COMPONENTS.get(node.name) ?? fallbackComponent;
  }

  /**
   * Returns whether every name that the code uses is available, and reports the first that is not.
   * If the code may be prose in braces, only a failed import is reported.
   */
  checkRunnable(code: Code, span: Span, mayBeProse = false): boolean {
    const missing = this.#firstMissing(code.names);
    if (missing === undefined) return true;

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
  addValueSlot(code: Code, _span?: Span): number {
    return this.#addSlot({ ...code, source: `({ value: ${parenthesize(code.source)} })` });
  }

  /** Adds a slot for one of the author's components, and returns its index. */
  addComponentSlot(node: Element): number {
    // Astro's `client:` directives only work where its compiler sees them.
    const props = this.#usableAttributes(node)
      .filter(({ name, value }) => !name.startsWith('client:') && !isScriptUrl(value))
      .map((attribute) => this.#propCode(attribute.name, attribute));

    // A component that the page itself declares returns JSX, which needs the runtime.
    const variable = variableOf(node);
    const hasJsx = this.#bindings.declarations.has(variable);
    return this.#addSlot(elementCode({ source: node.name, names: [variable], hasJsx }, props));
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
    return this.#addSlot(elementCode(tag, props));
  }

  /** Returns the source of the module that fills the slots, or undefined if there are none. */
  module(): string | undefined {
    if (this.#slots.length === 0) return undefined;
    return scriptModule(this.#slots, this.#bindings, this.#hooks);
  }

  #addSlot(code: Code): number {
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
    if (code && this.#firstMissing(code.names) === undefined) {
      return { ...code, source: key + parenthesize(code.source) };
    }
    return { source: key + JSON.stringify(value), names: [], hasJsx: false };
  }

  /** Returns the first name that is not available, among these and what their declarations use. */
  #firstMissing(names: readonly string[]): string | undefined {
    for (const name of withDependencies(this.#bindings, names)) {
      if (!this.#bindings.declarations.has(name) && !this.#isAvailable(name)) return name;
    }
    return undefined;
  }

  #isAvailable(name: string): boolean {
    let isAvailable = this.#availability.get(name);
    if (isAvailable === undefined) {
      isAvailable = this.#lookUp(name);
      this.#availability.set(name, isAvailable);
    }
    return isAvailable;
  }

  #lookUp(name: string): boolean {
    if (builtInComponent(name, this.#bindings)) return true;

    const imported = this.#bindings.imports.get(name);
    if (imported) return this.#hooks.canImport?.(imported.specifier) ?? false;

    const isUsableGlobal = Object.hasOwn(globalThis, name) && USABLE_GLOBAL.test(name);
    return isUsableGlobal || this.#bindings.constants.has(name);
  }

  /** Reports each name once, where it is first used. */
  #reportMissing(name: string, span: Span, effect: string): void {
    if (this.#reportedNames.has(name)) return;
    this.#reportedNames.add(name);

    const specifier = this.#bindings.imports.get(name)?.specifier;
    const message = missingNameMessage(name, specifier, effect);
    this.problems.push({ code: 'unknown-component', span, message });
  }
}

/** Returns the variable that a component's name starts with: `Chart` for `<Chart.Bar>`. */
function variableOf(node: Element): string {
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

function missingNameMessage(name: string, specifier: string | undefined, effect: string): string {
  if (name.startsWith(UNKNOWN_TAG_PREFIX)) {
    const tag = name.slice(UNKNOWN_TAG_PREFIX.length);
    return (
      `langtour has no template tag \`${tag}\`, ${effect}. ` +
      'Replace it with Markdown or a component.'
    );
  }
  if (specifier === undefined) {
    return (
      `\`${name}\` is neither imported nor built in, ${effect}. ` +
      'Import it, or write it as code or after a `\\` if it is text.'
    );
  }
  return (
    `\`${name}\` cannot be imported from \`${specifier}\`, ${effect}. ` +
    'Import an Astro component or a script by its path.'
  );
}
