import type { SiteContext } from '../context/site-context.ts';
import type { RenderHooks } from '../markdown/html/hooks.ts';
import type { Reference } from '../markdown/tree/nodes.ts';
import type { LanguageAdapter } from '../model/adapter.ts';
import { notCarriedOver, type Problem } from '../model/diagnostic.ts';
import type { ReferenceResult } from '../model/resolution.ts';
import type { SymbolId } from '../model/symbol.ts';
import type { Viewpoint } from '../resolve/resolver.ts';
import type { ProseRequest } from './request.ts';

const CANDIDATES_SHOWN = 4;

function describeFailure(
  name: string,
  result: Exclude<ReferenceResult, { kind: 'found' }>,
): Omit<Problem, 'span'> {
  if (result.kind === 'unknown') {
    const remedy = result.suggestion
      ? `Did you mean \`${result.suggestion}\`?`
      : 'Correct the name, or remove the brackets.';
    return {
      code: 'unknown-symbol',
      message: `No documented symbol is called \`${name}\`. ${remedy}`,
    };
  }
  const shown = result.candidates.slice(0, CANDIDATES_SHOWN).map((candidate) => `\`${candidate}\``);
  const more = result.candidates.length > CANDIDATES_SHOWN ? ' and more' : '';
  const message = `\`${name}\` may mean ${shown.join(', ')}${more}. Write more of its path.`;
  return { code: 'ambiguous-symbol', message };
}

/**
 * In mkdocstrings, a word with no dot is a top-level module, or else an anchor or one of Python's
 * built-in names. It never means a symbol further down that has that name.
 */
function isWholePath({ resolver }: SiteContext, name: string, ids: readonly SymbolId[]): boolean {
  return name.includes('.') || ids.every((id) => resolver.symbol(id)?.path.length === 1);
}

/** mkdocstrings also links to other languages' symbols and other sites, so this is no fault. */
function describeAutoref(name: string): string {
  return (
    `\`${name}\` is not one symbol of this site's reference, so it is shown without a link. ` +
    'List its library under `libraries` or `inventories`, or write an ordinary link.'
  );
}

/**
 * The name that a code span or bracketed text refers to, if it is a reference at all. `adapter` is
 * that of a doc comment's language, which may have a convention of its own.
 */
export function referencedName(
  form: Reference['form'],
  text: string,
  adapter: LanguageAdapter | undefined,
): string | undefined {
  if (form === 'explicit' || form === 'autoref') return text;
  if (form === 'code') return undefined;
  return adapter?.docReference?.(form, text);
}

/** Links the symbols that prose names. A reference that fails is added to `problems`. */
export function referenceHook(
  context: SiteContext,
  request: ProseRequest,
  viewpoint: Viewpoint,
  problems: Problem[],
): RenderHooks['reference'] {
  const adapter = context.project.languages.named(request.language ?? '');
  return (form, text, span) => {
    const name = referencedName(form, text, adapter);
    if (name === undefined) return undefined;
    const result = context.resolver.resolveReference(name, viewpoint);
    const isFound = result.kind === 'found';
    if (isFound && (form !== 'autoref' || isWholePath(context, name, result.symbols))) {
      return context.urls.link(result.symbols);
    }
    if (form === 'autoref') {
      const anchorUrl = context.anchorUrls.get(name);
      if (anchorUrl !== undefined) return { href: context.base + anchorUrl.slice(1) };
      if (!request.quiet) {
        problems.push(notCarriedOver(span, 'cross-reference', describeAutoref(name)));
      }
      return undefined;
    }
    // Double backticks and brackets may be plain prose, unless a leading dot shows otherwise.
    const isSurelyReference = form === 'explicit' || (form === 'brackets' && name.startsWith('.'));
    if (!isFound && isSurelyReference && !request.quiet) {
      problems.push({ ...describeFailure(name, result), span });
    }
    return undefined;
  };
}
