/** Recognises the cross-references that docstrings write for Modo, a documentation generator. */

const IDENTIFIER = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
/** The dots of a relative path, or a package's name. `self.x` is code and not a path. */
const PATH_START = String.raw`(?:\.+|(?!self\.)[a-z]\w*\.)`;
/** The end, or link text. An operator after the path makes it an expression. */
const PATH_END = String.raw`(?=$| +[^-+*/=<>\s])`;
const REFERENCE = new RegExp(`^${PATH_START}${IDENTIFIER}(?:\\.${IDENTIFIER})*${PATH_END}`, 'u');

/**
 * Returns the path in `[.Name]`, `[..module.Name]` or `[package.module.Name]`. Link text may follow
 * the path after a space.
 */
export function docReference(
  form: 'brackets' | 'double-backticks',
  text: string,
): string | undefined {
  return form === 'brackets' ? REFERENCE.exec(text)?.[0] : undefined;
}
