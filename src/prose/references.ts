import type { SiteContext } from '../context/site-context.ts';
import type { RenderHooks } from '../markdown/html/hooks.ts';
import type { Reference } from '../markdown/tree/nodes.ts';
import type { LanguageAdapter } from '../model/adapter.ts';
import type { Problem } from '../model/diagnostic.ts';
import type { ReferenceResult } from '../model/resolution.ts';
import type { Viewpoint } from '../resolve/resolver.ts';
import type { ProseRequest } from './render.ts';

const CANDIDATES_SHOWN = 4;

function complaint(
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
  const shown = result.candidates
    .slice(0, CANDIDATES_SHOWN)
    .map((candidate) => `\`${candidate}\``)
    .join(', ');
  const more = result.candidates.length > CANDIDATES_SHOWN ? ' and more' : '';
  return {
    code: 'ambiguous-symbol',
    message: `\`${name}\` may mean ${shown}${more}. Write more of its path.`,
  };
}

/** The symbol's name that a piece of prose gives, if it is a reference. `adapter` is that of a doc comment's language. */
export function referencedName(
  form: Reference['form'],
  text: string,
  adapter: LanguageAdapter | undefined,
): string | undefined {
  return form === 'explicit'
    ? text
    : form === 'code'
      ? undefined
      : adapter?.docReference?.(form, text);
}

/** Links the names in prose. What is wrong with an explicit one is added to `problems`. */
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
    if (result.kind === 'found') return context.urls.link(result.symbols);
    // Double backticks and brackets are also plain prose, unless a leading dot shows what is meant.
    if (!request.quiet && (form === 'explicit' || (form === 'brackets' && name.startsWith('.')))) {
      problems.push({ ...complaint(name, result), span });
    }
    return undefined;
  };
}
