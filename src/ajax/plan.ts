import { splitList } from '../core/dom/names.js';
import { native } from '../core/dom/native.js';
import { formOf } from '../core/element/attach-rule.js';
import { isOwnField } from '../core/element/form-value.js';
import type { Param, RequestContext, RequestSetup } from './context.js';
import { nameOf, SUBMITTER, type Submitter } from './fields.js';
import { payloadOf, type Payload } from './payload.js';
import { recordOfForm } from './record.js';
import { elementsOf, resolveRegions, type Region } from './regions.js';
import type { Reply } from './reply.js';
import type { RequestOptions } from './types.js';

/**
 * A snapshot of a request, taken when the user acted. The request may wait behind others whose replies reuse its button
 * for another row, so only the tokens are read later.
 */
export interface Plan extends Payload {
  address: string;
  method: string;
  /** As for a form with the method GET, the fields replace the address's query. */
  replacesQuery: boolean;
  multipart: boolean;
  form: HTMLFormElement | null;
  /** Returns the button or link that was pressed, or else the target. */
  pressed: Element;
  /** The record that the form was about. */
  record: string;
  params: readonly Param[];
  /** The names of the fields that must never be in an address. */
  secrets: Set<string>;
  headers: Record<string, string>;
  render: Region[];
  execute: Region[];
  /** Whether the fields within `execute` must be valid first. */
  validates: boolean;
  /** Reads the reply of a protocol other than HTML. */
  read?(response: Response, body: string, request: RequestContext): Reply;
}

const SECRET = '[type=password i],[autocomplete~=current-password],[autocomplete~=new-password]';

export const listOf = (names: string | readonly string[] = []): readonly string[] =>
  typeof names === 'string' ? splitList(names) : names;

/** Returns undefined for an invalid address. The request reports that address when it is sent. */
const parseUrl = (address: string, base: string): URL | undefined =>
  URL.canParse(address, base) ? new URL(address, base) : undefined;

/** Percent-encodes a name. The punctuation of `table@rows(1,2):id` stays readable, and a key is not encoded twice. */
const encode = (name: string): string =>
  encodeURIComponent(name).replace(/%40|%3A|%2C|%25(?=[\dA-F]{2}.*\))/g, decodeURIComponent);

function headersOf(target: Element, options: RequestOptions, render: Region[], execute: Region[]): Plan['headers'] {
  const flags = {
    immediate: options.immediate,
    'bypass-updates': options.bypassUpdates,
    'limit-render': options.limitRender,
  };
  const lists = {
    Source: [native(target).getAttribute('id') || '-'],
    Event: [options.event?.type],
    Render: render.map(({ name }) => name),
    Execute: execute.map(({ name }) => name),
    Action: [options.action, ...listOf(options.listener)],
    Options: Object.entries(flags).map(([name, on]) => (on ? name : undefined)),
  };
  const headers: Plan['headers'] = {};
  for (const [name, values] of Object.entries(lists)) {
    const value = [...new Set(values)].flatMap((each) => (each ? encode(each) : [])).join(' ');
    if (value) headers[`X-Ajax-${name}`] = value;
  }
  return headers;
}

