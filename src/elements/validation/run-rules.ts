import { bySeverity, isBlocking, reportBrokenRule, sentenceOf, type Problem } from './problem.js';
import { STAGES, type Checker, type RuleInput } from './types.js';

export interface RuleResults {
  problems: Problem[];
  /** Set while a rule waits for something, such as a server. Run the rules again once this promise has settled. */
  pending?: Promise<unknown>;
}

/**
 * Runs rules on one value, stage by stage, and stops after a stage that finds an error or has to wait. A rule that
 * throws is reported to the author, and fails the value.
 *
 * @param builtIn - The problems that the field's own constraints find. They count as part of the stage `rule`.
 */
export function runRules(checkers: readonly Checker[], input: RuleInput, builtIn: Problem[] = []): RuleResults {
  const problems: Problem[] = [];
  const waits: Promise<unknown>[] = [];
  for (const stage of STAGES) {
    for (const checker of checkers) {
      try {
        const outcome = checker.check(input, stage);
        if (outcome instanceof Promise) waits.push(outcome);
        else problems.push(...outcome);
      } catch (cause) {
        problems.push(reportBrokenRule(checker, cause));
      }
    }
    // If a rule has already reported a missing value in the author's words, the field's message would only repeat it.
    const isRepeat = input.field?.validity.valueMissing && problems.some(isBlocking);
    if (stage === 'rule' && !isRepeat) problems.push(...builtIn);
    if (waits.length || problems.some(isBlocking)) break;
  }
  return { problems, pending: waits.length ? Promise.allSettled(waits) : undefined };
}

/** Removes the problems whose text repeats an earlier one, and puts the most severe first. */
export function distinctProblems(problems: readonly Problem[]): Problem[] {
  const texts = problems.map((problem) => sentenceOf(problem));
  return bySeverity(problems.filter((_, at) => texts.indexOf(texts[at]!) === at));
}
