// Answers a table's query about the orders in the most obvious way, with none of the library's code for reports.
import { foldText } from '../../../src/server/index.js';
import { COLUMNS, ORDERS } from './orders.js';

const valueOf = (order, id) => (order[id]?.trim?.() === '' ? null : order[id]);

const calendars = {};
function dayOf(order, id, timeZone = 'UTC') {
  if (!COLUMNS[id].instants) return order[id].slice(0, 10);
  calendars[timeZone] ??= new Intl.DateTimeFormat('sv', { timeZone });
  return calendars[timeZone].format(new Date(order[id]));
}

const STARTS = {
  day: () => true,
  week: (date) => date.getUTCDay() === 1,
  month: (date) => date.getUTCDate() === 1,
  quarter: (date) => date.getUTCDate() === 1 && date.getUTCMonth() % 3 === 0,
  year: (date) => date.getUTCDate() === 1 && date.getUTCMonth() === 0,
};

export function groupValueOf(order, level, timeZone) {
  const [id, unit = 'day'] = level.split(':');
  if (COLUMNS[id].type !== 'date' || order[id] === null) return valueOf(order, id);
  const date = new Date(dayOf(order, id, timeZone));
  while (!STARTS[unit](date)) date.setUTCDate(date.getUTCDate() - 1);
  return date.toISOString().slice(0, 10);
}

function passes(order, { expression: id, condition, arg1, arg2, inverse, caseSensitive }, timeZone) {
  if (condition === 'in') {
    const plain = (value) => (typeof value === 'string' && !caseSensitive ? foldText(value) : value);
    return arg1.map(plain).includes(plain(groupValueOf(order, id, timeZone))) !== !!inverse;
  }
  if (order[id] === null) return false;
  const side = (arg) => plainOrder(arg.length === 10 ? dayOf(order, id, timeZone) : order[id], arg);
  const [first, second] = [side(arg1), side(arg2)];
  return {
    equals: first === 0,
    less: first < 0,
    greater: first > 0,
    lessOrEqual: first <= 0,
    greaterOrEqual: first >= 0,
    between: first >= 0 && second <= 0,
  }[condition];
}

const plainOrder = (a, b) => Number(a > b) - Number(a < b);

/** Blanks come last in both directions. */
function compare(a, b, ascending = true) {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  const order = (typeof a === 'string' && plainOrder(foldText(a), foldText(b))) || plainOrder(a, b);
  return ascending ? order : -order;
}

function summarize(orders, summaries = {}) {
  const summaryOf = (id, name) => {
    const values = orders.map((order) => valueOf(order, id)).filter((value) => value !== null);
    if (name === 'count') return values.length;
    if (name === 'count-distinct') return new Set(values).size;
    if (!values.length) return null;
    if (name === 'min' || name === 'max') return values.sort(compare).at(name === 'min' ? 0 : -1);
    // Whole cents add up without error.
    const sum = values.reduce((cents, value) => cents + Math.round(value * 100), 0) / 100;
    return name === 'sum' ? sum : sum / values.length;
  };
  return Object.fromEntries(Object.entries(summaries).map(([id, name]) => [id, summaryOf(id, name)]));
}

/** Returns each combination of values with its orders, in ascending order. */
function divide(orders, levels, timeZone) {
  const parts = new Map();
  for (const order of orders) {
    const values = levels.map((level) => groupValueOf(order, level, timeZone));
    const name = JSON.stringify(values);
    if (!parts.has(name)) parts.set(name, { values, orders: [] });
    parts.get(name).orders.push(order);
  }
  return [...parts.values()].sort((a, b) => a.values.map((value, at) => compare(value, b.values[at])).find(Boolean));
}

/** Sorts by several comparisons. Items that tie in all of them keep their order. */
const sortBy = (items, comparisons) =>
  items.toSorted((a, b) => comparisons.map((each) => each(a, b)).find(Boolean) ?? 0);

export function naiveAnswer(query) {
  const { filterCriteria, timeZone, summaries, groupBy, groupPath = [], pivotBy, distinct, sort } = query;
  const page = (items) => items.slice(query.pageStart, query.pageStart + query.pageSize);
  const { logic, criteria } = filterCriteria;
  const orders = ORDERS.filter(
    (order) =>
      (!criteria.length || criteria[logic === 'and' ? 'every' : 'some']((each) => passes(order, each, timeZone))) &&
      groupPath.every((value, at) => groupValueOf(order, groupBy[at], timeZone) === value),
  );

  if (distinct) {
    const values = divide(orders, [distinct.columnId], timeZone)
      .map((part) => ({ value: part.values[0], count: part.orders.length }))
      .filter(({ value }) => foldText(String(value ?? '')).includes(foldText(distinct.query ?? '')));
    return { values: page(values), rows: [], totalRowCount: values.length };
  }

  const totalsOf = (some) => ({
    ...(summaries && { summaries: summarize(some, summaries) }),
    ...(pivotBy && {
      pivot: divide(some, pivotBy, timeZone).map((part) => ({
        values: part.values,
        summaries: summarize(part.orders, summaries),
      })),
    }),
  });
  const answer = { rows: [], totalRowCount: orders.length, ...totalsOf(orders), ...(groupBy && { groupBy }) };
  const level = groupBy?.[groupPath.length];
  if (!level) {
    const sortValue = (order, id) =>
      COLUMNS[id].folded && valueOf(order, id) ? foldText(order[id]) : valueOf(order, id);
    const comparisons = sort.map(
      ({ columnId: id, ascending }) =>
        (a, b) =>
          compare(sortValue(a, id), sortValue(b, id), ascending),
    );
    return { ...answer, rows: page(sortBy(orders, comparisons)).map(({ id }) => ({ id })) };
  }

  const groups = divide(orders, [level], timeZone).map((part) => ({
    value: part.values[0],
    count: part.orders.length,
    ...totalsOf(part.orders),
  }));
  const comparisons = sort.map(({ columnId: id, ascending }) => (a, b) => {
    if (level.split(':')[0] === id) return compare(a.value, b.value, ascending);
    const isGrouped = groupBy.some((each) => each.split(':')[0] === id);
    return summaries?.[id] && !isGrouped ? compare(a.summaries[id], b.summaries[id], ascending) : 0;
  });
  return { ...answer, groups: page(sortBy(groups, comparisons)), totalGroupCount: groups.length };
}
