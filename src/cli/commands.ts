import { parseArgs } from 'node:util';
import { nearest } from '../model/suggestion.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';

interface Flag {
  type: 'string' | 'boolean';
  /** The name of its value in the help. */
  value?: string;
  choices?: readonly string[];
  multiple?: boolean;
  help: string;
}

interface Command {
  summary: string;
  operands: string;
  /** The fewest and the most operands. */
  count: readonly [number, number];
  flags: Record<string, Flag>;
}

const IN_FOLDER = { operands: '[DIR]', count: [0, 1] } as const;
const PORT = {
  type: 'string',
  value: 'N',
  help: 'The port on localhost (default: 4321, or the next free one)',
} as const;
const BASE = {
  type: 'string',
  value: '/path/',
  help: 'The path that the site is served under',
} as const;
const LIBRARY = {
  language: {
    type: 'string',
    value: 'ID',
    help: 'The language (default: from the file extensions)',
  },
  name: { type: 'string', value: 'NAME', help: "The library's name (default: the folder's)" },
  standard: { type: 'boolean', help: "It is the language's standard library" },
} as const;

export const COMMANDS = {
  build: {
    summary: 'Write the site',
    ...IN_FOLDER,
    flags: {
      out: { type: 'string', value: 'OUT', help: 'The output folder (default: DIR/dist)' },
      base: BASE,
      site: {
        type: 'string',
        value: 'URL',
        help: "The site's address, for the sitemap and canonical links",
      },
      strict: { type: 'boolean', help: 'Fail on a warning' },
    },
  },
  dev: {
    summary: 'Serve the site, and reload it when a file changes',
    ...IN_FOLDER,
    flags: { port: PORT, base: BASE },
  },
  preview: {
    summary: 'Serve the last build',
    ...IN_FOLDER,
    flags: {
      port: PORT,
      out: { type: 'string', value: 'OUT', help: 'The folder to serve (default: DIR/dist)' },
    },
  },
  check: {
    summary: 'Report diagnostics, and write no site',
    ...IN_FOLDER,
    flags: {
      format: {
        type: 'string',
        choices: ['text', 'json', 'github'],
        help: 'How to print them (default: text)',
      },
      coverage: {
        type: 'boolean',
        help: 'List public symbols that lack a doc comment or an example',
      },
      run: {
        type: 'boolean',
        help: 'Run whole programs with real compilers, and record the results',
      },
      update: { type: 'boolean', help: 'With --run: rewrite stale `output` blocks' },
      force: {
        type: 'boolean',
        help: 'With --run: run programs whose result is already recorded too',
      },
      only: {
        type: 'string',
        value: 'LANGUAGE',
        multiple: true,
        help: 'With --run: run this language alone; may be repeated',
      },
    },
  },
  api: {
    summary: 'Print api.json for some libraries',
    operands: 'PATH...',
    count: [1, Infinity],
    flags: LIBRARY,
  },
  diff: {
    summary: 'Compare two folders of one library, or two api.json files',
    operands: 'OLD NEW',
    count: [2, 2],
    flags: {
      format: {
        type: 'string',
        choices: ['text', 'json', 'markdown'],
        help: 'How to print the changes (default: text)',
      },
      'fail-on-breaking': { type: 'boolean', help: 'Exit with 1 if a change is breaking' },
      ...LIBRARY,
    },
  },
  init: {
    summary: 'Write a starter project; overwrite nothing',
    ...IN_FOLDER,
    flags: {
      'github-pages': {
        type: 'boolean',
        help: 'Add a workflow that publishes the site on GitHub Pages',
      },
      from: {
        type: 'string',
        value: 'SOURCE',
        help: 'With --github-pages: the git URL or tarball that installs langtour',
      },
    },
  },
} as const satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

type ValueOf<Each> = Each extends { type: 'boolean' }
  ? boolean
  : Each extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Each extends { multiple: true }
      ? string[]
      : string;
type FlagsOf<Name extends CommandName> = {
  [Key in keyof (typeof COMMANDS)[Name]['flags']]?: ValueOf<(typeof COMMANDS)[Name]['flags'][Key]>;
};

export function isCommand(name: string): name is CommandName {
  return Object.hasOwn(COMMANDS, name);
}

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([left = '']) => left.length));
  return rows.map(([left = '', right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

export function helpText(name?: CommandName): string {
  if (!name) {
    const rows = Object.entries(COMMANDS).map(([each, { operands, summary }]) => [
      `${each} ${operands}`,
      summary,
    ]);
    return `Usage: langtour COMMAND [options]\n\n${table(rows)}\n\n\`langtour COMMAND --help\` lists a command's options.\n`;
  }
  const { summary, operands, flags }: Command = COMMANDS[name];
  const rows = Object.entries(flags).map(([flag, { value, choices, help }]) => [
    `--${flag} ${value ?? choices?.join('|') ?? ''}`,
    help,
  ]);
  return `Usage: langtour ${name} ${operands} [options]\n\n${summary}.\n\n${table(rows)}\n`;
}

/** Throws a `UsageError` for an unknown flag, a bad value or a wrong number of operands. */
export function parseCommand<Name extends CommandName>(
  name: Name,
  args: string[],
): { values: FlagsOf<Name>; positionals: string[] } {
  const { flags, count, operands }: Command = COMMANDS[name];
  const refuse = (message: string): UsageError =>
    new UsageError(`${message} See \`langtour ${name} --help\`.`);
  for (const token of parseArgs({ args, options: flags, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option' || Object.hasOwn(flags, token.name)) continue;
    const suggestion = nearest(token.name, Object.keys(flags), 2);
    throw refuse(
      `\`langtour ${name}\` has no option \`${token.rawName}\`.${suggestion ? ` Did you mean \`--${suggestion}\`?` : ''}`,
    );
  }
  let parsed;
  try {
    parsed = parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    throw refuse(`${messageOf(error).split('\n')[0]?.replace(/\.$/, '')}.`);
  }
  for (const [flag, value] of Object.entries(parsed.values)) {
    const choices = flags[flag]?.choices;
    if (value === '') throw refuse(`\`--${flag}\` needs a value.`);
    if (choices && !choices.includes(String(value))) {
      throw refuse(`\`--${flag}\` takes ${choices.join(', ')}, not \`${value}\`.`);
    }
  }
  const given = parsed.positionals.length;
  if (given < count[0] || given > count[1]) {
    throw refuse(
      `\`langtour ${name}\` takes ${operands}, and was given ${given} operand${given === 1 ? '' : 's'}.`,
    );
  }
  return { values: parsed.values as FlagsOf<Name>, positionals: parsed.positionals };
}
