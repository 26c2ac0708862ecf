/** The run-time counterpart of model/syntax.ts: what `parse` must return. */
import { type Problem, SEVERITIES, type TextEdit } from '../../model/diagnostic.ts';
import type { DocComment, DocItem, DocSection } from '../../model/doc-comment.ts';
import type { MappedText, Segment } from '../../model/mapped-text.ts';
import { EFFECTS, SYMBOL_KINDS } from '../../model/symbol.ts';
import type * as Syntax from '../../model/syntax.ts';
import {
  boolean,
  choice,
  type Fields,
  identifier,
  isMissing,
  kind,
  list,
  node,
  number,
  object,
  optional,
  type Shape,
  span,
  string,
  tolerated,
} from './shape.ts';

type ImportedName = NonNullable<Syntax.Import['names']>[number];
type Label = NonNullable<Syntax.Parameter['label']>;

/** A node's `node` field is checked when its variant is chosen. */
function variant<Node>(name: string, fields: Fields<Omit<Node, 'node'>>): Shape {
  return object(name, fields);
}

const flag = optional(boolean);
const word = object<Syntax.Word>('Word', { name: identifier, span });
const visibility = choice('public', 'module', 'private');
const role = optional(choice('type', 'value', 'callee', 'namespace'));
const expression = node('Expression', () => EXPRESSIONS);
const items = list(node('Item', () => ITEMS));

const segments = list(object<Segment>('Segment', { at: number, from: number, length: number }));
const mappedText = object<MappedText>('MappedText', { text: string, segments });
const signature = optional(
  object<MappedText>('MappedText', { text: tolerated(string, isMissing), segments }),
);

const docSection = object<DocSection>('DocSection', {
  kind: choice('parameters', 'type-parameters', 'returns', 'other'),
  title: tolerated(string, isMissing),
  body: optional(mappedText),
  items: optional(list(object<DocItem>('DocItem', { name: string, span, body: mappedText }))),
});

const summary = tolerated(string, isMissing);
const sections = list(docSection);
const docComment = object<DocComment>('DocComment', { summary, body: mappedText, sections });
const moduleDocComment = object<DocComment>('DocComment', {
  summary,
  body: mappedText,
  sections: tolerated(sections, isMissing),
});

const exactType = optional(
  object<Syntax.ExactType>('ExactType', { name: string, pointers: number, readOnly: flag }),
);

const parameter = object<Syntax.Parameter>('Parameter', {
  name: identifier,
  nameSpan: optional(span),
  span: optional(span),
  label: optional(
    object<Label>('Parameter', { name: tolerated(string), use: choice('required', 'optional') }),
  ),
  convention: tolerated(string),
  effect: choice(...EFFECTS),
  receiver: flag,
  result: flag,
  variadic: optional(choice('positional', 'labelled')),
  inferred: flag,
  type: optional(expression),
  exactType,
  takesOnly: optional(choice('variable', 'temporary')),
  default: optional(expression),
});

const argument = object<Syntax.Argument>('Argument', {
  label: optional(word),
  value: expression,
  span,
  spread: flag,
});

const EXPRESSIONS: Record<Syntax.Expression['node'], Shape> = {
  name: variant<Syntax.Name>('Name', { name: string, span, role, root: flag, primitive: flag }),
  member: variant<Syntax.Member>('Member', {
    name: string,
    span,
    base: optional(expression),
    role,
    whole: span,
  }),
  call: variant<Syntax.Call>('Call', {
    span,
    brackets: choice('round', 'square', 'generic'),
    callee: expression,
    arguments: list(argument),
    builtin: flag,
  }),
  operation: variant<Syntax.Operation>('Operation', {
    span,
    method: string,
    operands: list(expression),
    reflected: optional(string),
    literalType: optional(string),
  }),
  literal: variant<Syntax.Literal>('Literal', {
    span,
    type: optional(string),
    alsoFits: optional(list(string)),
    integer: optional(number),
    parts: optional(items),
    samples: optional(list(expression)),
    exactType,
    tupleLabels: optional(list(string)),
  }),
  marked: variant<Syntax.Marked>('Marked', {
    span,
    mark: choice('mutate', 'consume'),
    operand: expression,
  }),
  element: variant<Syntax.ElementOf>('ElementOf', { span, collection: expression }),
  opaque: variant<Syntax.Opaque>('Opaque', {
    span,
    parts: items,
    type: optional(expression),
    oneOf: optional(list(expression)),
    exactType,
    tupleLabels: optional(list(string)),
    exit: optional(choice('return', 'raise', 'jump')),
  }),
};

