/** Writes an API diff as JSON, plain text or Markdown. */
import { DEFAULT_STRINGS as STRINGS } from '../../model/strings.ts';
import type { ApiEntry } from '../../model/symbol.ts';
import { codeBlock, codeSpan } from '../symbols/markdown-text.ts';
import { isModule, qualifiedName } from '../symbols/outline.ts';
import { type ApiDiff, type Change, CHANGE_KINDS } from './changes.ts';
import { CHANGE_TITLES, changesSummary, remarksOn, showsBothSignatures } from './remarks.ts';

type Diff = Pick<ApiDiff, 'changes' | 'deprecations'>;

/** How one format writes each part of a report. */
interface Format {
  title(text: string): string;
  change(change: Change): string[];
  deprecation(entry: ApiEntry): string;
}

/** A code span, which stays as it is, or a sign that could start a tag or a link. */
const CODE_SPAN_OR_MARKUP = /`[^`]*`|[<[]/g;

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
  const report = deprecated.length > 0 ? { changes: records, deprecated } : { changes: records };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}

export function diffAsText(diff: Diff): string {
  const lines = reportLines(diff, {
    title: (text) => text,
    change: changeAsText,
    deprecation: deprecationAsText,
  });
  lines.push(changesSummary(diff.changes, STRINGS));
  return `${lines.join('\n')}\n`;
}

/** Drafts release notes with the headings of Keep a Changelog, to go under a release's heading. */
export function diffAsMarkdown(diff: Diff): string {
  const lines = reportLines(diff, {
    title: (text) => `### ${text}`,
    change: changeAsMarkdown,
    deprecation: deprecationAsMarkdown,
  });
  if (lines.length === 0) return `${STRINGS.changesNone}\n`;

  const isRepeatedBlank = (line: string, index: number): boolean =>
    line === '' && lines[index - 1] === '';
  return lines.filter((line, index) => !isRepeatedBlank(line, index)).join('\n');
}

/** Writes a section for each kind of change that occurs, and then one for deprecations. */
function reportLines({ changes, deprecations }: Diff, format: Format): string[] {
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? [format.title(title), '', ...lines, ''] : [];

  const byKind = Map.groupBy(changes, ({ change }) => change);
  const changeLines = CHANGE_KINDS.flatMap((kind) => {
    const lines = (byKind.get(kind) ?? []).flatMap(format.change);
    return section(STRINGS[CHANGE_TITLES[kind]], lines);
  });
  const deprecationLines = section(STRINGS.changesDeprecated, deprecations.map(format.deprecation));
  return [...changeLines, ...deprecationLines].map(withoutControlCharacters);
}

function changeAsText(change: Change): string[] {
  const flag = change.breaking ? ` (${STRINGS.changeBreaking})` : '';
  const details = [...remarksOn(change, STRINGS, (name) => name), ...signatureLines(change)];
  return [
    `  ${change.kind} ${qualifiedName(change)}${flag}`,
    ...details.map((line) => `    ${line}`),
  ];
}

function deprecationAsText(entry: ApiEntry): string {
  const advice = entry.deprecated ? `: ${entry.deprecated}` : '';
  return `  ${entry.kind} ${qualifiedName(entry)}${advice}`;
}

function changeAsMarkdown(change: Change): string[] {
  const isAdded = change.change === 'added';
  const flag = change.breaking ? '**Breaking:** ' : '';
  const remarks = remarksOn(change, STRINGS, codeSpan).join(' ');
  const summary = isAdded ? change.after?.summary : undefined;
  const description = remarks ? `: ${remarks}` : markdownDescription(summary);
  const item = `- ${flag}${codeSpan(qualifiedName(change))} (${change.kind})${description}`;

  const signatures = signatureLines(change);
  const showsSignatures = showsBothSignatures(change) || (!isAdded && signatures.length > 0);
  if (!showsSignatures) return [item];
  const block = codeBlock(signatures.map(withoutControlCharacters).join('\n'), 'diff');
  return [item, '', ...block.split('\n').map((line) => `  ${line}`), ''];
}

function deprecationAsMarkdown(entry: ApiEntry): string {
  const advice = markdownDescription(entry.deprecated);
  return `- ${codeSpan(qualifiedName(entry))} (${entry.kind})${advice}`;
}

/** Returns `: text` with its tags and links escaped, or nothing if there is no text. */
function markdownDescription(text: string | undefined): string {
  if (!text) return '';
  const escaped = text.replace(CODE_SPAN_OR_MARKUP, (match) =>
    match.startsWith('`') ? match : `\\${match}`,
  );
  return `: ${escaped}`;
}

/** Returns the signatures that show a change, as the lines of a unified diff. */
function signatureLines(change: Change): string[] {
  if (isModule(change) || change.reexport) return [];
  const oldLine = `- ${change.before?.signature}`;
  const newLine = `+ ${change.after?.signature}`;
  if (showsBothSignatures(change)) return [oldLine, newLine];
  if (change.change === 'added') return [newLine];
  if (change.change === 'removed') return [oldLine];
  return [];
}

/** Text from sources must not control the terminal or start a line of its own. */
function withoutControlCharacters(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ');
}
