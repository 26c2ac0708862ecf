/** Every command with its operands and flags. The parser and the help are both made from this. */

interface Flag {
  type: 'string' | 'boolean';
  /** What the help calls the flag's value. */
  value?: string;
  choices?: readonly string[];
  multiple?: boolean;
  help: string;
}

export interface Command {
  summary: string;
  /** The operands as the help shows them. */
  operands: string;
  operandCount: { min: number; max: number };
  flags: Record<string, Flag>;
}

const FOLDER_OPERAND = { operands: '[DIR]', operandCount: { min: 0, max: 1 } } as const;
const PORT_FLAG = {
  type: 'string',
  value: 'N',
  help: 'The port on localhost (default: 4321, or the next free one)',
} as const;
const BASE_FLAG = {
  type: 'string',
  value: '/path/',
  help: 'The path that the site is served under',
} as const;
const LIBRARY_FLAGS = {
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
    ...FOLDER_OPERAND,
    flags: {
      out: { type: 'string', value: 'OUT', help: 'The output folder (default: DIR/dist)' },
      base: BASE_FLAG,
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
    ...FOLDER_OPERAND,
    flags: { port: PORT_FLAG, base: BASE_FLAG },
  },
  preview: {
    summary: 'Serve the last build',
    ...FOLDER_OPERAND,
    flags: {
      port: PORT_FLAG,
      out: { type: 'string', value: 'OUT', help: 'The folder to serve (default: DIR/dist)' },
    },
  },
  check: {
    summary: 'Report diagnostics, and write no site',
    ...FOLDER_OPERAND,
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
      untrusted: {
        type: 'boolean',
        help: "Run none of the project's code, and fetch and write nothing",
      },
      fix: { type: 'boolean', help: 'Apply the remedies that are certain to your files' },
      'dry-run': {
        type: 'boolean',
        help: 'With --fix: print the changes as a diff, and write nothing',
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
    operandCount: { min: 1, max: Infinity },
    flags: LIBRARY_FLAGS,
  },
  diff: {
    summary: 'Compare two folders of one library, or two api.json files',
    operands: 'OLD NEW',
    operandCount: { min: 2, max: 2 },
    flags: {
      format: {
        type: 'string',
        choices: ['text', 'json', 'markdown'],
        help: 'How to print the changes (default: text)',
      },
      'fail-on-breaking': { type: 'boolean', help: 'Exit with 1 if a change is breaking' },
      ...LIBRARY_FLAGS,
    },
  },
  init: {
    summary: 'Write a starter project; overwrite nothing',
    ...FOLDER_OPERAND,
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

export function isCommand(name: string): name is CommandName {
  return Object.hasOwn(COMMANDS, name);
}
