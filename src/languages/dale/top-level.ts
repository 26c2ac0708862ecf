/** The forms of a file or a namespace, with their doc comments. */
import type { Declaration, Item } from '../../model/syntax.ts';
import { withPlaceholder } from './binding-macros.ts';
import {
  type Context,
  markKeyword,
  nameUse,
  reportMalformed,
  splitPath,
  unqualified,
} from './context.ts';
import { translateDefiningMacro } from './defining-macros.ts';
import { named, translateDefinition } from './definitions.ts';
import { describe, type Described, describedWithin, subjectOf } from './described.ts';
import { readComment, type TaggedComment } from './doc-comment.ts';
import { openNamespace, scopeOf, translateExpression } from './expressions.ts';
import {
  asSymbol,
  type Atom,
  type Comment,
  type Form,
  headOf,
  libraryHeadOf,
  type List,
  spanOf,
} from './forms.ts';
import { declareModule, translateImport, translateInclude } from './imports.ts';
import { signatureOf } from './signature.ts';

/** The values of an `mfor` that a badge can hold. */
const MOST_LISTED = 20;

/** Translates the forms of `list` from index `from` on. `path` names the namespaces around them. */
export function translateTopLevel(
  context: Context,
  list: List,
  from: number,
  path: readonly string[],
): Item[] {
  const items: Item[][] = [];
  const comments = list.comments ?? [];
  let unread = 0;
  /** Declares what the comments before `end` describe, but for the last one if it belongs to `form`. */
  const readComments = (end: number, form?: Form): TaggedComment | undefined => {
    for (
      let comment = comments[unread];
      comment && comment.start < end;
      comment = comments[unread]
    ) {
      unread++;
      const tagged = readComment(context.text, comment);
      if (form && comment.next === form && documents(context, tagged, comment, form)) return tagged;
      if (tagged.subject?.kind === 'module') context.file.doc ??= tagged.doc;
      const described = describe(context, tagged);
      if (described) items.push([place(context, described, path)]);
    }
    return undefined;
  };

  let afterStrayToken = false;
  for (const form of list.forms.slice(from)) {
    const comment = readComments(form.start, form);
    if (form.kind === 'list') items.push(translateForm(context, form, path, comment));
    else if (!afterStrayToken) items.push(translateStrayToken(context, form, from > 0));
    afterStrayToken = form.kind !== 'list' && form.text !== '...';
  }
  readComments(list.end);
  return items.flat();
}

/** A tagged comment documents the definition of its subject. An untagged one documents what it touches, unless it is code. */
function documents(context: Context, tagged: TaggedComment, comment: Comment, form: Form): boolean {
  const head = libraryHeadOf(form) ?? '';
  if (
    form.kind !== 'list' ||
    !/^(?:def(?:-|$)|module$|namespace$|make-macro-constant$)/.test(head)
  ) {
    return false;
  }
  if (!tagged.subject) {
    return (
      !tagged.doc.body.text.trimStart().startsWith('(') &&
      !/\n\s*\n/.test(context.text.slice(comment.end, form.start))
    );
  }
  const defined = asSymbol(form.forms[1]);
  return (
    defined !== undefined &&
    head !== 'namespace' &&
    unqualified(defined) === subjectOf(context.text, tagged)?.name.text
  );
}

/** Only lists stand at the top level, which is how shell lines and prose are told from Dale. */
function translateStrayToken(context: Context, token: Atom, enclosed: boolean): Item[] {
  if (context.options.fragment && (enclosed || token.text === '...')) {
    return [translateExpression(context, token)];
  }
  const message = `\`${token.text.slice(0, 40).split('\n')[0]}\` stands outside any form. Put it in a list or in a comment.`;
  context.file.problems.push({ code: 'syntax', span: spanOf(token), message });
  return [];
}