const declaration = variant<Syntax.Declaration>('Declaration', {
  kind: kind(...SYMBOL_KINDS),
  name: string,
  nameSpan: span,
  span,
  visibility,
  hidden: flag,
  signature,
  doc: optional(docComment),
  attributes: optional(list(string)),
  deprecated: optional(tolerated(string, (value) => typeof value !== 'object')),
  replacement: optional(string),
  raises: flag,
  errorType: optional(expression),
  incomplete: flag,
  partOf: optional(
    object<Syntax.TuplePart>('TuplePart', { tuple: expression, path: list(number) }),
  ),
  caught: optional(
    object<Syntax.CaughtError>('CaughtError', {
      from: node('Scope', () => ({ scope: ITEMS.scope })),
      defaultType: string,
    }),
  ),
  shownByAlias: flag,
  badges: optional(list(string)),
  static: flag,
  compileTimeOnly: flag,
  takesSyntax: flag,
  synthetic: flag,
  implicit: flag,
  generated: flag,
  requirement: flag,
  transparent: flag,
  typeParameters: optional(list(parameter)),
  parameters: optional(list(parameter)),
  type: optional(expression),
  exactType,
  value: optional(expression),
  conformances: optional(list(expression)),
  constraints: optional(items),
  members: optional(items),
  body: optional(items),
});

const ITEMS: Record<Syntax.Item['node'], Shape> = {
  declaration,
  extension: variant<Syntax.Extension>('Extension', {
    span,
    subject: tolerated(expression, isMissing),
    visibility,
    signature,
    doc: optional(docComment),
    typeParameters: optional(list(parameter)),
    conformances: tolerated(list(expression), isMissing),
    constraints: optional(items),
    members: tolerated(items, isMissing),
  }),
  import: variant<Syntax.Import>('Import', {
    span,
    up: optional(number),
    module: list(word),
    binds: choice('module', 'all', 'names'),
    as: optional(word),
    names: optional(list(object<ImportedName>('Import', { path: list(word), as: optional(word) }))),
  }),
  include: variant<Syntax.Include>('Include', { span, path: string }),
  scope: variant<Syntax.Scope>('Scope', {
    span,
    items,
    opens: optional(list(expression)),
    transparent: flag,
    compileTime: flag,
    branch: optional(choice('if', 'else-if', 'else')),
    catches: flag,
    capturesNothing: flag,
  }),
  ...EXPRESSIONS,
};

const moduleForm = object<Syntax.ModuleForm>('ModuleForm', {
  name: string,
  span,
  compileTimeOnly: flag,
});

const problem = object<Omit<Problem, 'missing'>>('Problem', {
  code: choice(...Object.keys(SEVERITIES)),
  span,
  message: tolerated(string),
  severity: optional(choice('note', 'warning', 'error')),
  topic: optional(string),
  fix: optional(list(object<TextEdit>('TextEdit', { span, text: string }))),
});

export const PARSED_FILE: Shape = object<Syntax.ParsedFile>('ParsedFile', {
  items,
  doc: optional(moduleDocComment),
  modules: optional(list(moduleForm)),
  keywords: list(word),
  problems: list(problem),
  entry: optional(word),
  incomplete: flag,
});
