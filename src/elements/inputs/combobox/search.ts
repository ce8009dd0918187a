import { textMatcher } from '../../../data/match.js';
import { inStrides, type PausableWork } from '../../../data/slices.js';
import type { Choice, Choices } from '../choices.js';

export type ChoiceTest = (choice: Choice) => boolean;

/** How many choices are read between two chances to pause. */
const STRIDE = 1024;

/** Returns the choices that pass a test. Only their indexes are stored. */
export function* filterChoices(choices: Choices, test: ChoiceTest): PausableWork<Choices> {
  const indexes: number[] = [];
  yield* inStrides(0, choices.length, (from, to) => {
    for (let at = from; at < to; at++) if (test(choices.at(at)!)) indexes.push(at);
  });
  return { length: indexes.length, at: (index) => (index in indexes ? choices.at(indexes[index]!) : undefined) };
}

/** Returns the index of the first choice that passes a test, or -1. The search starts at `from` and wraps around. */
export function* indexWhere(choices: Choices, test: ChoiceTest, from = 0): PausableWork<number> {
  for (let step = 0; step < choices.length; step++) {
    const at = (from + step) % choices.length;
    if (test(choices.at(at)!)) return at;
    if (step % STRIDE === STRIDE - 1) yield;
  }
  return -1;
}

function* firstWhere(choices: Choices, test: ChoiceTest): PausableWork<Choice | undefined> {
  const at = yield* indexWhere(choices, test);
  return at < 0 ? undefined : choices.at(at);
}

/** Finds the first choice with each of the values, in one pass. */
export function* choicesWithValues(choices: Choices, values: readonly string[]): PausableWork<Map<string, Choice>> {
  const wanted = new Set(values);
  const found = new Map<string, Choice>();
  const isLast = (choice: Choice): boolean => {
    if (wanted.delete(choice.value)) found.set(choice.value, choice);
    return !wanted.size;
  };
  yield* indexWhere(choices, isLast);
  return found;
}

/** Finds the choice whose label is the typed text. An exact match wins over one that differs in case or accents. */
export function* choiceNamed(choices: Choices, typed: string): PausableWork<Choice | undefined> {
  const matches = textMatcher(typed, 'equals');
  const alike = yield* filterChoices(choices, ({ value, label, disabled }) => !!value && !disabled && matches(label));
  return (yield* firstWhere(alike, ({ label }) => label === typed)) ?? alike.at(0);
}
