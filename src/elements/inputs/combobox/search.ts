import { textMatcher } from '../../../data/match.js';
import { inStrides, type PausableWork } from '../../../data/slices.js';
import type { Choice, Choices } from '../choices.js';

export type ChoiceTest = (choice: Choice) => boolean;

/** Choices to read between two chances to pause. */
const STRIDE = 1024;

/** The choices that pass a test. Only their places are kept. */
export function* filterChoices(choices: Choices, test: ChoiceTest): PausableWork<Choices> {
  const places: number[] = [];
  yield* inStrides(0, choices.length, (from, to) => {
    for (let at = from; at < to; at++) if (test(choices.at(at)!)) places.push(at);
  });
  return { length: places.length, at: (index) => (index in places ? choices.at(places[index]!) : undefined) };
}

/** The place of the first choice that passes a test, starting at `from` and going round. Else -1. */
export function* indexWhere(choices: Choices, test: ChoiceTest, from = 0): PausableWork<number> {
  for (let step = 0; step < choices.length; step++) {
    const at = (from + step) % choices.length;
    if (test(choices.at(at)!)) return at;
    if (step % STRIDE === STRIDE - 1) yield;
  }
  return -1;
}

export function* firstWhere(choices: Choices, test: ChoiceTest): PausableWork<Choice | undefined> {
  const at = yield* indexWhere(choices, test);
  return at < 0 ? undefined : choices.at(at);
}

/** The choice that typed text names: the one spelled just so, or else one that differs in case and accents. */
export function* choiceNamed(choices: Choices, typed: string): PausableWork<Choice | undefined> {
  const matches = textMatcher(typed, 'equals');
  const alike = yield* filterChoices(choices, ({ value, label, disabled }) => !!value && !disabled && matches(label));
  return (yield* firstWhere(alike, ({ label }) => label === typed)) ?? alike.at(0);
}
