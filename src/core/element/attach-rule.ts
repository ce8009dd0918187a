import { CONTROLS } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { findById } from '../template/scope.js';
import type { FacetryElement } from './element.js';
import { sharedState } from './shared-state.js';

/** The settings that decide which elements a behaviour attaches to. */
export interface Attachment {
  for: readonly string[];
  event: readonly string[];
  standalone: boolean;
  /** If true, the behaviour attaches to its previous sibling only if that is a control, an image or a widget. */
  controlsOnly?: boolean;
}

/** Names the tags that are behaviours, so that they can be recognised before their classes have loaded. */
export const behaviorTags = sharedState('behaviors', new Set<string>());

const FRAMED = ':is(input:not([type=hidden]),select,textarea,:state(field)):not(:scope>[slot] *,:state(field) *)';

const classOf = (element: Element): Partial<typeof FacetryElement> =>
  element.constructor as Partial<typeof FacetryElement>;

export const isBehavior = (element: Element): boolean =>
  classOf(element).kind === 'behavior' || behaviorTags.has(native(element).localName);

/** Returns the DOM's name for an event. RichFaces and OpenFaces pages write `onclick` or `onClick` for `click`. */
export const eventName = (name: string): string =>
  name.replace(/^on(?!line)(.*)/, (_, type: string) => type.toLowerCase());

export const eventNames = ({ event }: Pick<Attachment, 'event'>): string[] => event.map(eventName);

function previousOf(behavior: Element): Element | null {
  let sibling = behavior.previousElementSibling;
  while (sibling && (isBehavior(sibling) || native(sibling).matches('script,template'))) {
    sibling = native(sibling).previousElementSibling;
  }
  return sibling;
}

/** Returns the form that an element belongs to, either through its `form` attribute or as a descendant. */
export function formOf(element: Element): HTMLFormElement | null {
  const { form } = native(element as HTMLInputElement);
  return element instanceof HTMLFormElement
    ? element
    : form instanceof HTMLFormElement
      ? form
      : native(element).closest('form');
}

/**
 * Returns a behaviour's parent. A tree node's template is rendered into its label, but there the row counts as the
 * parent.
 */
const parentOf = (behavior: Element): Element | null =>
  native(behavior.parentElement)?.closest(':not(.x-node>*)') ?? null;

/** Returns the fields of an `x-form-field`, for which it stands. Any other element has none. */
const framedIn = (element: Element | null): Element[] =>
  native(element)?.localName === 'x-form-field' ? [...element!.querySelectorAll(FRAMED)] : [];

function defaultTargets(behavior: Element, events: string[], controlsOnly?: boolean): (Element | null)[] {
  const parent = parentOf(behavior);
  controlsOnly ||= parent !== behavior.parentElement;
  const { kind, events: fired } = parent ? classOf(parent) : {};
  const meant =
    native(parent)?.matches('button,a') || kind === 'widget' || events.some((name) => fired?.includes(name));
  const previous = previousOf(behavior);
  const framed = framedIn(previous);
  if (framed.length && !meant) return framed;
  const fits =
    previous &&
    (!controlsOnly || native(previous).matches(`${CONTROLS},img,svg`) || classOf(previous).kind === 'widget');
  return [fits && !meant ? previous : parent];
}

/** Returns the elements that a behaviour should listen to now. */
export function targetsOf(behavior: Element, attachment: Attachment): Element[] {
  const events = eventNames(attachment);
  let targets = attachment.for.map((name) =>
    name === '@parent' ? parentOf(behavior) : name === '@previous' ? previousOf(behavior) : findById(behavior, name),
  );
  if (!targets.length && !attachment.standalone) {
    const form = events.includes('submit') && behavior.closest('form');
    targets = form ? [form] : defaultTargets(behavior, events, attachment.controlsOnly);
  }
  if (events.includes('submit')) targets = targets.map((target) => target && (formOf(target) ?? target));
  return [...new Set(targets.filter((target) => target !== null))];
}
