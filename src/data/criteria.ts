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
] as const;
export type Condition = (typeof CONDITIONS)[number];

/** A test of one value of each row. */
export interface ExpressionCriterion {
  /** A column's id, or a filter's own expression. */
  expression: string;
  condition: Condition;
  arg1?: string | number | boolean;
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
