import { messageOf, report } from '../../core/element/report.js';
import { text } from './text.js';

export const LEVELS = ['info', 'warn', 'error', 'fatal'] as const;
export type Level = (typeof LEVELS)[number];

/** Something to tell the user about a field. */
export interface Problem {
  summary: string;
  detail?: string;
  level: Level;
}

export const error = (summary: string): Problem => ({ summary, level: 'error' });

/** Whether it makes its field invalid. */
export const blocks = ({ level }: Problem): boolean => level === 'error' || level === 'fatal';

export const gravestFirst = <Each extends Problem>(problems: readonly Each[]): Each[] =>
  problems.toSorted((a, b) => LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level));

/** Which texts of a message show. */
export interface Showing {
  showSummary: boolean;
  showDetail: boolean;
}

/** The summary and the detail as far as they show. Where the one that is asked for is missing, the other stands in. */
export function shownTexts(
  { summary, detail = '' }: Problem,
  { showSummary, showDetail }: Showing = { showSummary: true, showDetail: true },
): [summary: string, detail: string] {
  if (!summary || !detail || summary === detail) return showSummary || showDetail ? [summary || detail, ''] : ['', ''];
  return [showSummary ? summary : '', showDetail ? detail : ''];
}

/** A message in one line. */
export function sentenceOf(problem: Problem, showing?: Showing): string {
  const [summary, detail] = shownTexts(problem, showing);
  return summary && detail ? `${summary}${/[\p{L}\d]$/u.test(summary) ? ':' : ''} ${detail}` : summary || detail;
}

/** What the author is told of a rule that cannot do its work. */
export const untilMended = (cause: unknown): string =>
  `${messageOf(cause).replace(/\.$/, '')}. Until that is mended, nothing passes this rule.`;

/** Tells the author why a rule cannot do its work, and gives what the user is told. */
export function broken(rule: Element, cause: unknown): Problem {
  report(rule, untilMended(cause));
  return error(text(rule, 'validation.broken'));
}
