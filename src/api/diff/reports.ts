import { DEFAULT_STRINGS as STRINGS } from '../../model/strings.ts';
import type { ApiEntry } from '../../model/symbol.ts';
import { codeBlock, codeSpan } from '../symbols/markdown-text.ts';
import { isModule, qualifiedName } from '../symbols/outline.ts';
import { type ApiDiff, type Change, CHANGE_KINDS } from './changes.ts';
import { CHANGE_TITLES, changesSummary, remarksOn, showsBothSignatures } from './remarks.ts';

type Diff = Pick<ApiDiff, 'changes' | 'deprecations'>;

export function diffAsJson({ changes, deprecations }: Diff): string {
  const records = changes.map(({ change, path, kind, before, after, breaking, reexport }) => ({
    change,
    path,
    kind,
    before: before?.signature ?? null,
    after: after?.signature ?? null,
    breaking,
    ...(before && (change === 'moved' || change === 'renamed') && { from: before.path }),
    ...(reexport && { reexport }),
  }));
  const deprecated = deprecations.map(({ path, kind, signature, deprecated: advice }) => ({
    path,
    kind,
    signature,
    advice,
  }));
  return `${JSON.stringify({ changes: records, ...(deprecated.length > 0 && { deprecated }) }, undefined, 2)}\n`;
}

function signatureLines(change: Change): string[] {
  const { before, after } = change;
  if (isModule(change) || change.reexport) return [];
  if (showsBothSignatures(change)) return [`- ${before?.signature}`, `+ ${after?.signature}`];
  return change.change === 'added'
    ? [`+ ${after?.signature}`]
    : change.change === 'removed'
      ? [`- ${before?.signature}`]
      : [];
}

/** Text from sources must not steer the terminal or start a line of its own. */
function inert(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}

interface Writer {
  title(text: string): string;
  change(change: Change): string[];
  deprecation(entry: ApiEntry): string;
}

function report({ changes, deprecations }: Diff, write: Writer): string[] {
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [write.title(title), '', ...lines, ''] : [];
  const kinds = Map.groupBy(changes, ({ change }) => change);
  return [
    ...CHANGE_KINDS.flatMap((kind) =>
      section(STRINGS[CHANGE_TITLES[kind]], (kinds.get(kind) ?? []).flatMap(write.change)),
    ),
    ...section(STRINGS.changesDeprecated, deprecations.map(write.deprecation)),
  ].map(inert);
}

export function diffAsText(diff: Diff): string {
  const lines = report(diff, {
    title: (text) => text,
    change: (change) => [
      `  ${change.kind} ${qualifiedName(change)}${change.breaking ? ` (${STRINGS.changeBreaking})` : ''}`,
      ...[...remarksOn(change, STRINGS, (name) => name), ...signatureLines(change)].map(
        (line) => `    ${line}`,
      ),
    ],
    deprecation: (entry) =>
      `  ${entry.kind} ${qualifiedName(entry)}${entry.deprecated && `: ${entry.deprecated}`}`,
  });
  return `${[...lines, changesSummary(diff.changes, STRINGS)].join('\n')}\n`;
}

/** A draft of release notes, with the headings of Keep a Changelog, to stand under a release's own. */
export function diffAsMarkdown(diff: Diff): string {
  const sentence = (text: string | undefined): string =>
    text
      ? `: ${text.replace(/`[^`]*`|[<[]/g, (part) => (part.length > 1 ? part : `\\${part}`))}`
      : '';
  const lines = report(diff, {
    title: (text) => `### ${text}`,
    change: (change) => {
      const head = `- ${change.breaking ? '**Breaking:** ' : ''}${codeSpan(qualifiedName(change))} (${change.kind})`;
      const remarks = remarksOn(change, STRINGS, codeSpan).join(' ');
      const summary = sentence(change.change === 'added' ? change.after?.summary : undefined);
      const block =
        showsBothSignatures(change) ||
        (change.change !== 'added' && signatureLines(change).length > 0)
          ? [
              '',
              ...codeBlock(signatureLines(change).map(inert).join('\n'), 'diff')
                .split('\n')
                .map((line) => `  ${line}`),
              '',
            ]
          : [];
      return [head + (remarks ? `: ${remarks}` : summary), ...block];
    },
    deprecation: (entry) =>
      `- ${codeSpan(qualifiedName(entry))} (${entry.kind})${sentence(entry.deprecated)}`,
  }).filter((line, index, all) => line !== '' || all[index - 1] !== '');
  return lines.length === 0 ? `${STRINGS.changesNone}\n` : lines.join('\n');
}
