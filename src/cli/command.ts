import { parseArgs, type ParseArgsConfig } from 'node:util';

/** What follows `facetry` on the command line. */
export interface Command {
  /** What `--help` prints. */
  help: string;
  /** Does the work, and gives the exit code if that is not 0. */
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
