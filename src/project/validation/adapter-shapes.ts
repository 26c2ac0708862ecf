/** The run-time counterpart of model/adapter.ts: an adapter's fields, and its methods' results. */
import type {
  CheckRules,
  Grammar,
  LanguageAdapter,
  ModuleLayout,
  ModuleRules,
  OutdatedRules,
  Runner,
} from '../../model/adapter.ts';
import type { InventoryEntry, PinnedVersion } from '../../model/library.ts';
import type { SourceFile } from '../../model/source.ts';
import { type ApiEntry, EFFECTS, SYMBOL_KINDS } from '../../model/symbol.ts';
import {
  boolean,
  choice,
  dictionary,
  type Fields,
  isMissing,
  kind,
  list,
  number,
  object,
  optional,
  type Shape,
  string,
  tolerated,
} from './shape.ts';
import { PARSED_FILE } from './syntax-shapes.ts';

type Adapter = Required<LanguageAdapter>;
export type MethodName = {
  [Key in keyof Adapter]: Adapter[Key] extends CallableFunction ? Key : never;
}[keyof Adapter];
type ResultOf<Name extends MethodName> = NonNullable<ReturnType<Adapter[Name]>>;
type Fact = Required<ModuleLayout>['facts'][number];

const flag = optional(boolean);
const strings = list(string);
const optionalString = optional(string);

const names = optional(strings);

function checkRule<Key extends keyof CheckRules>(fields: Fields<Required<CheckRules>[Key]>) {
  return optional(object('CheckRules', fields));
}

const checkRules = object<CheckRules>('CheckRules', {
  names: checkRule<'names'>({ builtIn: names, noPrelude: flag }),
  members: checkRule<'members'>({
    builtIn: names,
    dynamic: names,
    operators: flag,
    existentials: flag,
    privateToType: flag,
  }),
  calls: checkRule<'calls'>({
    builtInLabels: names,
    memberwise: flag,
    invoker: optionalString,
    uniformOperators: names,
  }),
  transfers: checkRule<'transfers'>({ exempt: names }),
  macros: flag,
});

const outdatedCode = optional(choice('old-syntax', 'deprecated'));

const outdatedRules = object<OutdatedRules>('OutdatedRules', {
  importWithoutRoot: outdatedCode,
  implicitVariable: outdatedCode,
  unqualifiedParameter: outdatedCode,
  preludeIsNotPassedOn: flag,
  raisesKeyword: optionalString,
  variableKeyword: optionalString,
});

const rules = object<ModuleRules>('ModuleRules', {
  importsPassOn: boolean,
  selectionKeepsImports: flag,
  knownModules: optional(strings),
  qualifiedAccess: flag,
  mergesOverloads: flag,
  laterImportWins: flag,
  listedImportsConflict: flag,
  wildcardSkips: optional(tolerated(string)),
  standardRoot: optionalString,
  implicitReceiver: flag,
  selfType: optionalString,
  primitiveLiterals: flag,
  typeWrappers: optional(strings),
  protocol: optional(dictionary(optionalString)),
  builtIns: optional(dictionary(optionalString)),
  mutationMark: optionalString,
  copiesUnlessTransferred: flag,
  singleEntry: flag,
  checks: optional(checkRules),
  outdated: optional(outdatedRules),
});

/** An adapter's plain data. `grammar` has a shape of its own, below. */
export const ADAPTER_FIELDS: Shape = object<Omit<LanguageAdapter, MethodName | 'grammar'>>(
  'LanguageAdapter',
  {
    id: string,
    name: string,
    aliases: optional(strings),
    extensions: strings,
    lineComment: string,
    hiddenLine: optionalString,
    rules,
    release: optional(
      object<Adapter['release']>('LanguageAdapter', { version: string, words: string }),
    ),
    runner: optional(
      object<Omit<Runner, 'commands' | 'skipReason'>>('Runner', { name: string, version: strings }),
    ),
    explorer: optional(
      object<Omit<NonNullable<Adapter['explorer']>, 'compilerFor'>>('LanguageAdapter', {
        language: string,
        compiler: string,
      }),
    ),
  },
);

const grammarRule = object<{ name?: string }>('Grammar', { name: optionalString });

const grammar = object<Grammar>('Grammar', {
  name: string,
  scopeName: string,
  patterns: tolerated(list(grammarRule), (value) => typeof value !== 'string'),
  repository: optional(dictionary(grammarRule)),
});

/** Applies unless the grammar is the id of one of Shiki's. */
export const GRAMMAR_FIELD: Shape = object<Pick<LanguageAdapter, 'grammar'>>('LanguageAdapter', {
  grammar: optional(grammar),
});

export const RUNNER_COMMANDS: Shape = list(strings);

const moduleLayout = object<ModuleLayout>('ModuleLayout', {
  path: strings,
  kind: kind('package', 'module'),
  files: strings,
  hidden: flag,
  open: flag,
  prelude: flag,
  badges: optional(dictionary(string)),
  facts: optional(list(object<Fact>('ModuleLayout', { label: string, text: string }))),
});

const foundLibrary = object<ResultOf<'findLibraries'>[number]>('LanguageAdapter', {
  path: tolerated(string),
  name: optionalString,
  standard: flag,
});

const description = object<ResultOf<'readDescription'>>('LanguageAdapter', {
  name: string,
  files: list(object<SourceFile>('SourceFile', { path: string, text: string })),
});

const apiParameter = object<ApiEntry['parameters'][number]>('ApiEntry', {
  name: string,
  convention: tolerated(string),
  effect: choice(...EFFECTS),
});

const apiEntry = object<InventoryEntry>('ApiEntry', {
  id: tolerated(string),
  language: string,
  kind: kind(...SYMBOL_KINDS),
  name: string,
  path: strings,
  aliases: list(strings),
  signature: string,
  summary: string,
  parameters: list(apiParameter),
  source: object<ApiEntry['source']>('ApiEntry', { file: string, line: number }),
  url: tolerated(string, isMissing),
  prelude: flag,
  deprecated: optionalString,
  labels: optional(strings),
  conformsTo: optional(strings),
  generated: optional(strings),
  requirement: flag,
  hidden: flag,
  complete: flag,
  static: flag,
  replacement: optionalString,
  attributes: names,
  badges: names,
});

/** What each method returns or resolves to. The result of `forVersion` is an adapter in turn. */
export const RESULTS: Record<Exclude<MethodName, 'forVersion'>, Shape> = {
  parse: PARSED_FILE,
  detectDialect: optionalString,
  modules: list(moduleLayout),
  importLine: optionalString,
  findLibraries: optional(list(foundLibrary)),
  readDescription: optional(description),
  standardInventory: optional(list(apiEntry)),
  standardHistory: optional(object('StandardHistory', {})),
  findVersion: optional(object<PinnedVersion>('PinnedVersion', { version: string, file: string })),
  docReference: optionalString,
  canonicalSignature: optionalString,
  operatorOf: optionalString,
  labelledName: optionalString,
};
