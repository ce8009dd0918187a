// Listens to the page for as long as it has a validation tag or shows a message.
import type { ReactiveElement } from 'lit';
import { listen, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { isOwnField } from '../../core/element/form-value.js';
import { whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { context, structure } from '../../core/element/watch.js';
import { afterPress } from '../../core/input/after-press.js';
import { FIELDS_RESTORED } from '../shared/fields-restored.js';
import { fieldsIn, isControl, isGroup, primaryControl, type Control } from './controls.js';
import { fieldIndex, invalidateIndex } from './field-index.js';
import { outdatedFields, stateOf, trackedFields } from './field-state.js';
import { addMember, allControllers, type Members, type Role } from './form-controller.js';
import { draw, isAnythingShown, isDecoration, removeMarkers } from './presentation.js';
import { watchRequests } from './requests.js';
import { respell } from './respell.js';
import { watchSubmits } from './submit.js';
import type { Checker } from './types.js';
import { checkOnEvent, clearMessages, noteEdit, revalidate } from './validate-fields.js';
import { clearCustomValidity } from './validation-pass.js';

type Root = Document | ShadowRoot;

const watched = new Map<Root, () => void>();
let stopRequests: (() => void) | undefined;

/** The rules of each field when it was last checked. */
const checkedBy = new WeakMap<Control, Checker[]>();
let scheduled: 'changed' | 'all' | undefined;

const validatedFields = (): Set<Control> => new Set([...fieldIndex().checkers.keys(), ...trackedFields]);

const isValidated = (field: Control): boolean => trackedFields.has(field) || fieldIndex().checkers.has(field);

function flush(): void {
  const all = scheduled === 'all';
  scheduled = undefined;
  invalidateIndex();
  const hasOtherRules = (field: Control): boolean => {
    const [before = [], now = []] = [checkedBy.get(field), fieldIndex().checkers.get(field)];
    checkedBy.set(field, now);
    return before.length !== now.length || now.some((each, at) => each !== before[at]);
  };
  revalidate([...validatedFields()].filter((field) => hasOtherRules(field) || all));
  draw();
  const members = allControllers().flatMap(({ elements }) => elements);
  const needed = new Set<Root>(members.map(rootOf));
  for (const [root, stop] of watched) {
    if (needed.has(root) || isAnythingShown()) continue;
    stop();
    watched.delete(root);
  }
  if (watched.size) return;
  stopRequests?.();
  stopRequests = undefined;
  trackedFields.clear();
}

/**
 * Validates fields again in a microtask: all of them, or only those whose set of rules has changed. While the page is
 * being parsed it waits, since the parser runs microtasks after each tag.
 */
export function schedule(which: 'changed' | 'all' = 'all'): void {
  invalidateIndex();
  if (!scheduled) whenParsed(() => queueMicrotask(flush));
  if (scheduled !== 'all') scheduled = which;
}

function fieldOf({ target }: Event): Control | undefined {
  return isControl(target) && !isGroup(target) ? primaryControl(target) : undefined;
}

function onInput(event: Event): void {
  const field = fieldOf(event);
  if (!field) return;
  const others = [...fieldIndex().dependents, ...outdatedFields()].filter((each) => each.form === field.form);
  const related = isValidated(field) ? [field, ...others] : others;
  noteEdit(field);
  for (const each of related.filter((other) => other === field || (isGroup(other) && other.contains(field)))) {
    Object.assign(stateOf(each), { requested: false, replyMessages: undefined });
    for (const outlet of fieldIndex().outlets.get(each) ?? []) outlet.dismiss();
  }
  if (!isOwnField(field) || !field.afterTyping) return revalidate(related);
  // Until the rules run again, their old result must not make the browser refuse a submit. A submit runs them itself.
  related.forEach(clearCustomValidity);
  field.afterTyping(() => revalidate(related));
}

function onChange(event: Event): void {
  const field = fieldOf(event);
  if (!field || !isValidated(field)) return;
  // This runs before the page's own listeners, so a request that the change causes has the new spelling.
  respell(field);
  const { validated, requested } = stateOf(field);
  if (validated && !requested) afterPress(field, () => stateOf(field).validated && void checkOnEvent(field));
  else revalidate([field]);
}

/**
 * A Facetry field reports unreadable text as soon as the user leaves it. If it has a message tag or is in a form
 * field, the message goes there.
 */
function onLeave(event: Event): void {
  const field = fieldOf(event);
  if (!field || !isOwnField(field)) return;
  if (!fieldIndex().outlets.has(field) && !fieldIndex().frames.has(field)) return;
  afterPress(field, () => {
    const { valid, valueMissing, customError } = field.validity;
    if (!valid && !valueMissing && !customError) void checkOnEvent(field);
  });
}

function onRestored(event: Event): void {
  clearMessages(fieldsIn(event.target as Element));
  schedule();
}

function onReset(event: Event): void {
  // The browser resets the values only after this event.
  setTimeout(() => event.defaultPrevented || onRestored(event));
}

/** Returns whether a change in the page could give a field other tags. A text or a message's icon cannot. */
const affectsFields = ({ attributeName, addedNodes, removedNodes }: MutationRecord): boolean =>
  !!attributeName || [...addedNodes, ...removedNodes].some((node) => node instanceof Element && !isDecoration(node));

function onStructure(records?: MutationRecord[]): void {
  // In a page without validation tags, the removal of the last message must end the listening.
  if (!records || records.some(affectsFields) || !allControllers().length) schedule('changed');
}

/** Starts to listen to the document or the shadow root that contains a node, unless that is already done. */
export function watch(node: Node): void {
  const root = rootOf(node);
  stopRequests ??= watchRequests();
  if (watched.has(root)) return;
  const stops = [
    // These listeners use the capture phase, so that no other listener can stop the event. `afterField` then waits for
    // the field's own listeners, which set its value.
    listen(root, 'input', (event) => afterField(event, onInput), true),
    listen(root, 'change', (event) => afterField(event, onChange), true),
    listen(root, 'focusout', onLeave),
    listen(root, 'reset', onReset, true),
    listen(root, FIELDS_RESTORED, onRestored, true),
    watchSubmits(root),
    structure.watch(root, onStructure),
    context.watch(root, () => schedule()),
    watchRerender(root as Node as Element, { before: removeMarkers, after: () => schedule() }),
  ];
  watched.set(root, () => stops.forEach((stop) => stop()));
}

function afterField(event: Event, action: (event: Event) => void): void {
  const target = event.target as Element;
  if (native(target).shadowRoot && event.composedPath()[0] !== target) {
    const stop = listen(target, event.type, (heard) => {
      stop();
      if (heard === event) action(event);
    });
  } else action(event);
}

/** Registers a tag with its form's controller whenever the tag is connected. */
export function register<Each extends Role>(role: Each, member: Members[Each] & ReactiveElement): void {
  whileConnected(member, () => {
    const remove = addMember(role, member);
    watch(member);
    schedule('changed');
    return () => {
      remove();
      schedule('changed');
    };
  });
}

const registered = new WeakSet<Element>();

/** Makes the `client-validation` of a Facetry field take effect, even in a page that has no validation tag. */
export function registerField(field: ReactiveElement): void {
  if (!registered.has(field)) register('configuredFields', field);
  registered.add(field);
}
