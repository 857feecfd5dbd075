// The kinds of argument and option. Each reads a word of the command line and a value from a program alike.
import { InputError, unlessRefused } from '../../arithmetic/errors';
import { type Method, METHODS } from '../../classgroup/method';
import { parseInteger } from '../../input/evaluate';
import type { FieldRef } from '../session';

/** An integer, or any text that the Field box reads. */
export type Input = string | bigint | number;

/** A program gives a `Given`, and the command gets a `Value`. */
export interface Parameter<Given = never, Value = unknown> {
  /** Its value in the help: `<count>`, `[n]` if it may be left out, `<files...>` for several. A switch has none. */
  placeholder?: string;
  help?: string;
  /** On the command line, where it is not the key with hyphens: `no-cycles`. */
  flag?: string;
  choices?: readonly string[];
  /** The flag may be given again and again. */
  repeats?: boolean;
  /** `name` is for messages. An argument sees the options, which are read first. */
  read(given: Given, name: string, options: { method?: Method }): Value;
}

export type Argument<Key extends string = string, Given = never, Value = unknown> = Parameter<
  Given,
  Value
> & { key: Key };

export function textOf(input: Input, name = 'The input'): string {
  if (typeof input === 'number' && !Number.isSafeInteger(input))
    throw new InputError(
      `${input} is not an integer that a number holds exactly; pass a bigint or a string.`,
    );
  if (input === undefined || input === null) throw new InputError(`${name} is missing.`);
  const text = String(input);
  if (text === '[object Object]' && typeof input === 'object')
    throw new InputError(`${name} must be a string or an integer, not an object.`);
  return text;
}

export const argument = <Key extends string>(
  key: Key,
  placeholder = `<${key}>`,
): Argument<Key, Input, string> => ({ key, placeholder, read: textOf });

export const optionalArgument = <Key extends string>(
  key: Key,
  placeholder = `[${key}]`,
): Argument<Key, Input | undefined, string | undefined> => ({
  key,
  placeholder,
  read: (given, name) => (given === undefined ? undefined : textOf(given, name)),
});

/** A number with a fraction means what it says here. */
export const realArgument = <Key extends string>(key: Key): Argument<Key, Input, string> => ({
  ...argument(key),
  read: (given, name) => textOf(Number.isFinite(given) ? String(given) : given, name),
});

/** The last argument may be a list: several words on the command line, and an array in a program. */
export const listArgument = <Key extends string>(
  key: Key,
  placeholder: string,
): Argument<Key, readonly Input[], string[]> => ({
  key,
  placeholder,
  read: (given, name) => [given].flat().map((input) => textOf(input, name)),
});

/** It carries the option `method`, if the command has that. A view passes its own `field`. */
export const FIELD: Argument<'field', Input, FieldRef> = {
  key: 'field',
  placeholder: '<field>',
  read: (given, name, { method }) => ({ text: textOf(given, name), method }),
};

export const textOption = (placeholder: string, help: string): Parameter<Input, string> => ({
  placeholder,
  help,
  read: textOf,
});

export const repeatedOption = (
  placeholder: string,
  help: string,
): Parameter<string | readonly string[], string[]> => ({
  placeholder,
  help,
  repeats: true,
  read: (given, name) => [given].flat().map((text) => textOf(text, name)),
});

/** With a `flag` such as `no-minima`, the command line turns it off. */
export const switchOption = (help: string, flag?: string): Parameter<boolean, boolean> => ({
  help,
  flag,
  read: Boolean,
});

export const countOption = (
  placeholder: string,
  help: string,
  least = 1,
  most = 999_999_999,
): Parameter<Input, number> => ({
  placeholder,
  help,
  read(given, name) {
    const count = unlessRefused(() => parseInteger(textOf(given)));
    if (count !== null && count >= least && count <= most) return Number(count);
    throw new InputError(`${name} must be a whole number from ${least} to ${most}.`);
  },
});

export const choiceOption = <Choice extends string>(
  placeholder: string,
  help: string,
  choices: readonly Choice[],
): Parameter<Choice, Choice> => ({
  placeholder,
  help,
  choices,
  read(given, name) {
    if (choices.includes(given)) return given;
    throw new InputError(`${name} must be one of ${choices.join(', ')}.`);
  },
});

export const METHOD = choiceOption('<method>', 'how to compute the class group (default: auto)', METHODS);
export const ROOT = textOption('<number>', 'which real root, from the least (default: the greatest)');

export type OptionTable = Record<string, Parameter>;
export type GivenOptions<Table extends OptionTable> = {
  [Key in keyof Table]?: Parameters<Table[Key]['read']>[0];
};
export type OptionValues<Table extends OptionTable> = {
  [Key in keyof Table]?: ReturnType<Table[Key]['read']>;
};

/** The options that were given, under their keys. `nameOf` says how a message calls one. */
export function readOptions<Table extends OptionTable>(
  table: Table,
  given: (key: string) => unknown,
  nameOf: (key: string) => string,
): OptionValues<Table> {
  const values: Record<string, unknown> = {};
  for (const [key, { read }] of Object.entries(table)) {
    const value = given(key);
    if (value !== undefined && value !== null) values[key] = read(value as never, nameOf(key), {});
  }
  return values as OptionValues<Table>;
}
