import type { Query } from './row-model.js';

/** Returns text that changes when a query puts the rows in other places: when its sort, its filter or its groups do. */
export const arrangementOf = ({ sort, filter, groupBy }: Query): string => JSON.stringify([sort, filter, groupBy]);
