/** Gathers what only running an MDX page can give, into the module that fills its slots. */
import type { Problem } from '../../model/diagnostic.ts';
import type { Span } from '../../model/source.ts';
import {
  card,
  cardGrid,
  type Component,
  COMPONENTS,
  looksLikeLinkCard,
} from '../dialects/components.ts';
import { UNKNOWN_TAG } from '../dialects/template-tags.ts';
import { htmlName, isSafeUrl } from '../html/attributes.ts';
import type { RenderHooks } from '../html/hooks.ts';
import { attributeText, type Code, type Element, isBlank } from '../tree/nodes.ts';
import type { Bindings } from './bindings.ts';
import { builtInName } from './component-names.ts';
import { scriptModule } from './script-module.ts';

/** Shows a missing component's children. One that has a title and a target is most likely a card. */
const standIn: Component = (node, context) => {
  if (looksLikeLinkCard(node)) return card(node, context);
  const children = node.children.filter((child) => !isBlank(child));
  const allCards =
    children.length > 1 &&
    children.every(
      (child) => child.type === 'element' && attributeText(child, 'class') === 'card link-card',
    );
  return allCards ? cardGrid(node, context) : node.children;
};

const runsScript = (value: unknown): boolean =>
  typeof value === 'string' &&
  !/: /.test(value) &&
  !isSafeUrl(value, { trusted: true, media: true });

export class PageScript {
  readonly problems: Problem[] = [];
  readonly #bindings: Bindings;
  readonly #hooks: RenderHooks;
  readonly #slots: Code[] = [];
  readonly #reported = new Set<string>();
  readonly #available = new Map<string, boolean>();

  constructor(bindings: Bindings, hooks: RenderHooks) {
    this.#bindings = bindings;
    this.#hooks = hooks;
  }

  /** The built-in component for an element, or one that stands in for it; undefined if the page's own can be had. */
  component(node: Element): Component | undefined {
    const builtIn = builtInName(node.name, this.#bindings);
    const known = COMPONENTS.get(builtIn ?? '');
    if (known) return known;
    const [root = ''] = node.name.split('.');
    const isBound =
      builtIn === undefined ||
      this.#bindings.imports.has(root) ||
      this.#bindings.declarations.has(root);
    const missing = isBound ? this.#missing([root]) : node.name;
    if (missing === undefined) return undefined;
    this.#report(missing, node.span, 'so only its children are shown');
    return COMPONENTS.get(node.name) ?? standIn;
  }

  /** Whether all the names that the code uses can be had. `quiet`: the code may be prose that only looks like code. */
  canRun(code: Code, span: Span, quiet = false): boolean {
    const missing = this.#missing(code.names);
    if (missing !== undefined && (!quiet || this.#bindings.imports.has(missing))) {
      this.#report(missing, span, 'so the expression that needs it is not run');
    }
    return missing === undefined;
  }

  /** Whether a name is none of the page's, as in `{placeholder}`. */
  isUnbound(code: Code): boolean {
    return code.names.some(
      (name) =>
        !this.#bindings.imports.has(name) &&
        !this.#bindings.declarations.has(name) &&
        this.#missing([name]),
    );
  }

  value(code: Code): number {
    return this.#slots.push({ ...code, source: `({ value: (${code.source}\n) })` }) - 1;
  }

  /** A slot for a component or, with its `known` attributes, for an HTML element. */
  element(node: Element, known?: Map<string, string | true>): number | undefined {
    const runnable = node.attributes.filter(
      ({ value, code }) => !code || value !== undefined || this.canRun(code, node.span),
    );
    const given = runnable.filter(({ name, value, code }) =>
      known ? code && value === undefined : !name.startsWith('client:') && !runsScript(value),
    );
    if (known && given.length === 0) return undefined;
    const codes: Code[] = [];
    const props = [...(known ?? [])].map(
      ([name, value]) => `${JSON.stringify(name)}: ${JSON.stringify(value)}`,
    );
    for (const { name, value, code } of given) {
      const usable = code && this.#missing(code.names) === undefined;
      if (usable) codes.push(code);
      const source = usable ? `(${code.source}\n)` : JSON.stringify(value);
      props.push(
        name === '...'
          ? `...${source}`
          : `${JSON.stringify(known ? htmlName(name) : name)}: ${source}`,
      );
    }
    const names = [
      ...(known ? [] : node.name.split('.', 1)),
      ...codes.flatMap((code) => code.names),
    ];
    const source = `({ component: ${known ? JSON.stringify(node.name) : node.name}, props: { ${props.join(', ')} } })`;
    // An HTML element, or a component that the page itself declares, is made as JSX is.
    const jsx =
      known !== undefined ||
      this.#bindings.declarations.has(names[0] ?? '') ||
      codes.some((code) => code.jsx);
    return this.#slots.push({ source, names, jsx }) - 1;
  }

  /** Undefined if the page needs no script. */
  module(): string | undefined {
    return this.#slots.length > 0
      ? scriptModule(this.#slots, this.#bindings, this.#hooks)
      : undefined;
  }

  /** The first name that some names lead to and that cannot be had. */
  #missing(names: readonly string[]): string | undefined {
    const reached = new Set(names);
    for (const name of reached) {
      const declaration = this.#bindings.declarations.get(name);
      if (declaration) for (const used of declaration.names) reached.add(used);
      else {
        if (!this.#available.has(name)) this.#available.set(name, this.#has(name));
        if (!this.#available.get(name)) return name;
      }
    }
    return undefined;
  }

  #has(name: string): boolean {
    if (COMPONENTS.has(builtInName(name, this.#bindings) ?? '')) return true;
    const found = this.#bindings.imports.get(name);
    if (found) return this.#hooks.canImport?.(found.specifier) ?? false;
    return (
      this.#bindings.constants.has(name) ||
      (Object.hasOwn(globalThis, name) &&
        /^[A-Z]|^(?:undefined|process|parse|is|(?:en|de)codeURI)/.test(name))
    );
  }

  #report(name: string, span: Span, effect: string): void {
    if (this.#reported.has(name)) return;
    this.#reported.add(name);
    const specifier = this.#bindings.imports.get(name)?.specifier;
    const message = name.startsWith(UNKNOWN_TAG)
      ? `langtour has no template tag \`${name.slice(UNKNOWN_TAG.length)}\`, ${effect}. Replace it with Markdown or a component.`
      : specifier === undefined
        ? `\`${name}\` is neither imported nor built in, ${effect}. Import it, or write it as code or after a \`\\\` if it is text.`
        : `\`${name}\` cannot be imported from \`${specifier}\`, ${effect}. Import an Astro component or a script by its path.`;
    this.problems.push({ code: 'unknown-component', span, message });
  }
}
