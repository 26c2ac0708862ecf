import { excerpt, tokenize } from './tokens.mjs';

export function parse(text) {
  const tokens = tokenize(text);
  const file = { items: [], keywords: [], problems: [] };
  let at = 0;

  const since = (first) => ({ start: first.span.start, end: tokens[at - 1].span.end });
  const take = (name) => tokens[at].name === name && tokens[at++];
  const word = () => tokens[at].kind === 'word' && { name: tokens[at].name, span: tokens[at++].span };
  const keyword = (name) => tokens[at].name === name && file.keywords.push(word());

  /** `(a, b)`. Like every rule below, it gives a false value if the text does not fit. */
  function list(element) {
    const elements = [];
    if (!take('(')) return false;
    while (!take(')')) {
      const one = (elements.length === 0 || take(',')) && element();
      if (!one) return false;
      elements.push(one);
    }
    return elements;
  }

  function value() {
    if (tokens[at].kind === 'number') return { node: 'literal', span: tokens[at++].span };
    const name = word();
    return name && { node: 'name', ...name };
  }

  function parameter() {
    const first = tokens[at];
    const [convention, effect] = keyword('var') ? ['var', 'mutate'] : ['value', 'read'];
    const name = word();
    return name && { name: name.name, nameSpan: name.span, span: since(first), convention, effect };
  }

  function declaration(first, kind, name, details) {
    const visibility = first.name === 'pub' ? 'public' : 'private';
    const span = since(first);
    return { node: 'declaration', kind, name: name.name, nameSpan: name.span, span, visibility, doc: first.doc, ...details };
  }

  function procedure(first) {
    const name = word();
    const parameters = name && list(parameter);
    if (!parameters) return false;
    const { start, end } = since(first);
    const signature = excerpt(text.slice(start, end).replaceAll('\n', ' '), start);
    if (!take('{')) return false;
    const body = statements(false);
    return take('}') && declaration(first, 'function', name, { signature, parameters, body });
  }

  function statement(top) {
    const first = tokens[at];
    if (keyword('use')) {
      const name = word();
      return name && { node: 'import', span: since(first), module: [name], binds: 'all' };
    }
    if (keyword('let')) {
      const name = word();
      const initial = name && take('=') && value();
      return initial && declaration(first, 'variable', name, { value: initial });
    }
    if (top && (first.name === 'pub' || first.name === 'proc')) {
      keyword('pub');
      return keyword('proc') && procedure(first);
    }
    const callee = value();
    const passed = callee && list(value);
    if (!passed) return false;
    const args = passed.map((one) => ({ value: one, span: one.span }));
    return { node: 'call', span: since(first), brackets: 'round', callee, arguments: args };
  }

  function statements(top) {
    const items = [];
    while (tokens[at].kind !== 'end' && (top || tokens[at].name !== '}')) {
      const from = at;
      const item = statement(top);
      if (item) items.push(item);
      else {
        const { name, span } = tokens[from];
        file.problems.push({ code: 'syntax', span, message: `\`${name}\` starts no Tally statement. Mend or remove it.` });
        if (at === from) at++;
      }
    }
    return items;
  }

  file.items = statements(true);
  return file;
}
