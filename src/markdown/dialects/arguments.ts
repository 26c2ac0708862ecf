import type { Attribute } from '../tree/nodes.ts';

export interface Arguments {
  named: Attribute[];
  positional: string[];
}

/** An optional `name=`, and then a value in double quotes, in single quotes or bare. */
const ARGUMENT = /(?:([\w-]{1,40})=)?(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** Reads the arguments of a directive or a template tag, such as `warning title="Mind this"`. */
export function readArguments(source: string): Arguments {
  const named: Attribute[] = [];
  const positional: string[] = [];
  for (const [, name, doubleQuoted, singleQuoted, bare] of source.matchAll(ARGUMENT)) {
    const value = doubleQuoted ?? singleQuoted ?? bare ?? '';
    if (name === undefined) positional.push(value);
    else named.push({ name, value });
  }
  return { named, positional };
}
