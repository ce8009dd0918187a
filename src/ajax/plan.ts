import { formOf } from '../core/attach-rule.js';
import { splitList } from '../core/names.js';
import { collectEntries, controlsIn, entriesOf, SUBMITTER, type Entry, type Submitter } from './fields.js';
import { elementsOf, resolveRegions, type Region } from './regions.js';
import type { RequestOptions } from './types.js';

/** Who asks for a request. */
export interface Origin {
  /** The element that fires the events, and from which ids are looked up. */
  sender: Element;
  /** The element that it is sent for: `@this`. */
  target: Element;
  /** The link or submit button that was pressed, where that is not the target. */
  activator?: Element | null;
  /** Parameters from `x-param`, which may repeat a name. */
  params?: [string, unknown][];
  /** Whether the page listens for `error` on the sender. */
  handlesErrors?(): boolean;
}

/**
 * A request, as the page stood when the user acted. It may wait behind others whose replies reuse the very button for
 * another row, so nothing but the tokens is read later.
 */
export interface Plan {
  address: string;
  method: string;
  /** As for a form with the method GET, the fields replace the address's query. */
  replacesQuery: boolean;
  multipart: boolean;
  form: HTMLFormElement | null;
  entries: Entry[];
  params: [string, unknown][];
  /** The names of the fields that must never be in an address. */
  secrets: Set<string>;
  headers: Record<string, string>;
  render: Region[];
  /** The fields that take whatever the server returns for them. */
  executed: Set<Element>;
  /** Whether those must be valid first. */
  validates: boolean;
}

const SECRET = 'input:is([type=password i],[autocomplete~=current-password],[autocomplete~=new-password])';

const listOf = (names: string | readonly string[] = []): readonly string[] =>
  typeof names === 'string' ? splitList(names) : names;

/** Percent-encodes a name. The `@` of a keyword and the `:` of a row's id stay readable. */
const encode = (name: string): string => encodeURIComponent(name).replace(/%40|%3A/g, decodeURIComponent);

function headersOf(target: Element, options: RequestOptions, render: Region[], execute: Region[]): Plan['headers'] {
  const flags = {
    immediate: options.immediate,
    'bypass-updates': options.bypassUpdates,
    'limit-render': options.limitRender,
  };
  const lists = {
    Source: [target.getAttribute('id') || '-'],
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

export function plan({ sender, target, activator, params = [] }: Origin, options: RequestOptions): Plan {
  const pressed = activator ?? (options.event as SubmitEvent | undefined)?.submitter ?? target;
  const submitter = pressed.matches(SUBMITTER) ? (pressed as Submitter) : undefined;
  const link = pressed.matches('a[href]') ? pressed.getAttribute('href') : null;
  const form = formOf(pressed);
  const submits = !!form && (!!submitter || form === target);
  // Attributes, since a field named `action` or `method` hides the form's property.
  const setting = (name: string): string | undefined =>
    submitter?.getAttribute(`form${name}`) ?? form?.getAttribute(name) ?? undefined;

  const resolve = (names: readonly string[]): Region[] => resolveRegions(names, sender, target);
  const named = listOf(options.execute);
  const implied = options.ajaxSingle ? '@this' : target.closest('x-region') ? '@region' : submits ? '@form' : '@this';
  const execute = [
    ...(named.length ? resolve(named) : resolveRegions([implied], sender, implied === '@form' ? pressed : target)),
    ...resolve(listOf(options.process)),
  ];
  const render = resolve(listOf(options.render));
  const sent = elementsOf(options.executeRenderedComponents === false ? execute : [...execute, ...render]);

  const followsLink = !options.url && !!link && !/^\s*(#|javascript:)/i.test(link);
  const followsForm = !options.url && !followsLink && !!form;
  const formGets = followsForm && setting('method')?.toLowerCase() !== 'post';
  const method = (options.method ?? (followsLink || formGets ? 'get' : 'post')).toUpperCase();
  const entries = collectEntries(sent, submitter).filter(([name]) => name !== '_method' || method !== 'GET');
  if (form && method === 'POST' && !entries.some(([name]) => name === '_method')) {
    entries.push(...[...form.querySelectorAll('input[name=_method]')].flatMap(entriesOf));
  }

  return {
    address: options.url || (followsLink ? link : followsForm && setting('action')) || location.href,
    method,
    replacesQuery: formGets,
    multipart: setting('enctype')?.toLowerCase() === 'multipart/form-data',
    form,
    entries,
    params: [...params, ...Object.entries(options.params ?? {})],
    secrets: new Set([...controlsIn(sent)].flatMap((each) => (each.matches(SECRET) ? (each as Submitter).name : []))),
    headers: headersOf(target, options, render, execute),
    render,
    executed: controlsIn(elementsOf(execute)),
    validates: submits && !options.immediate && setting('novalidate') === undefined,
  };
}

/** Whether the request may go. If not, the browser shows why at the first invalid field. */
export function validate({ validates, executed }: Plan): boolean {
  const fields = [...executed] as Partial<HTMLInputElement>[];
  const invalid = validates ? fields.filter((field) => field.checkValidity?.() === false) : [];
  invalid[0]?.reportValidity?.();
  return !invalid.length;
}