/** Returns the address of a link. For any other element, and for a `#` or `javascript:` link, it is empty. */
export const linkOf = (element: Element): string | undefined =>
  (native(element).matches('a') ? element.getAttribute('href') : '')?.replace(/^\s*(#|javascript:)[^]*/i, '');

/** The button or link that was pressed, or else the target. */
export const pressedFor = ({ activator, options, target }: RequestSetup): Element =>
  activator ?? (options.event as SubmitEvent | undefined)?.submitter ?? target;

/** Returns true if a request only GETs the current page: it has `readsPage`, and neither a `url` nor an `action`. */
export const onlyReads = ({ readsPage, options }: RequestSetup): boolean =>
  !!readsPage && !options.url && !options.action;

export function plan(request: RequestSetup): Plan {
  const { sender, target, params, command, options } = request;
  const pressed = pressedFor(request);
  const submitter = native(pressed).matches(SUBMITTER) ? (pressed as Submitter) : undefined;
  const link = linkOf(pressed);
  const form = formOf(pressed);
  const submits = command || (!!form && (!!submitter || form === target));
  // Attributes, since a field named `action` or `method` hides the form's property.
  const setting = (name: string): string | undefined =>
    submitter?.getAttribute(`form${name}`) ?? native(form)?.getAttribute(name) ?? undefined;

  const resolve = (names: readonly string[]): Region[] => resolveRegions(names, sender, target);
  const named = listOf(options.execute);
  const implied = options.ajaxSingle
    ? '@this'
    : native(target).closest('x-region')
      ? '@region'
      : submits && form
        ? '@form'
        : '@this';
  const execute = [
    ...(named.length ? resolve(named) : resolveRegions([implied], sender, implied === '@form' ? pressed : target)),
    ...resolve(listOf(options.process)),
  ];
  const render = resolve(listOf(options.render));

  const followsLink = !options.url && link;
  const reads = onlyReads(request);
  const followsForm = !options.url && !followsLink && !reads && !!form;
  const formGets = followsForm && setting('method')?.toLowerCase() !== 'post';
  const method = (options.method ?? (followsLink || formGets || reads ? 'get' : 'post')).toUpperCase();
  const home = request.page.url || location.href;
  const address = options.url || followsLink || (followsForm && setting('action')) || home;
  const allParams = [...params, ...Object.entries(options.params ?? {})];

  const query =
    formGets && method === 'GET' ? [] : (parseUrl(address, native(document).baseURI)?.searchParams.keys() ?? []);
  const actionOf = (owner: HTMLFormElement): string => {
    const action = (owner === form ? setting('action') : native(owner).getAttribute('action')) ?? '';
    return request.base ? (parseUrl(action, request.base)?.href ?? action) : action || home;
  };
  const payload = payloadOf({
    executedIn: elementsOf(execute, target),
    renderedIn: elementsOf(render, target),
    sendsRendered: options.executeRenderedComponents !== false,
    form,
    submitter,
    supplied: new Set([...query, ...allParams.map(([name]) => name)]),
    postsTo: method === 'POST' ? address : undefined,
    actionOf,
    background: request.background,
  });
  const secrets = payload.fields.flatMap(({ control }) => (control?.matches(SECRET) ? nameOf(control) : []));

  return {
    ...payload,
    address,
    method,
    replacesQuery: formGets,
    multipart: setting('enctype')?.toLowerCase() === 'multipart/form-data',
    form,
    pressed,
    record: recordOfForm(form),
    params: allParams,
    secrets: new Set(secrets),
    headers: headersOf(target, options, render, execute),
    render,
    execute,
    validates: submits && !options.immediate && setting('novalidate') === undefined,
  };
}

/** What the validation tags do for requests, on a page that has any. */
export const validation: {
  /** Judges the fields that concern the tags. That may take a server's answer. */
  check?(fields: Set<Element>): boolean | Promise<boolean> | undefined;
  /** Shows a server's messages about a field. Returns false if the field is none that the tags know. */
  showErrors?(field: Element, messages: readonly string[]): boolean;
} = {};

/** Whether the request may go. If not, the user is shown why at the first invalid field. */
export function validate({ validates, executed }: Pick<Plan, 'validates' | 'executed'>): boolean | Promise<boolean> {
  const unsettled = [...executed].filter(isOwnField).flatMap(({ valueSettled }) => valueSettled ?? []);
  if (unsettled.length)
    return Promise.all(unsettled).then((all) => all.every(Boolean) && validate({ validates, executed }));
  const verdict = !validates || validation.check?.(executed);
  if (verdict !== undefined) return verdict;
  const invalid = ([...executed] as Partial<HTMLInputElement>[]).filter((field) => field.checkValidity?.() === false);
  invalid[0]?.reportValidity?.();
  return !invalid.length;
}
