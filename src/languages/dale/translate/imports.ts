/** The forms that name a file's module and its dependencies: `module`, `import` and `include`. */
import type { Import, Include } from '../../../model/syntax.ts';
import { splitDottedName } from '../forms/dotted-names.ts';
import { asSymbol, elementsOf, isMetavariable, type List, spanOf, wordOf } from '../forms/forms.ts';
import { hasCtoAttribute } from '../forms/heads.ts';
import { type Context, markKeyword, reportMalformed } from './context.ts';

const MALFORMED_MODULE = '`module` needs a name. Write `(module name)`.';
const MALFORMED_IMPORT =
  'This `import` is malformed. Write `(import module)` or `(import module (name …))`.';
const MALFORMED_INCLUDE = '`include` needs a path in quotes. Write `(include "file.dt")`.';

/** Records `(module name (attr …))` in the file. A second module in one file is reported. */
export function declareModule(context: Context, form: List): void {
  const { file } = context;
  const [keyword, name, attributes] = form.forms;
  for (const word of [keyword, ...elementsOf(attributes)]) markKeyword(context, word);
  // A list may be a macro call that expands to the name.
  if (name?.kind === 'list') return;
  if (name?.kind !== 'symbol') {
    reportMalformed(context, form, MALFORMED_MODULE);
    return;
  }

  file.modules ??= [];
  const [first] = file.modules;
  if (first) {
    const message =
      `This file already declares the module \`${first.name}\`, and a file can hold only one. ` +
      `Move \`${name.text}\` to a file of its own.`;
    file.problems.push({ code: 'multiple-entry', span: spanOf(name), message });
  }
  const compileTimeOnly = hasCtoAttribute(attributes);
  file.modules.push({ ...wordOf(name), ...(compileTimeOnly && { compileTimeOnly }) });
}

/** Translates `(import module)` or `(import module (names …))`. */
export function translateImport(context: Context, form: List): Import[] {
  const [keyword, name, selection] = form.forms;
  markKeyword(context, keyword);
  if (!name || (selection && selection.kind !== 'list')) {
    reportMalformed(context, form, MALFORMED_IMPORT);
  }
  if (name?.kind !== 'symbol' || isMetavariable(name)) return [];

  const names = elementsOf(selection).flatMap((entry) => {
    const symbol = asSymbol(entry);
    if (!symbol || symbol.text === '...') return [];
    return [{ path: splitDottedName(symbol).parts.map(wordOf) }];
  });
  const whole: Import = {
    node: 'import',
    span: spanOf(form),
    module: [wordOf(name)],
    binds: 'all',
  };
  return [names.length > 0 ? { ...whole, binds: 'names', names } : whole];
}

/** Translates `(include "path")`. */
export function translateInclude(context: Context, form: List): Include[] {
  const [keyword, path] = form.forms;
  markKeyword(context, keyword);
  if (path?.kind === 'string') {
    return [{ node: 'include', span: spanOf(form), path: path.text.slice(1, -1) }];
  }
  // A list may be a macro call that expands to the path.
  if (path?.kind !== 'list') reportMalformed(context, form, MALFORMED_INCLUDE);
  return [];
}
