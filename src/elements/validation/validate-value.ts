import type { Problem } from './problem.js';
import type { ValidationRule } from './rule.js';
import { distinctProblems, runRules } from './run-rules.js';

/** Describes a value that no control holds. */
export interface ValueContext {
  /** The element that the value belongs to, such as its table. It decides the language and the message bundle. */
  element: HTMLElement;
  /** What messages call the value. */
  label: string;
  /** The name under which a `server-function` is sent the value. The default is `value`. */
  name?: string;
}

export interface ValueResult {
  /** The value as a converter has read it or, without a converter, as it was given. */
  value: unknown;
  /** The problems, the most severe first. */
  problems: Problem[];
}

/**
 * Checks a value that has no control, such as a table cell that is pasted while its row is off screen. The rules need
 * not be in the page, and nothing is shown. The result is a promise only if a rule has to wait, as for a server.
 */
export function validateValue(
  rules: readonly ValidationRule[],
  value: unknown,
  context: ValueContext,
): ValueResult | Promise<ValueResult> {
  const enabled = rules.filter(({ disabled }) => !disabled);
  // Each value has a cache owner of its own, so that the checks of several values do not cancel each other.
  const cacheOwner = { isConnected: true };
  const run = (): ValueResult | Promise<ValueResult> => {
    const input = { ...context, value, rawValue: value, cacheOwner, requested: true };
    const { problems, pending } = runRules(enabled, input);
    if (pending) return pending.then(run);
    cacheOwner.isConnected = false;
    return { value: input.value, problems: distinctProblems(problems) };
  };
  return run();
}
