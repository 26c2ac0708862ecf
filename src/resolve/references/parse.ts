/** Parses a reference, such as `List[T].append()`, `..shapes.Circle` or `scale(_:by:)`. */

export interface Reference {
  /** The number of leading dots. One dot starts at the module of the doc comment. */
  up: number;
  /** The dotted path, without generic arguments. */
  names: string[];
  /** The argument labels that select an overload, with `_` for an unlabelled parameter. */
  labels?: string[];
}

/** Captures the callee and the text between the final parentheses. */
const CALL = /^(.+?)\(([^()]*)\)$/;
const LABEL_LIST = /^([^\s:,]+:)+$/;
/** `[T]` or `<T>` at the end of a name. */
const GENERIC_ARGUMENTS = /(?<=[\p{L}\p{N}_])(\[[^[\]]+\]|<[^<>]+>)(?=\.|$)/gu;
const LEADING_DOTS = /^\.+/;
/** A single dot between two names. The dots of an operator, as in `infix..<`, do not match. */
const NAME_SEPARATOR = /(?<!\.)\.(?=[^.])/;

export function parseReference(text: string): Reference {
  const [, callee = text, inParentheses = ''] = CALL.exec(text) ?? [];
  const labels = LABEL_LIST.test(inParentheses) ? inParentheses.split(':').slice(0, -1) : undefined;

  const dotted = callee.replace(GENERIC_ARGUMENTS, '');
  const path = dotted.replace(LEADING_DOTS, '');
  // Dots alone, such as `...`, are the name of an operator.
  if (path === '') return { up: 0, names: [dotted] };
  return { up: dotted.length - path.length, names: path.split(NAME_SEPARATOR), labels };
}
