import { CONTROLS } from '../dom/dom.js';
import { native } from '../dom/native.js';
import { findById } from '../template/scope.js';
import type { FacetryElement } from './element.js';

/** What a behaviour says about its target. */
export interface Attachment {
  for: readonly string[];
  event: readonly string[];
  standalone: boolean;
  /** It takes its previous sibling only if that is a control or an image. */
  controlsOnly?: boolean;
}

/** Tags that are known to be behaviours before their classes arrive. */
export const behaviorTags = new Set<string>();

const classOf = (element: Element): Partial<typeof FacetryElement> =>
  element.constructor as Partial<typeof FacetryElement>;

export const isBehavior = (element: Element): boolean =>
  classOf(element).kind === 'behavior' || behaviorTags.has(native(element).localName);

/** An event's name as the DOM knows it. The originals write `onclick` or `onClick`. */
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

/** The form that an element belongs to, by its `form` attribute or by its place. */
export function formOf(element: Element): HTMLFormElement | null {
  const { form } = native(element as HTMLInputElement);
  return element instanceof HTMLFormElement
    ? element
    : form instanceof HTMLFormElement
      ? form
      : native(element).closest('form');
}

/** What a tree node's template holds is in the node's label, but belongs to its row. */
const parentOf = (behavior: Element): Element | null =>
  native(behavior.parentElement)?.closest(':not(.x-node>*)') ?? null;

function implied(behavior: Element, events: string[], controlsOnly?: boolean): Element | null {
  const parent = parentOf(behavior);
  controlsOnly ||= parent !== behavior.parentElement;
  const { kind, events: fired } = parent ? classOf(parent) : {};
  const meant =
    native(parent)?.matches('button,a') || kind === 'widget' || events.some((name) => fired?.includes(name));
  const previous = previousOf(behavior);
  const fits =
    previous &&
    (!controlsOnly || native(previous).matches(`${CONTROLS},img,svg`) || classOf(previous).kind === 'widget');
  return fits && !meant ? previous : parent;
}

/** The elements that a behaviour listens to, as the page stands now. */
export function targetsOf(behavior: Element, attachment: Attachment): Element[] {
  const events = eventNames(attachment);
  let targets = attachment.for.map((name) =>
    name === '@parent' ? parentOf(behavior) : name === '@previous' ? previousOf(behavior) : findById(behavior, name),
  );
  if (!targets.length && !attachment.standalone) {
    targets = [
      (events.includes('submit') && behavior.closest('form')) || implied(behavior, events, attachment.controlsOnly),
    ];
  }
  if (events.includes('submit')) targets = targets.map((target) => target && (formOf(target) ?? target));
  return [...new Set(targets.filter((target) => target !== null))];
}