function translateForm(
  context: Context,
  form: List,
  path: readonly string[],
  comment: TaggedComment | undefined,
): Item[] {
  const [keyword, first, second] = form.forms;
  switch (libraryHeadOf(form)) {
    case 'module':
      declareModule(context, form);
      if (comment) context.file.doc ??= comment.doc;
      return [];
    case 'import':
      return translateImport(context, form);
    case 'include':
      return translateInclude(context, form);
    case 'once':
      markKeyword(context, keyword);
      return [];
    case 'do':
      markKeyword(context, keyword);
      return translateTopLevel(context, form, 1, path);
    case 'using-namespace':
      return [openNamespace(context, form, () => translateTopLevel(context, form, 2, path))];
    case 'namespace': {
      markKeyword(context, keyword);
      const name = asSymbol(first);
      if (!name) {
        if (first?.kind !== 'list') {
          reportMalformed(context, form, '`namespace` needs a name. Write `(namespace name …)`.');
        }
        return [];
      }
      const members = translateTopLevel(context, form, 2, [...path, name.text]);
      return [{ ...namespace(context, name, form, members), doc: comment?.doc }];
    }
    case 'mfor':
    case "mfor'": {
      const macro = asSymbol(keyword);
      const items = translateTopLevel(withPlaceholder(context, first, second), form, 3, path);
      return macro ? [nameUse(context, macro, 'callee'), ...items] : items;
    }
    default:
      return translateDeclaringForm(context, form, path, comment);
  }
}

/** A definition, or a macro call that may expand to some. In an example, it may also be a statement. */
function translateDeclaringForm(
  context: Context,
  form: List,
  path: readonly string[],
  comment: TaggedComment | undefined,
): Item[] {
  const head = libraryHeadOf(form) ?? '';
  const generator = head.startsWith('def') ? asSymbol(form.forms[1])?.text : undefined;
  const generated = describedWithin(context, form, generator);
  const items =
    headOf(form) === 'def'
      ? translateDefinition(context, form, 'top')
      : translateDefiningMacro(context, form);
  const declaration = items?.find((item) => item.node === 'declaration');
  if (declaration) {
    if (comment) declaration.doc = comment.doc;
    if (context.placeholders) declaration.badges = placeholderBadges(context);
    if (declaration.kind === 'function' && declaration.name === 'main' && path.length === 0) {
      context.file.entry ??= { name: 'main', span: declaration.nameSpan };
    }
  } else if (comment) {
    const described = describe(context, comment);
    if (described) generated.unshift(described);
  }
  if (!items && head !== 'implement') context.file.incomplete = true;
  const own =
    items ??
    (context.options.bodies ? [scopeOf(form, [translateExpression(context, form)], true)] : []);
  return [
    ...own.map((item) => (item === declaration ? qualify(context, declaration) : item)),
    ...generated.map((described) => place(context, described, path)),
  ];
}

/** `(def a.f …)` defines `f` in the namespace `a`. */
function qualify(context: Context, declaration: Declaration): Declaration {
  const namespaces = splitPath({
    kind: 'symbol',
    text: declaration.name,
    ...declaration.nameSpan,
  }).path;
  const name = namespaces.pop();
  if (!name || namespaces.length === 0) return declaration;
  return wrap(context, namespaces, { ...declaration, name: name.text, nameSpan: spanOf(name) });
}

function placeholderBadges({ placeholders }: Context): string[] {
  const badges: string[] = [];
  for (let placeholder = placeholders; placeholder; placeholder = placeholder.outer) {
    const values = placeholder.values
      .slice(0, MOST_LISTED)
      .flatMap((value) => (value.kind === 'list' ? [] : [value.text]));
    const isWhole = values.length > 0 && values.length === placeholder.values.length;
    if (isWhole) badges.unshift(`${placeholder.name}: ${values.join(', ')}`);
  }
  return badges;
}

function namespace(context: Context, name: Atom, whole: Form, members: Item[]): Declaration {
  return {
    ...named('namespace', name, whole),
    signature: signatureOf(context.text, ['namespace', name]),
    members,
  };
}

/** Wraps a described declaration in those of its namespaces that are not open around its comment. */
function place(
  context: Context,
  { declaration, namespaces }: Described,
  path: readonly string[],
): Declaration {
  const isInside = path.every((name, index) => namespaces[index]?.text === name);
  return wrap(context, isInside ? namespaces.slice(path.length) : [], declaration);
}

function wrap(context: Context, namespaces: Atom[], declaration: Declaration): Declaration {
  return namespaces.reduceRight(
    (inner, name) => namespace(context, name, name, [inner]),
    declaration,
  );
}
