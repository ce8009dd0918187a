// Reads messages as a server writes them, in the page or in a reply.
import { NAME_ATTRIBUTES, namesOf } from '../../ajax/field-names.js';
import { sameName } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { MESSAGE_LEVELS, type MessageLevel } from '../shared/levels.js';
import type { Problem } from './problem.js';

const MESSAGE_TAGS = 'x-message,x-messages,x-notify-messages';
const NAMED_FIELDS = `:is(${NAME_ATTRIBUTES.map((name) => `[${name}]`).join()}):not([type=hidden],button,x-param)`;

const wordsOf = (node?: Node | null): string => native(node)?.textContent?.replace(/\s+/g, ' ').trim() ?? '';

/** Returns whether an element holds only a summary and a detail, so that drawing those two texts loses no markup. */
export const isPlain = (element: Element): boolean =>
  !element.querySelector(':scope>:not(.x-summary,.x-detail,x-message,br),:scope>:is(.x-summary,.x-detail)>*');

/** Returns the message that an element's own content makes. An `x-message` inside the element is a separate message. */
export function ownMessage(element: Element): Problem | undefined {
  const nodes = [...element.childNodes].filter(
    (node) => node instanceof Text || (node instanceof Element && !native(node).matches('x-message,.x-detail')),
  );
  const summary = nodes.map(wordsOf).filter(Boolean).join(' ');
  const detail = wordsOf(element.querySelector(':scope>.x-detail'));
  const written = (Reflect.get(element, 'level') as MessageLevel | undefined) ?? element.getAttribute('level') ?? '';
  const level = MESSAGE_LEVELS.find((each) => sameName(each, written)) ?? 'error';
  return summary || detail ? { summary, detail, level } : undefined;
}

/** Returns the name of the field in the `x-form-field` around a message. In a reply no tag is defined, so it goes by markup. */
function framedName(message: Element): string | undefined {
  const field = message.closest('x-form-field')?.querySelector(NAMED_FIELDS);
  return field ? namesOf(field)[0] : undefined;
}

/**
 * Collects the messages in some markup, by their own or their parent's `for`. An empty message tag gives an empty list.
 */
export function messagesIn(root: ParentNode): Map<string, Problem[]> {
  const found = new Map<string, Problem[]>();
  for (const element of native(root).querySelectorAll(MESSAGE_TAGS)) {
    const declared = element.closest(`:is(${MESSAGE_TAGS})[for]`)?.getAttribute('for')?.replace(/^:/, '');
    const reference = declared ?? framedName(element) ?? '';
    found.set(reference, [...(found.get(reference) ?? []), ownMessage(element) ?? []].flat());
  }
  return found;
}
