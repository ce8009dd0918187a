import { textMatcher, type TextCondition } from '../../../data/match.js';
import type { ChoiceTest } from './search.js';

export const SUGGESTION_MODES = ['string-start', 'substring', 'string-end', 'all', 'none'] as const;

/** Which items are suggested for typed text. */
export type SuggestionMode = (typeof SUGGESTION_MODES)[number];

const CONDITIONS: Partial<Record<SuggestionMode, TextCondition>> = {
  'string-start': 'beginsWith',
  substring: 'contains',
  'string-end': 'endsWith',
};

interface SuggestionSettings {
  suggestionMode: SuggestionMode;
  clientFilterFunction?: (typed: string, label: string, item: never) => unknown;
}

/** Returns the test that a choice must pass to be suggested for a query. Without a test, every choice is suggested. */
export function suggestionTest(settings: SuggestionSettings, query: string): ChoiceTest | undefined {
  const { clientFilterFunction: accepts } = settings;
  const condition = CONDITIONS[settings.suggestionMode];
  if (!query) return undefined;
  if (accepts) return ({ label, item }) => !!accepts(query, label, item as never);
  const matches = condition && textMatcher(query, condition);
  return matches && (({ value, label }) => !!value && matches(label));
}
