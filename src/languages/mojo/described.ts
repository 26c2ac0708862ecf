/** One object in the JSON of `mojo doc`. Its format changes often, so a field that is missing or odd counts as empty. */
export type Described = Record<string, unknown>;

export function isRecord(value: unknown): value is Described {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value.replace(/\r\n?/g, '\n').trim() : '';
}

export function listOf(value: unknown): Described[] {
  return Array.isArray(value) ? value.filter(isRecord) : [];
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '    ');
}

export function escapeString(text: string): string {
  return text.replace(/[\\"]/g, '\\$&');
}

/** The docstring with its sections and a last newline, or nothing. */
export function docstringOf(decl: Described): string {
  const entries = (list: unknown): string =>
    listOf(list)
      .filter(({ description }) => textOf(description) !== '')
      .map(
        ({ name, description }) =>
          `${textOf(name).replace(/^\*+/, '')}: ${textOf(description).replace(/\n(?=\S)/g, '\n    ')}`,
      )
      .join('\n');
  const sections = Object.entries({
    Parameters: entries(decl.parameters),
    Args: entries(decl.args),
    Constraints: textOf(decl.constraints),
    Returns: textOf(isRecord(decl.returns) ? decl.returns.doc : decl.returnsDoc),
    Raises: textOf(decl.raisesDoc),
  }).flatMap(([title, text]) => (text === '' ? [] : [`${title}:\n${indent(text)}`]));
  const paragraphs = [textOf(decl.summary), textOf(decl.description), ...sections].filter(
    (text) => text !== '',
  );
  return paragraphs.length === 0 ? '' : `"""\n${escapeString(paragraphs.join('\n\n'))}\n"""\n`;
}
