import { parseArgs, type ParseArgsConfig } from 'node:util';

/** A subcommand of `facetry`. */
export interface Command {
  /** What `--help` prints. */
  help: string;
  /** Does the work. It may return an exit code, which is 0 by default. */
  run(args: string[]): Promise<number | void> | number | void;
}

/** The work cannot be done. The message is printed without a stack, and the exit code is 1. */
export class Failure extends Error {}

/** The command line is wrong. The message is printed with a pointer to `--help`, and the exit code is 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Arguments<Known extends Options> = ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>>;

/** Reads options and positional arguments. An option that is unknown, or lacks its value, is a `UsageError`. */
export function readArguments<const Known extends Options>(args: string[], options: Known): Arguments<Known> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // After its first sentence, Node's message is advice about `--`.
    throw new UsageError((error as Error).message.replace(/\.?(\. To specify[^]*)?$/, '.'));
  }
}
