/** Renders a document: expands its built-in components, and then writes the tree as HTML. */
import { once } from '../model/once.ts';
import { expand, type ExpandContext } from './components/expand.ts';
import { type Document, idsOf } from './document.ts';
import { DocumentOutput, type OutputOptions } from './document-output.ts';
import { levelAt } from './html/heading-levels.ts';
import type { RenderedDocument, RenderHooks } from './html/hooks.ts';
import { intoRows } from './html/rows.ts';
import { writeNodes } from './html/serialize.ts';
import type { Node } from './tree/nodes.ts';

export interface RenderOptions extends OutputOptions {
  /** `split` groups the blocks into rows of prose and code. */
  layout?: 'split';
}

export function renderDocument(
  document: Document,
  hooks: RenderHooks,
  options: RenderOptions = {},
): RenderedDocument {
  const { idPrefix, layout } = options;
  const outputHooks = idPrefix ? withPrefixedFragments(hooks, document, idPrefix) : hooks;
  const out = new DocumentOutput(document, outputHooks, options);
  const context: ExpandContext = {
    strings: hooks.strings,
    componentFor: (node) => out.script.componentFor(node),
    childPages: () => hooks.childPages?.() ?? [],
    contents: () => out.contents(),
  };

  const nodes = expand(document.nodes, context);
  writeNodes(out, layout === 'split' ? intoRows(nodes) : nodes);

  const footnoteBody = (label: string): Node[] =>
    expand(document.footnotes.get(label) ?? [], context);
  out.footnotes.writeList(out, levelAt(1, options), footnoteBody);

  return {
    content: out.writer.finish(),
    headings: out.headings,
    anchors: [...out.anchors],
    text: withoutBlankLines(out.writer.plainText),
    script: out.script.module(),
    slotProblems: out.script.slotProblems,
    problems: [...out.script.problems, ...out.notes],
  };
}

export { idsOf };

/** Returns hooks that give the document's links to its own ids the same prefix as those ids. */
function withPrefixedFragments(
  hooks: RenderHooks,
  document: Document,
  idPrefix: string,
): RenderHooks {
  const ownIds = once(() => idsOf(document));
  return {
    ...hooks,
    link(target, span) {
      const id = target.slice(1);
      const isOwnFragment = target.startsWith('#') && ownIds().has(id);
      return isOwnFragment ? `#${idPrefix}${id}` : hooks.link(target, span);
    },
  };
}

function withoutBlankLines(text: string): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines.filter((line) => line !== '').join('\n');
}
