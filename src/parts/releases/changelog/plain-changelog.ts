import { assemble, type MappedText } from '../../../model/mapped-text.ts';
import type { Span } from '../../../model/source.ts';
import { readReleaseName } from './release-name.ts';

const BULLET = /^[-*+•o] +/;

/**
 * Rewrites a plain-text changelog as Markdown. A release starts at a line that is not indented and names one;
 * its lines lose their indentation, and the signs that Markdown would take for markup stay as they are.
 */
export function plainToMarkdown(text: string): MappedText {
  const pieces: (Span | string)[] = [];
  const copy = (start: number, end: number): void => {
    let from = start;
    for (const { 0: sign, index } of text
      .slice(start, end)
      .matchAll(/`[^`]*`|\w:\/\/\S+|[*_[\]\\$|~]|^[#>=:-]/g)) {
      if (sign.length > 1) continue;
      pieces.push({ start: from, end: start + index }, '\\');
      from = start + index;
    }
    pieces.push({ start: from, end });
  };
  let bullets: number[] = [];
  let afterBlank = true;
  let started = false;
  for (const { 1: indent = '', 2: rest = '', index } of text.matchAll(/^([ \t]*)(.*)$/gm)) {
    const line = rest.trimEnd();
    const [start, end] = [index + indent.length, index + indent.length + line.length];
    const width = indent.replaceAll('\t', '        ').length;
    const marker = BULLET.exec(line)?.[0];
    const isRule = /^[-=~*^#]{3,}$/.test(line);
    if (line === '' || isRule) pieces.push(line === '' ? '\n' : '');
    else if (
      width === 0 &&
      marker === undefined &&
      (startsRelease(line, afterBlank) ||
        (!started && /^(?:change ?log|changes|news|history|revision history.*)$/i.test(line)))
    ) {
      pieces.push('\n## ');
      copy(start, end);
      bullets = [];
    } else if (marker !== undefined) {
      while ((bullets.at(-1) ?? -1) >= width || bullets.length > 8) bullets.pop();
      pieces.push(`${'  '.repeat(bullets.push(width) - 1)}- `);
      copy(start + marker.length, end);
    } else {
      const continues = width > (bullets[0] ?? Infinity);
      pieces.push(continues ? '  '.repeat(bullets.length) : bullets.length > 0 ? '\n' : '');
      if (!continues) bullets = [];
      copy(start, end);
    }
    if (line !== '' && !isRule) pieces.push('\n');
    started ||= line !== '';
    afterBlank = line === '' || isRule;
  }
  return assemble(text, pieces);
}

function startsRelease(line: string, afterBlank: boolean): boolean {
  const name = readReleaseName(line);
  if (!name) return false;
  return (
    name.bare === true ||
    (afterBlank &&
      line.length < 100 &&
      !/[a-z]\.$/.test(line) &&
      (name.date !== undefined || line.split(/\s+/).length <= 5))
  );
}
