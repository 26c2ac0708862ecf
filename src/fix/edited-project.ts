import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { projectPath } from '../model/library.ts';
import type { SourceFile } from '../model/source.ts';
import type { Unsaved } from '../project/access.ts';
import type { Project } from '../project/project.ts';
import { statOf } from '../system/files.ts';

/** Returns the project as it would be read if some files, given by real path, had other texts. */
export function editedProject(project: Project, texts: Unsaved): Project & { unsaved: Unsaved } {
  function edited(file: SourceFile, path: string): SourceFile {
    const absolute = resolve(project.root, path);
    const text = statOf(absolute) && texts.get(realpathSync(absolute));
    return text === undefined ? file : { ...file, text };
  }
  function withTexts<Group extends { folder: string; files: readonly SourceFile[] }>(
    group: Group,
  ): Group {
    const files = group.files.map((file) => edited(file, projectPath(group, file.path)));
    return { ...group, files };
  }

  return {
    ...project,
    pages: withTexts(project.pages),
    libraries: project.libraries.map(withTexts),
    releases: project.releases.map((notes) => ({
      ...withTexts(notes),
      unreleased: notes.unreleased?.map((file) => edited(file, file.path)),
    })),
    unsaved: texts,
  };
}
