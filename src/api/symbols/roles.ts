/** Sphinx's roles in doc comments, such as ``:func:`~a.b` ``. */

/** What a role shows. */
export interface Role {
  kind: 'code' | 'text' | 'math';
  shown: string;
  /** The name of the symbol that it refers to. */
  target?: string;
}

/** A role's name, perhaps after a domain, as in `:py:meth:`. */
export const ROLE_NAME = /(?<![\w:]):(?:[a-z]{1,10}:)?([a-z]{1,20}):/;

const SYMBOL_ROLES = new Set([
  ...[
    'func',
    'function',
    'fn',
    'meth',
    'method',
    'class',
    'struct',
    'trait',
    'type',
    'enum',
    'exc',
  ],
  ...['mod', 'module', 'attr', 'field', 'member', 'data', 'const', 'alias', 'var', 'obj', 'any'],
]);
const TEXT_ROLES = new Set(['ref', 'doc', 'term', 'abbr', 'dfn', 'guilabel', 'emphasis', 'strong']);
const NUMBERED_DOCUMENTS = new Set(['pep', 'rfc']);
/** `A title <target>`. */
export const TITLE_AND_TARGET = /^(.*\S) <([^<>]+)>$/s;

/** `content` is the text between the backticks. A role that is not known shows it as code. */
export function readRole(name: string, content: string): Role {
  if (name === 'math') return { kind: 'math', shown: content };
  const [, title, written = content] = TITLE_AND_TARGET.exec(content) ?? [];
  if (NUMBERED_DOCUMENTS.has(name)) {
    return { kind: 'text', shown: title ?? `${name.toUpperCase()} ${written}` };
  }
  if (TEXT_ROLES.has(name)) return { kind: 'text', shown: title ?? written };
  if (!SYMBOL_ROLES.has(name)) return { kind: 'code', shown: content };

  // `~` shows only the last name, and `!` prevents the link. A long path may be wrapped at a dot.
  const path = written.replace(/^[~!]?\.?/, '').replace(/ ?\. ?/g, '.');
  const shown = title ?? (written.startsWith('~') ? path.slice(path.lastIndexOf('.') + 1) : path);
  return { kind: 'code', shown, target: written.startsWith('!') ? undefined : path };
}

const ROLE = new RegExp(`${ROLE_NAME.source}\`([^\`]{1,300})\``, 'g');

/** Turns each role into the plain Markdown of what it shows. */
export function withoutRoles(markdown: string): string {
  if (!markdown.includes(':`')) return markdown;
  return markdown.replace(ROLE, (_, name: string, content: string) => {
    const { kind, shown } = readRole(name, content);
    if (kind === 'text') return shown;
    return kind === 'math' ? `$${shown}$` : `\`${shown}\``;
  });
}
