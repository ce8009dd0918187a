import { CONDITIONS, type CompositeCriterion, type Criterion, type ExpressionCriterion } from './criteria.js';

const MAX_CRITERIA = 200;
const MAX_DEPTH = 8;
/** The most values that the condition `in` may list. */
export const MAX_LISTED = 1000;

const shown = (value: unknown): string => String(JSON.stringify(value)).slice(0, 60);

const isScalar = (arg: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof arg);

function checkList(arg: unknown, expression: string): void {
  const subject = `The condition in on ${shown(expression)}`;
  if (!Array.isArray(arg) || !arg.every((item) => item === null || isScalar(item)))
    throw new Error(`${subject} needs "arg1" as a list of texts, numbers, booleans or nulls.`);
  if (arg.length > MAX_LISTED) throw new Error(`${subject} lists more values than the limit of ${MAX_LISTED}.`);
}

function readTest({
  expression,
  condition,
  arg1,
  arg2,
  inverse,
  caseSensitive,
}: Record<string, unknown>): ExpressionCriterion {
  if (typeof expression !== 'string')
    throw new Error(`A criterion needs "expression" as text, but has ${shown(expression)}.`);
  const known = CONDITIONS.find((each) => each === condition);
  if (!known) throw new Error(`${shown(condition)} is not a condition. Use one of ${CONDITIONS.join(', ')}.`);
  const criterion: ExpressionCriterion = { expression, condition: known };
  const args = Object.entries({ arg1, arg2 }).slice(0, known === 'empty' ? 0 : known === 'between' ? 2 : 1);
  for (const [name, arg] of args) {
    if (known === 'in') checkList(arg, expression);
    else if (!isScalar(arg)) {
      throw new Error(`The condition ${known} on ${shown(expression)} needs "${name}" as text, a number or a boolean.`);
    }
    Object.assign(criterion, { [name]: Array.isArray(arg) ? [...arg] : arg });
  }
  for (const [name, flag] of Object.entries({ inverse, caseSensitive })) {
    if (flag != null && typeof flag !== 'boolean')
      throw new Error(`"${name}" must be true or false, but is ${shown(flag)}.`);
  }
  return { ...criterion, inverse: !!inverse, ...(caseSensitive === true && { caseSensitive }) };
}

/** Checks criteria that come from outside, and returns a clean copy. Throws an error that names the first fault. */
export function readCriteria(input: unknown): CompositeCriterion {
  let count = 0;
  const read = (node: unknown, depth: number): Criterion => {
    if (!node || typeof node !== 'object' || Array.isArray(node))
      throw new Error(`A criterion must be an object, but is ${shown(node)}.`);
    if (depth && ++count > MAX_CRITERIA) throw new Error(`There are more criteria than the limit of ${MAX_CRITERIA}.`);
    const { logic = 'and', criteria } = node as Record<string, unknown>;
    if (criteria === undefined) return readTest(node as Record<string, unknown>);
    if (depth >= MAX_DEPTH) throw new Error(`The criteria nest deeper than the limit of ${MAX_DEPTH}.`);
    if (logic !== 'and' && logic !== 'or') throw new Error(`"logic" must be "and" or "or", but is ${shown(logic)}.`);
    if (!Array.isArray(criteria)) throw new Error('"criteria" must be an array.');
    return { logic, criteria: criteria.map((each) => read(each, depth + 1)) };
  };
  const root = read(input, 0);
  return 'criteria' in root ? root : { logic: 'and', criteria: [root] };
}
