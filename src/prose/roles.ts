/** Reads the inline reStructuredText of a parsed doc comment: its roles and its links. */
import { readRole, ROLE_NAME, TITLE_AND_TARGET } from '../api/symbols/roles.ts';
import type { SiteContext } from '../context/site-context.ts';
import { element, type Node, type Reference, text, walk } from '../markdown/tree/nodes.ts';
import type { Viewpoint } from '../model/resolution.ts';
import type { SymbolKind } from '../model/symbol.ts';
import type { SymbolLink } from '../model/symbol-link.ts';

type LinkToSymbol = (name: string) => SymbolLink | undefined;

const MEMBER_KINDS = new Set<SymbolKind>(['method', 'field']);
const ENDS_WITH_ROLE = new RegExp(`${ROLE_NAME.source}$`);
const LONGEST_ROLE_NAME = 40;
/** The underscores after `` `A title <url>` ``. */
const LINK_SUFFIX = /^__?(?!\w)/;
const WEB_URL = /^https?:\/\/\S+$/;

/**
 * Finds a role's symbol. A bare member name is linked only within its own file: elsewhere it is as
 * likely to mean a private member, or an argument, that has the same name.
 */
export function roleLink(
  { resolver, urls }: Pick<SiteContext, 'resolver' | 'urls'>,
  name: string,
  viewpoint: Viewpoint,
): SymbolLink | undefined {
  const result = resolver.resolveReference(name, viewpoint);
  if (result.kind !== 'found') return undefined;
  const target = resolver.symbol(result.symbols[0] ?? '');
  const isBareMember = target && MEMBER_KINDS.has(target.kind) && !name.includes('.');
  const scope = resolver.symbol(viewpoint.scope ?? '');
  if (isBareMember && target.source.file !== scope?.source.file) return undefined;
  return urls.link(result.symbols);
}

/** Changes the nodes in place. A role whose symbol is not found is plain code, and no fault. */
export function applyRoles(nodes: Node[], linkTo: LinkToSymbol): void {
  applyToSiblings(nodes, linkTo);
  walk(nodes, (node) => {
    if ('children' in node) applyToSiblings(node.children, linkTo);
  });
}

function applyToSiblings(nodes: Node[], linkTo: LinkToSymbol): void {
  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'reference' || node.form !== 'code') continue;
    nodes[index] =
      takeRole(nodes[index - 1], node, linkTo) ?? takeLink(node, nodes[index + 1]) ?? node;
  }
}

function takeRole(
  before: Node | undefined,
  code: Reference,
  linkTo: LinkToSymbol,
): Node | undefined {
  if (before?.type !== 'text') return undefined;
  const [written, name] = ENDS_WITH_ROLE.exec(before.value.slice(-LONGEST_ROLE_NAME)) ?? [];
  if (written === undefined || name === undefined) return undefined;
  before.value = before.value.slice(0, -written.length);

  const { kind, shown, target } = readRole(name, code.text);
  if (kind === 'text') return text(shown);
  if (kind === 'math') return { type: 'math', tex: shown, display: false };
  return { ...code, text: shown, link: target === undefined ? undefined : linkTo(target) };
}

function takeLink(code: Reference, after: Node | undefined): Node | undefined {
  if (after?.type !== 'text' || !LINK_SUFFIX.test(after.value)) return undefined;
  const [, title = '', url = ''] = TITLE_AND_TARGET.exec(code.text) ?? [];
  if (!WEB_URL.test(url)) return undefined;
  after.value = after.value.replace(LINK_SUFFIX, '');
  return element('a', { href: url }, [text(title)], code.span);
}
