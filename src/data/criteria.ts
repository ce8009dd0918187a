export const CONDITIONS = [
  'equals',
  'contains',
  'beginsWith',
  'endsWith',
  'less',
  'greater',
  'lessOrEqual',
  'greaterOrEqual',
  'between',
  'empty',
  'in',
] as const;
export type Condition = (typeof CONDITIONS)[number];

/** A test of one value of each row. */
export interface ExpressionCriterion {
  /** A column's id, or a filter's own expression. */
  expression: string;
  condition: Condition;
  /** The value to compare with. For `in` it is a list, of which a row must equal one; `null` there stands for a blank. */
  arg1?: string | number | boolean | readonly (string | number | boolean | null)[];
  /** The upper end of `between`, which includes both ends. */
  arg2?: string | number | boolean;
  inverse?: boolean;
  caseSensitive?: boolean;
}

export interface CompositeCriterion {
  logic: 'and' | 'or';
  criteria: Criterion[];
}

export type Criterion = ExpressionCriterion | CompositeCriterion;
