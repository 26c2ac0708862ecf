/** Parses a command's arguments by its entry in `COMMANDS`. */
import { parseArgs } from 'node:util';
import { nearest } from '../model/suggestion.ts';
import { messageOf, UsageError } from '../system/usage-error.ts';
import { type Command, type CommandName, COMMANDS } from './commands.ts';

/** The type of a flag's parsed value. */
type FlagValue<Flag> = Flag extends { type: 'boolean' }
  ? boolean
  : Flag extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Flag extends { multiple: true }
      ? string[]
      : string;

type Flags<Name extends CommandName> = (typeof COMMANDS)[Name]['flags'];

/** The values of the flags that were given to a command. */
export type FlagValues<Name extends CommandName> = {
  [Key in keyof Flags<Name>]?: FlagValue<Flags<Name>[Key]>;
};

function usageError(name: CommandName, message: string): UsageError {
  return new UsageError(`${message} See \`langtour ${name} --help\`.`);
}

/** `parseArgs` refuses an unknown flag too, but it suggests no other. */
function checkFlagNames(name: CommandName, args: string[]): void {
  const { flags }: Command = COMMANDS[name];
  const { tokens } = parseArgs({ args, options: flags, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(flags, token.name)) continue;
    const suggestion = nearest(token.name, Object.keys(flags), 2);
    const hint = suggestion ? ` Did you mean \`--${suggestion}\`?` : '';
    throw usageError(name, `\`langtour ${name}\` has no option \`${token.rawName}\`.${hint}`);
  }
}

function parse(name: CommandName, args: string[]): { values: object; positionals: string[] } {
  const { flags }: Command = COMMANDS[name];
  try {
    return parseArgs({ args, options: flags, allowPositionals: true });
  } catch (error) {
    const [firstLine = ''] = messageOf(error).split('\n');
    throw usageError(name, firstLine.endsWith('.') ? firstLine : `${firstLine}.`);
  }
}

function checkFlagValues(name: CommandName, values: object): void {
  const { flags }: Command = COMMANDS[name];
  for (const [flag, value] of Object.entries(values)) {
    if (value === '') throw usageError(name, `\`--${flag}\` needs a value.`);
    const choices = flags[flag]?.choices;
    if (choices && !choices.includes(String(value))) {
      throw usageError(name, `\`--${flag}\` takes ${choices.join(', ')}, not \`${value}\`.`);
    }
  }
}

function checkOperandCount(name: CommandName, count: number): void {
  const { operands, operandCount }: Command = COMMANDS[name];
  if (count >= operandCount.min && count <= operandCount.max) return;
  const given = count === 1 ? '1 operand' : `${count} operands`;
  throw usageError(name, `\`langtour ${name}\` takes ${operands}, and was given ${given}.`);
}

/** Throws a `UsageError` for an unknown flag, a bad value or a wrong number of operands. */
export function parseCommand<Name extends CommandName>(
  name: Name,
  args: string[],
): { values: FlagValues<Name>; positionals: string[] } {
  checkFlagNames(name, args);
  const { values, positionals } = parse(name, args);
  checkFlagValues(name, values);
  checkOperandCount(name, positionals.length);
  return { values: values as FlagValues<Name>, positionals };
}
