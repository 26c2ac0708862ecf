/** Reads one Markdown code block: its options, the file it includes, its language and its files. */
import type { LanguageAdapter } from '../model/adapter.ts';
import { notCarriedOver, type Problem } from '../model/diagnostic.ts';
import type { CodeBlock } from '../model/document.ts';
import type { SourceFile, Span } from '../model/source.ts';
import type { ExampleContext } from './context.ts';
import { type ExampleFile, splitFiles } from './example-file.ts';
import { type FenceOptions, readFenceOptions } from './fence-options.ts';
import { isFileName } from './file-name.ts';
import { type Inclusion, readInclude, toInclusion } from './include.ts';
import { splitLines } from './lines.ts';
import { readNotation } from './notation.ts';
import { parseFragment } from './parse-fragment.ts';
import { isSession } from './session.ts';

/** A code block, with its options applied and its notation read. */
export interface ExampleBlock {
  source: CodeBlock;
  options: FenceOptions;
  /** An adapter's id, or else the fence's label. */
  language?: string;
  adapter?: LanguageAdapter;
  /** Whether the language was guessed, because neither the block nor the config names one. */
  guessed: boolean;
  /** Whether it is an `output` block, which holds what a program prints. */
  output: boolean;
  /** The file that fills it. The block's `files` then map to this file's text. */
  included?: SourceFile;
  /** Whether it shows only a part of `included`. */
  excerpt: boolean;
  files: ExampleFile[];
  /** What is wrong with its options, such as an `include=` that failed. */
  problems: Problem[];
}

type BlockLanguage = Pick<ExampleBlock, 'language' | 'adapter' | 'guessed'>;

const NO_LANGUAGE: BlockLanguage = { guessed: false };

/** Returns the span of the opening fence with its options, in the Markdown text. */
export function fenceSpan({ span, fenceLength = 1 }: CodeBlock): Span {
  return { start: span.start, end: Math.min(span.start + fenceLength, span.end) };
}

/** Returns the language that a file's extension implies, or undefined if `path` is a caption. */
function labelOfPath(path: string | undefined, { languages }: ExampleContext): string | undefined {
  if (path === undefined) return undefined;
  const adapter = languages.forFile(path);
  if (adapter) return adapter.id;
  if (!isFileName(path, undefined)) return undefined;
  return path.slice(path.lastIndexOf('.') + 1).toLowerCase();
}

function languageNamed(label: string, { languages }: ExampleContext): BlockLanguage {
  const adapter = languages.named(label);
  return { language: adapter?.id ?? label, adapter, guessed: false };
}

function languageOfUnlabelled(text: string, context: ExampleContext): BlockLanguage {
  const { unlabelled } = context;
  if (!unlabelled) return NO_LANGUAGE;
  const { language, adapter } = languageNamed(unlabelled.language, context);
  if (!unlabelled.guessed) return { language, adapter, guessed: false };
  if (!adapter) return NO_LANGUAGE;
  if (isSession(text)) return { language, adapter, guessed: true };

  const hasSyntaxError = parseFragment(text, adapter).problems.some(
    ({ code }) => code === 'syntax',
  );
  return hasSyntaxError ? NO_LANGUAGE : { language, adapter, guessed: true };
}

/** Takes the fence's label, else the extension of the block's file, else the page's default. */
function chooseLanguage(
  options: FenceOptions,
  included: SourceFile | undefined,
  text: string,
  context: ExampleContext,
): BlockLanguage {
  const isDocSession = context.viewpoint.scope && options.label === 'console' && isSession(text);
  if (isDocSession) return languageOfUnlabelled(text, context);
  const label = options.label ?? labelOfPath(included?.path ?? options.title, context);
  return label === undefined ? languageOfUnlabelled(text, context) : languageNamed(label, context);
}

/** Reads the file that fills a block, if one does. A failure is added to `problems`. */
function inclusionOf(
  source: CodeBlock,
  { include }: FenceOptions,
  context: ExampleContext,
  problems: Problem[],
): Inclusion | undefined {
  if (include === undefined) return source.included && toInclusion(source.included);
  const result = readInclude(include, context);
  if ('file' in result) return result;
  problems.push({ code: 'missing-include', span: fenceSpan(source), message: result.failure });
  return undefined;
}

function hiddenPrefixOf(label = '', { generator }: ExampleContext): string | undefined {
  const prefixes = generator?.hiddenLines ?? {};
  return Object.hasOwn(prefixes, label) ? prefixes[label] : undefined;
}

function optionNotes(source: CodeBlock, { executes, unreadDirective }: FenceOptions): Problem[] {
  if (unreadDirective !== undefined) {
    const message = `The directive \`${unreadDirective}\` is shown as text. Write it in Markdown.`;
    return [notCarriedOver(fenceSpan(source), 'reStructuredText directive', message)];
  }
  if (!executes) return [];
  const message =
    'This block is shown as code, and is not run to make a part of the page. ' +
    'Write what it prints into the page.';
  return [notCarriedOver(fenceSpan(source), 'executed block', message)];
}

/** Reads a code block. If its `include=` fails, it keeps its own text. */
export function readBlock(source: CodeBlock, context: ExampleContext): ExampleBlock {
  const options = readFenceOptions(source.language, source.meta);
  const output = options.label === 'output';
  if (!source.isTab) options.title ??= options.tabLabel;
  options.hiddenPrefix ??= hiddenPrefixOf(options.label, context);

  const problems = optionNotes(source, options);
  const inclusion = inclusionOf(source, options, context, problems);
  const included = inclusion?.file;
  const excerpt = inclusion?.isExcerpt ?? false;
  const text = included?.text ?? source.code.text;

  const { language, adapter, guessed } = output
    ? NO_LANGUAGE
    : chooseLanguage(options, included, text, context);
  const notation = { options, adapter, isIncluded: !!included, generator: context.generator?.id };
  const lines = readNotation(text, inclusion?.lines ?? splitLines(text), notation);

  const { title } = options;
  const titleIsFileName = title !== undefined && !output && isFileName(title, adapter);
  const files = splitFiles(text, lines, titleIsFileName ? title : undefined);
  const [first] = files;
  if (first && first.name !== title) first.caption = title;

  return {
    source,
    options,
    language,
    adapter,
    guessed,
    output,
    included,
    excerpt,
    files,
    problems,
  };
}
