import { type Command, type CommandName, COMMANDS } from './commands.ts';

type Row = [term: string, description: string];

function table(rows: Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, description]) => `  ${term.padEnd(width)}  ${description}`).join('\n');
}

function generalHelp(): string[] {
  const rows = Object.entries(COMMANDS).map(([name, { operands, summary }]): Row => [
    `${name} ${operands}`,
    summary,
  ]);
  return [
    'Usage: langtour COMMAND [options]',
    table(rows),
    "`langtour COMMAND --help` lists a command's options.",
  ];
}

function commandHelp(name: CommandName): string[] {
  const { summary, operands, flags }: Command = COMMANDS[name];
  const rows = Object.entries(flags).map(([flag, { value, choices, help }]): Row => {
    const placeholder = value ?? choices?.join('|') ?? '';
    return [`--${flag} ${placeholder}`, help];
  });
  return [`Usage: langtour ${name} ${operands} [options]`, `${summary}.`, table(rows)];
}

/** Returns the help for one command or, without a name, the list of commands. */
export function helpText(name?: CommandName): string {
  const paragraphs = name ? commandHelp(name) : generalHelp();
  return `${paragraphs.join('\n\n')}\n`;
}
