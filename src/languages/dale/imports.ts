/** The forms that say what a file is and what it draws on: `module`, `import` and `include`. */
import type { Import, Include } from '../../model/syntax.ts';
import { type Context, markKeyword, reportMalformed, splitPath } from './context.ts';
import { asSymbol, elementsOf, isBlank, type List, spanOf, wordOf } from './forms.ts';
import { attributeNames } from './heads.ts';

export function declareModule(context: Context, form: List): void {
  const [keyword, name, attributes] = form.forms;
  for (const word of [keyword, ...elementsOf(attributes)]) markKeyword(context, word);
  if (name?.kind !== 'symbol') {
    if (name?.kind !== 'list') {
      reportMalformed(context, form, '`module` needs a name. Write `(module name)`.');
    }
    return;
  }
  const modules = (context.file.modules ??= []);
  const [first] = modules;
  if (first) {
    const message =
      `This file already declares the module \`${first.name}\`, and a file can hold only one. ` +
      `Move \`${name.text}\` to a file of its own.`;
    context.file.problems.push({ code: 'multiple-entry', span: spanOf(name), message });
  }
  modules.push({
    ...wordOf(name),
    ...(attributeNames(attributes).includes('cto') && { compileTimeOnly: true }),
  });
}

export function translateImport(context: Context, form: List): Import[] {
  const [keyword, name, selection] = form.forms;
  markKeyword(context, keyword);
  if (!name || (selection && selection.kind !== 'list')) {
    reportMalformed(
      context,
      form,
      'This `import` is malformed. Write `(import module)` or `(import module (name …))`.',
    );
  }
  if (name?.kind !== 'symbol' || isBlank(name)) return [];
  const names = elementsOf(selection).flatMap((entry) => {
    const symbol = asSymbol(entry);
    return symbol && symbol.text !== '...' ? [{ path: splitPath(symbol).path.map(wordOf) }] : [];
  });
  const statement = { node: 'import' as const, span: spanOf(form), module: [wordOf(name)] };
  return [
    names.length > 0 ? { ...statement, binds: 'names', names } : { ...statement, binds: 'all' },
  ];
}

export function translateInclude(context: Context, form: List): Include[] {
  const [keyword, path] = form.forms;
  markKeyword(context, keyword);
  if (path?.kind === 'string') {
    return [{ node: 'include', span: spanOf(form), path: path.text.slice(1, -1) }];
  }
  if (path?.kind !== 'list') {
    reportMalformed(
      context,
      form,
      '`include` needs a path in quotes. Write `(include "file.dt")`.',
    );
  }
  return [];
}
