import { isOwnField } from '../../core/element/form-value.js';
import { messageOf } from '../../core/element/report.js';
import { valueOf, type Control } from './controls.js';
import { index, modeOf, type Stage, type Subject } from './members.js';
import { blocks, broken, error, gravestFirst, sentenceOf, type Problem } from './problem.js';
import { standingOf, type Standing } from './standing.js';
import { text } from './text.js';
import { missingMessage } from './wording.js';

/** What the field itself finds wrong: `required`, `pattern`, a custom validity of the author's and the rest. */
function builtIn(field: Control): Problem[] {
  const { validity, validationMessage } = field;
  if (!field.willValidate || validity.valid) return [];
  if (!validity.valueMissing || validity.customError || validity.badInput) return [error(validationMessage)];
  // The browser speaks its own language, which need not be the page's.
  const plain = !isOwnField(field) && !field.matches('select,[type=checkbox],[type=radio],[type=file]');
  return [missingMessage(field) ?? error(plain ? text(field, 'validation.required') : validationMessage)];
}

/** One look at some fields. Each is checked once, and rules may share work through `memo`. */
export class Round {
  readonly #done = new Set<Control>();
  readonly #memos = new Map<unknown, unknown>();

  memo<Value>(key: unknown, make: () => Value): Value {
    if (!this.#memos.has(key)) this.#memos.set(key, make());
    return this.#memos.get(key) as Value;
  }

  /** Brings a field's standing and its validity up to date. It shows nothing. */
  evaluate(field: Control): Standing {
    const standing = standingOf(field);
    if (this.#done.has(field)) return standing;
    this.#done.add(field);
    // A field that is barred from validation gives no message to know ours by.
    if (standing.written && (!field.willValidate || field.validationMessage === standing.written))
      field.setCustomValidity('');
    standing.written = standing.pending = undefined;
    const mode = modeOf(field);
    const exempt = mode === 'off' || field.matches(':disabled,[readonly]');
    const own = exempt ? [] : builtIn(field);
    const found = exempt || field.validity.badInput ? own : this.#runRules(field, standing, own);
    const distinct = found.filter(
      (each, at) => found.findIndex((other) => sentenceOf(other) === sentenceOf(each)) === at,
    );
    standing.problems = gravestFirst(distinct);
    const [first] = standing.problems;
    if (first && blocks(first) && !own.includes(first) && !field.validity.customError && mode === 'on-submit')
      field.setCustomValidity((standing.written = sentenceOf(first).replace(/\r\n?/g, '\n') || ' '));
    return standing;
  }

  #runRules(field: Control, standing: Standing, own: Problem[]): Problem[] {
    const checkers = index().checkers.get(field);
    if (!checkers) return own;
    const subject: Subject = { field, value: undefined, round: this, asked: !!standing.asked };
    try {
      subject.value = valueOf(field);
    } catch (cause) {
      return [broken(field, `its client-value-function fails: ${messageOf(cause)}`)];
    }
    const problems: Problem[] = [];
    const waits: Promise<unknown>[] = [];
    for (const stage of ['convert', 'rule', 'last', 'server'] satisfies Stage[]) {
      for (const checker of checkers) {
        try {
          const outcome = checker.check(subject, stage);
          if (outcome instanceof Promise) waits.push(outcome);
          else problems.push(...outcome);
        } catch (cause) {
          problems.push(broken(checker, cause));
        }
      }
      // The author's words for a missing value say the same as the field's, and better.
      const said = field.validity.valueMissing && problems.some(blocks);
      if (stage === 'rule' && !said) problems.push(...own);
      if (waits.length || problems.some(blocks)) break;
    }
    if (waits.length) standing.pending = Promise.allSettled(waits);
    return problems;
  }
}
