import { oneOf, type Coercion } from '../../../../core/element/coerce.js';
import { SUMMARY_NAMES } from '../../../../data/reports/report-query.js';

const named = oneOf(SUMMARY_NAMES);

export const SUMMARY: Coercion = {
  read: (input) => (typeof input === 'function' ? input : named.read(input)),
  allowed: `${named.allowed}, or a function`,
};
