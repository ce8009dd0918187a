import { messageOf, report } from '../../core/element/report.js';
import { MESSAGE_LEVELS, type MessageLevel } from '../shared/levels.js';
import { text } from './text.js';

/** The levels that a rule may have. A server's message may also be a `success`. */
export const LEVELS = ['info', 'warn', 'error', 'fatal'] as const;
export type Level = (typeof LEVELS)[number];

/** A message for the user about a field. */
export interface Problem {
  summary: string;
  detail?: string;
  level: MessageLevel;
}

export const error = (summary: string): Problem => ({ summary, level: 'error' });

/** Returns whether a problem makes its field invalid. */
export const isBlocking = ({ level }: Problem): boolean => level === 'error' || level === 'fatal';

export const bySeverity = <Each extends Problem>(problems: readonly Each[]): Each[] =>
  problems.toSorted((a, b) => MESSAGE_LEVELS.indexOf(b.level) - MESSAGE_LEVELS.indexOf(a.level));

/** Which texts of a message are shown. */
export interface TextVisibility {
  showSummary: boolean;
  showDetail: boolean;
}

/** Returns the summary and the detail to show. If a message lacks the text that is wanted, its other text is used. */
export function shownTexts(
  { summary, detail = '' }: Problem,
  { showSummary, showDetail }: TextVisibility = { showSummary: true, showDetail: true },
): [summary: string, detail: string] {
  if (!summary || !detail || summary === detail) return showSummary || showDetail ? [summary || detail, ''] : ['', ''];
  return [showSummary ? summary : '', showDetail ? detail : ''];
}

/** Joins a message's summary and detail into one line. */
export function sentenceOf(problem: Problem, visibility?: TextVisibility): string {
  const [summary, detail] = shownTexts(problem, visibility);
  return summary && detail ? `${summary}${/[\p{L}\d]$/u.test(summary) ? ':' : ''} ${detail}` : summary || detail;
}

/** Returns the text that tells the author why a rule cannot run. */
export const brokenRuleText = (cause: unknown): string =>
  `${messageOf(cause).replace(/\.$/, '')}. Until that is mended, nothing passes this rule.`;

/** Tells the author why a rule cannot run, and returns the problem to show to the user. */
export function reportBrokenRule(rule: Element, cause: unknown): Problem {
  report(rule, brokenRuleText(cause));
  return error(text(rule, 'validation.broken'));
}
