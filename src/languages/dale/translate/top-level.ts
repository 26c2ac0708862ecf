/**
 * The forms of a file or a namespace, with their doc comments. Throughout, `namespaces` holds the
 * names of the enclosing namespaces, outermost first.
 */
import type { Declaration, Item } from '../../../model/syntax.ts';
import { readComment, type TaggedComment } from '../forms/doc-comment.ts';
import { splitNamespaces } from '../forms/dotted-names.ts';
import {
  asSymbol,
  type Atom,
  type Comment,
  type Form,
  headOf,
  libraryHeadOf,
  type List,
} from '../forms/forms.ts';
import { withPlaceholder } from './binding-macros.ts';
import {
  compileTimeScopeOf,
  type Context,
  markKeyword,
  nameUse,
  reportMalformed,
  reportSyntax,
} from './context.ts';
import { declarePrimedOperators, translateDefiningMacro } from './defining-macros.ts';
import { translateDefinition } from './definitions.ts';
import { declareFromComment, declareFromNestedComments, subjectOf } from './doc-declarations.ts';
import { translateExpression, translateUsingNamespace } from './expressions.ts';
import { declareModule, translateImport, translateInclude } from './imports.ts';
import { declareNamespace, nestByDottedName, nestDocDeclaration } from './namespaces.ts';

/** The heads of the forms that a doc comment can belong to. */
const DOCUMENTABLE_HEAD = /^(?:def(?:-|$)|module$|namespace$|make-macro-constant$)/;
const BLANK_LINE = /\n\s*\n/;
/** An `mfor` with more values than this gives its definitions no badge. */
const MAX_BADGE_VALUES = 20;
/** How many characters of a stray token a message quotes. */
const MAX_QUOTED = 40;

/** Translates the forms of `list` from `startIndex` on, and the comments between them. */
export function translateTopLevel(
  context: Context,
  list: List,
  startIndex: number,
  namespaces: readonly string[],
): Item[] {
  const items: Item[][] = [];
  const unreadComments = list.comments?.toReversed() ?? [];
  let afterStrayToken = false;

  for (const form of list.forms.slice(startIndex)) {
    let ownComment: TaggedComment | undefined;
    for (const comment of takeCommentsBefore(unreadComments, form.start)) {
      const tagged = readComment(context.text, comment);
      if (documentsForm(context, comment, tagged, form)) ownComment = tagged;
      else items.push(translateLoneComment(context, tagged, namespaces));
    }

    // Only the first of several stray tokens in a row is translated or reported.
    if (form.kind === 'list') items.push(translateForm(context, form, namespaces, ownComment));
    else if (!afterStrayToken) items.push(translateStrayToken(context, form, startIndex > 0));
    afterStrayToken = form.kind !== 'list' && form.text !== '...';
  }

  for (const comment of takeCommentsBefore(unreadComments, list.end)) {
    items.push(translateLoneComment(context, readComment(context.text, comment), namespaces));
  }
  return items.flat();
}

/** Pops the comments that start before `offset` off a stack whose top is the earliest. */
function takeCommentsBefore(stack: Comment[], offset: number): Comment[] {
  const keptCount = stack.findLastIndex(({ start }) => start >= offset) + 1;
  return stack.splice(keptCount).reverse();
}

/**
 * A tagged comment documents the next form if that defines its subject. An untagged one does so
 * unless it is commented-out code or a blank line follows it.
 */
function documentsForm(
  context: Context,
  comment: Comment,
  tagged: TaggedComment,
  form: Form,
): boolean {
  if (comment.next !== form || form.kind !== 'list') return false;
  const head = libraryHeadOf(form) ?? '';
  if (!DOCUMENTABLE_HEAD.test(head)) return false;

  if (!tagged.subject) {
    const isCode = tagged.doc.body.text.trimStart().startsWith('(');
    return !isCode && !BLANK_LINE.test(context.text.slice(comment.end, form.start));
  }

  const defined = asSymbol(form.forms[1]);
  if (!defined || head === 'namespace') return false;
  return splitNamespaces(defined).name.text === subjectOf(context.text, tagged)?.name.text;
}

/** A comment that belongs to no form may document the module, or something that a macro defines. */
function translateLoneComment(
  context: Context,
  comment: TaggedComment,
  namespaces: readonly string[],
): Item[] {
  if (comment.subject?.kind === 'module') context.file.doc ??= comment.doc;
  const declared = declareFromComment(context, comment);
  return declared ? [nestDocDeclaration(context, declared, namespaces)] : [];
}

