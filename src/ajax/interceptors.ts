import type { Origin, PageSettings, Param, ReplyHandler, RequestObserver, RequestSetup } from './context.js';
import { facesSupport } from './faces/support.js';
import type { RequestOptions } from './types.js';

/** What an interceptor changes about a request. */
export interface RequestChanges {
  /** These options replace those of the request. */
  options?: RequestOptions;
  /** These options apply where the request has no value of its own. */
  defaults?: RequestOptions;
  /** These settings apply where no earlier interceptor has given one. */
  page?: PageSettings;
  /** This list replaces the request's parameters. */
  params?: readonly Param[];
  handler?: ReplyHandler;
  observers?: readonly RequestObserver[];
  alsoRender?: readonly Element[];
  base?: string;
  bounds?: Element;
  merges?: boolean;
}

/** Looks at a request before its fields are read, and returns what it changes about it. */
export type RequestInterceptor = (request: RequestSetup) => RequestChanges | readonly RequestChanges[] | undefined;

/** The interceptors of the page. Those in `late` run last, and fill in what the others leave open. */
export const interceptors = { early: new Set<RequestInterceptor>(), late: new Set<RequestInterceptor>() };

function withDefaults<Values extends object>(values: Values, defaults: Values | undefined): Values {
  const open = Object.entries(defaults ?? {}).filter(([name]) => values[name as keyof Values] == null);
  return { ...values, ...Object.fromEntries(open) };
}

const withChanges = (request: RequestSetup, changes: RequestChanges): RequestSetup => ({
  ...request,
  options: withDefaults({ ...request.options, ...changes.options }, changes.defaults),
  page: withDefaults(request.page, changes.page),
  params: changes.params ?? request.params,
  handler: { ...request.handler, ...changes.handler },
  observers: [...request.observers, ...(changes.observers ?? [])],
  alsoRender: [...request.alsoRender, ...(changes.alsoRender ?? [])],
  base: changes.base ?? request.base,
  bounds: changes.bounds ?? request.bounds,
  merges: changes.merges ?? request.merges,
});

/** Sets up a request. The sender's `own` interceptors run first, and then those of the page. */
export function setUp(origin: Origin, options: RequestOptions, own: readonly RequestInterceptor[]): RequestSetup {
  const params = origin.params ?? [];
  let request: RequestSetup = { ...origin, options, params, page: {}, handler: {}, observers: [], alsoRender: [] };
  for (const intercept of [...own, ...interceptors.early, ...interceptors.late, ...facesSupport.interceptors]) {
    request = [intercept(request) ?? []].flat().reduce(withChanges, request);
  }
  return request;
}
