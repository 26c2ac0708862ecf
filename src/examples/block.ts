import type { LanguageAdapter } from '../model/adapter.ts';
import type { Problem } from '../model/diagnostic.ts';
import type { CodeBlock } from '../model/document.ts';
import type { SourceFile, Span } from '../model/source.ts';
import type { ExampleContext } from './context.ts';
import { type ExampleFile, splitFiles } from './example-file.ts';
import { includedLines } from './excerpt.ts';
import { type FenceOptions, readFenceOptions } from './fence-options.ts';
import { isFileName } from './file-name.ts';
import { type Line, readNotation, splitLines } from './lines.ts';

/** A code block, with its options applied and its notation read. */
export interface ExampleBlock {
  source: CodeBlock;
  options: FenceOptions;
  /** An adapter's id, or else the fence's label. */
  language?: string;
  adapter?: LanguageAdapter;
  /** Its language is a guess. */
  guessed: boolean;
  /** An `output` block. */
  output: boolean;
  /** The file that fills it, whose text its files then map to. */
  included?: SourceFile;
  /** It shows a part of `included`. */
  excerpt: boolean;
  files: ExampleFile[];
  problem?: Problem;
}

/** The opening fence with its options, in the Markdown text. */
export function fenceSpan({ span, code, fenced, language = '', meta }: CodeBlock): Span {
  if (!fenced) return { start: span.start, end: span.start + 1 };
  const end = span.start + 3 + language.length + (meta ? meta.length + 1 : 0);
  return { start: span.start, end: Math.min(end, code.segments[0]?.from ?? end, span.end) };
}

function parsesAs(adapter: LanguageAdapter, text: string): boolean {
  const dialect = adapter.detectDialect?.([{ path: 'example', text }]);
  return !adapter
    .parse(text, { dialect, bodies: true, fragment: true })
    .problems.some(({ code }) => code === 'syntax');
}

function chooseLanguage(
  block: ExampleBlock,
  text: string,
  { languages, unlabelled }: ExampleContext,
): void {
  const { label, title } = block.options;
  const path = block.included?.path ?? title;
  if (label !== undefined) block.language = label;
  else if (path !== undefined && (languages.forFile(path) || isFileName(path, undefined))) {
    block.language =
      languages.forFile(path)?.id ?? path.slice(path.lastIndexOf('.') + 1).toLowerCase();
  } else if (unlabelled?.guessed) {
    const adapter = languages.named(unlabelled.language);
    block.guessed = adapter !== undefined && parsesAs(adapter, text);
    if (block.guessed) block.language = unlabelled.language;
  } else block.language = unlabelled?.language;
  block.adapter = block.language === undefined ? undefined : languages.named(block.language);
  block.language = block.adapter?.id ?? block.language;
}

/** Fills the block from `path` or `path#name`. A string says why that failed. */
function include(block: ExampleBlock, target: string, context: ExampleContext): Line[] | string {
  // A path may hold `#` too, and a name may hold `.` and `/`.
  const [, path = target, name] =
    /^(.*?\.[^./#]+)#(.+)$/.exec(target) ?? /^(.*)#([^./]+)$/.exec(target) ?? [];
  if (path === '') {
    return '`include=` names no file. Write `include="path"` or `include="path#name"`.';
  }
  const file = context.include(path);
  if ('failure' in file) return file.failure;
  const lines = includedLines(file.text, name, context.languages.forFile(file.path));
  if (typeof lines === 'string') return `\`${file.path}\` ${lines}`;
  block.included = file;
  block.excerpt = name !== undefined;
  return lines;
}

export function readBlock(source: CodeBlock, context: ExampleContext): ExampleBlock {
  const options = readFenceOptions(source.language, source.meta);
  const block: ExampleBlock = {
    source,
    options,
    guessed: false,
    output: options.label === 'output',
    excerpt: false,
    files: [],
  };
  const included =
    options.include === undefined ? undefined : include(block, options.include, context);
  if (typeof included === 'string') {
    block.problem = { code: 'missing-include', span: fenceSpan(source), message: included };
  }
  const text = block.included?.text ?? source.code.text;
  const lines = Array.isArray(included) ? included : splitLines(text);
  if (!block.output) chooseLanguage(block, text, context);

  const { title } = options;
  const named = title !== undefined && !block.output && isFileName(title, block.adapter);
  block.files = splitFiles(
    text,
    readNotation(text, lines, options, block.adapter),
    named ? title : undefined,
  );
  const [first] = block.files;
  if (first && first.name !== title) first.caption = title;
  return block;
}