/** Only lists are valid at the top level, so shell commands and prose are not taken for Dale. */
function translateStrayToken(context: Context, token: Atom, isInsideForm: boolean): Item[] {
  if (context.options.fragment && (isInsideForm || token.text === '...')) {
    return [translateExpression(context, token)];
  }
  const [quoted] = token.text.slice(0, MAX_QUOTED).split('\n');
  const message = `\`${quoted}\` stands outside any form. Put it in a list or in a comment.`;
  reportSyntax(context, token, message);
  return [];
}

function translateForm(
  context: Context,
  form: List,
  namespaces: readonly string[],
  comment: TaggedComment | undefined,
): Item[] {
  const [keyword] = form.forms;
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
      return translateTopLevel(context, form, 1, namespaces);
    case 'using-namespace': {
      const translateContents = (): Item[] => translateTopLevel(context, form, 2, namespaces);
      return [translateUsingNamespace(context, form, translateContents)];
    }
    case 'namespace':
      return translateNamespace(context, form, namespaces, comment);
    case 'mfor':
    case "mfor'":
      return translateMfor(context, form, namespaces);
    default:
      return translateDeclaringForm(context, form, namespaces, comment);
  }
}

/** Translates `(namespace name forms …)`. */
function translateNamespace(
  context: Context,
  form: List,
  namespaces: readonly string[],
  comment: TaggedComment | undefined,
): Item[] {
  const [keyword, name] = form.forms;
  markKeyword(context, keyword);
  // A list may be a macro call that expands to the name.
  if (name?.kind === 'list') return [];
  if (name?.kind !== 'symbol') {
    reportMalformed(context, form, '`namespace` needs a name. Write `(namespace name …)`.');
    return [];
  }
  const members = translateTopLevel(context, form, 2, [...namespaces, name.text]);
  return [{ ...declareNamespace(context, name, form, members), doc: comment?.doc }];
}

/** Translates `(mfor name (values …) forms …)`. Each definition is declared once for all values. */
function translateMfor(context: Context, form: List, namespaces: readonly string[]): Item[] {
  const [head, name, values] = form.forms;
  const items = translateTopLevel(withPlaceholder(context, name, values), form, 3, namespaces);
  const macro = asSymbol(head);
  return macro ? [nameUse(context, macro, 'callee'), ...items] : items;
}

/** Translates a definition, a macro call that may expand to some, or a statement of an example. */
function translateDeclaringForm(
  context: Context,
  form: List,
  namespaces: readonly string[],
  comment: TaggedComment | undefined,
): Item[] {
  const isDefinition = libraryHeadOf(form)?.startsWith('def');
  const generator = isDefinition ? asSymbol(form.forms[1])?.text : undefined;
  const fromComments = declareFromNestedComments(context, form, generator);

  const defined =
    headOf(form) === 'def'
      ? translateDefinition(context, form, 'top')
      : translateDefiningMacro(context, form);
  const declaration = defined?.find((item) => item.node === 'declaration');
  if (declaration) {
    if (comment) declaration.doc = comment.doc;
    if (context.placeholders) declaration.badges = placeholderBadges(context);
    if (namespaces.length === 0) recordEntryPoint(context, declaration);
  } else if (comment) {
    const declared = declareFromComment(context, comment);
    if (declared) fromComments.unshift(declared);
  }

  const items = defined ?? translateUnknownCall(context, form);
  return [
    ...items.map((item) => (item === declaration ? nestByDottedName(context, declaration) : item)),
    ...fromComments.map((declared) => nestDocDeclaration(context, declared, namespaces)),
  ];
}

function recordEntryPoint(context: Context, { kind, name, nameSpan }: Declaration): void {
  if (kind === 'function' && name === 'main') context.file.entry ??= { name, span: nameSpan };
}

/** Any macro but `implement` may define names that are not visible without expanding it. */
function translateUnknownCall(context: Context, form: List): Item[] {
  if (libraryHeadOf(form) === 'prime-function') return declarePrimedOperators(context, form);
  if (libraryHeadOf(form) !== 'implement') context.file.incomplete = true;
  if (!context.options.bodies) return [];
  return [compileTimeScopeOf(form, [translateExpression(context, form)])];
}

/** Returns a badge such as `T: int, float` for each enclosing `mfor`, outermost first. */
function placeholderBadges({ placeholders }: Context): string[] {
  const badges: string[] = [];
  for (let placeholder = placeholders; placeholder; placeholder = placeholder.outer) {
    const { name, values } = placeholder;
    if (values.length === 0 || values.length > MAX_BADGE_VALUES) continue;
    if (!values.every((value) => value.kind !== 'list')) continue;
    badges.unshift(`${name}: ${values.map(({ text }) => text).join(', ')}`);
  }
  return badges;
}
