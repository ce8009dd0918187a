import { CONDITIONS, type CompositeCriterion, type Criterion, type ExpressionCriterion } from './criteria.js';

const MAX_CRITERIA = 200;
const MAX_DEPTH = 8;

const shown = (value: unknown): string => String(JSON.stringify(value)).slice(0, 60);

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
    if (!['string', 'number', 'boolean'].includes(typeof arg)) {
      throw new Error(`The condition ${known} on ${shown(expression)} needs "${name}" as text, a number or a boolean.`);
    }
    Object.assign(criterion, { [name]: arg });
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
