/** `multiple-entry`: a file declares two modules, or a program has two entry points. */
import type { Problem } from '../../model/diagnostic.ts';
import { type File, rulesOf } from '../graph/entity.ts';
import type { ExampleProgram } from './check.ts';

export function checkSingleModuleForm({ parsed }: File): Problem[] {
  const [first, ...others] = parsed.modules ?? [];
  return others.map(({ name, span }) => {
    const message =
      `This file is the module \`${first?.name}\` already. ` +
      `Move \`${name}\` to a file of its own.`;
    return { code: 'multiple-entry', span, message };
  });
}

export function checkSingleEntry(program: ExampleProgram): Problem[] {
  const { file, isExplicit } = program;
  const { entry } = file.parsed;
  if (!entry || !rulesOf(file).singleEntry) return [];

  // All files of an explicit program see the same modules, so only the later entry is reported.
  const conflicts = ({ parsed, unit = 0 }: File): boolean =>
    parsed.entry !== undefined && (!isExplicit || unit < (file.unit ?? 0));
  const other = program
    .modules()
    .find((module) => module !== file.module && module.files.some(conflicts));
  if (!other) return [];

  const message =
    `\`${entry.name}\` makes this a second entry module, beside \`${other.path.join('.')}\`. ` +
    'A program has one: rename either function, or make it private.';
  return [{ code: 'multiple-entry', span: entry.span, message }];
}
