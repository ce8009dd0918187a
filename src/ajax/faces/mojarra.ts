// Mojarra's markup sends requests of its own: an `h:commandLink` and a button with an `f:param` submit their form by
// script, and an `f:ajax` sends a partial request. This module lets an `x-ajax` send those in Mojarra's place.
import { listen } from '../../core/dom/dom.js';
import { splitList } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import type { Param } from '../context.js';
import type { RequestInterceptor } from '../interceptors.js';
import { clientIdOf } from './naming.js';

/** A request that Mojarra's script was about to send. */
export interface MojarraCall {
  /** Whether it would have submitted the form. */
  submits: boolean;
  /** Adds its parameters and ids to the request that is sent in its place. */
  intercept: RequestInterceptor;
}

interface Sender extends Element {
  disabled: boolean;
}

/** Is offered a call of one of Mojarra's functions. Returns true to keep Mojarra from making it. */
type Claim = (name: string, args: unknown[]) => boolean;

/** `jsfcljs` submits a form, and is named `cljs` from Mojarra 4 on. `ab` sends the request of an `f:ajax`. */
const FUNCTIONS = ['jsfcljs', 'cljs', 'ab'];

const claims = new WeakMap<Event, Claim[]>();
const commands = new WeakMap<Event, string>();
const wrappers = new WeakSet<object>();

/**
 * Wraps Mojarra's functions, so that the claims on the current event can take a call. Any other call passes through.
 * Reading the `onclick` attribute would not do, since the author's own script comes first there and may decline.
 * Returns false if the page lacks Mojarra's script.
 */
function wrapFunctions(): boolean {
  const { mojarra } = window as { mojarra?: Record<string, unknown> };
  if (!mojarra) return false;
  for (const name of FUNCTIONS) {
    const original = mojarra[name];
    if (typeof original !== 'function' || wrappers.has(original)) continue;
    const wrapper = (...args: unknown[]): unknown => {
      const answers = (window.event && claims.get(window.event))?.map((claim) => claim(name, args));
      return answers?.includes(true) ? undefined : original.apply(mojarra, args);
    };
    wrappers.add(wrapper);
    mojarra[name] = wrapper;
  }
  return true;
}

/** Returns the client id of the command for which Mojarra's script would have submitted the form on an event. */
export const scriptedCommandOf = (event?: Event): string | undefined => event && commands.get(event);

/** `added` is what Mojarra adds to the form: the command's client id under that same name, and each `f:param`. */
const pressCommand =
  (added: Param[]): RequestInterceptor =>
  ({ options: { event }, params }) => {
    // An object lists a numeric key first, and no client id starts with a digit.
    const command = added.find(([name, value]) => name === value && !/^\d/.test(name));
    if (event && command) commands.set(event, command[0]);
    return { params: [...added.filter(([name]) => !params.some(([taken]) => taken === name)), ...params] };
  };

/** Reads the arguments of `jsfcljs`. A submit into another window, or by an element inside the target, is left to Mojarra. */
function submitCall([, values, frame]: unknown[], target: Element): MojarraCall | undefined {
  if (frame || window.event?.currentTarget !== target) return undefined;
  return { submits: true, intercept: pressCommand(Object.entries(values ?? {})) };
}

/** Whether a sender has an `x-param` that makes its request run the listeners of this Faces event. */
const namesBehavior = (sender: Element, behavior: unknown): boolean =>
  [...sender.querySelectorAll<Element & { name?: string; value?: string }>(':scope>x-param')].some(
    ({ name = '', value }) => /(^|\.faces\.)behavior\.event$/.test(name) && value === behavior,
  );

/** Reads the arguments of `ab`. An `f:ajax` whose listener the sender does not run is left to Mojarra. */
function behaviorCall(args: unknown[], target: Element, sender: Element): MojarraCall | undefined {
  const [source, , behavior, execute, render, settings] = args;
  const sourceId = source instanceof Element ? clientIdOf(source) : source;
  if (sourceId !== clientIdOf(target) || !namesBehavior(sender, behavior)) return undefined;
  const { params: values, resetValues } = (settings ?? {}) as { params?: object; resetValues?: boolean };
  const join = (...lists: unknown[]): string[] =>
    lists.flat().flatMap((list) => (typeof list === 'string' ? splitList(list) : []));
  return {
    submits: false,
    intercept: ({ options, params }) => ({
      options: {
        process: join(options.process, execute),
        render: join(options.render, render),
        resetValues: options.resetValues || resetValues,
      },
      params: [...Object.entries(values ?? {}), ...params],
    }),
  };
}

/**
 * Listens for an event of a target, and takes over the request that Mojarra's handler on that target would send for
 * it. Returns the function that stops listening.
 */
export function listenInPlaceOfMojarra(
  sender: Sender,
  target: Element,
  type: string,
  act: (event: Event, call?: MojarraCall) => void,
): () => void {
  let call: MojarraCall | undefined;
  const claim: Claim = (name, args) => {
    const offered = name === 'ab' ? behaviorCall(args, target, sender) : submitCall(args, target);
    call = offered ?? call;
    return !!offered;
  };
  const finish = (event: Event): void => {
    const taken = call;
    call = undefined;
    act(event, taken);
  };
  const prepare = (event: Event): void => {
    if (sender.disabled || !wrapFunctions()) return;
    // The `f:ajax` of a checkbox or a radio button acts on the click, which comes just before `change`.
    const precedes = event.type !== type;
    if (precedes && !native(event.target as Element).matches('[type=checkbox],[type=radio]')) return;
    claims.set(event, [...(claims.get(event) ?? []), claim]);
    // Mojarra 4 may add its handler later than ours, and ours has to run last.
    native(target).removeEventListener(type, finish);
    native(target).addEventListener(type, finish);
  };
  const stops = [listen(target, type, prepare, true), listen(target, type, finish)];
  if (type === 'change') stops.push(listen(target, 'click', prepare, true));
  return () => stops.forEach((stop) => stop());
}

/**
 * Takes the command and its parameters from a `submit` event that Mojarra's script has caused. Their hidden fields are
 * in the form only during that event, and Mojarra lists them in the form's property `adp`.
 */
export const takeScriptedSubmit: RequestInterceptor = (request) => {
  const { event, protocol } = request.options;
  if (protocol !== 'faces' || !(event instanceof SubmitEvent)) return undefined;
  const { adp } = event.target as { adp?: unknown };
  const fields = Array.isArray(adp) ? (adp as HTMLInputElement[]).filter((field) => field.isConnected) : [];
  return pressCommand(fields.map(({ name, value }) => [name, value]))(request);
};
