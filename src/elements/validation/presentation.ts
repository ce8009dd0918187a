// Shows the validation state: on each field, in the message tags, and by a floating icon for a field without a message
// tag.
import { native } from '../../core/dom/native.js';
import { isOwnField } from '../../core/element/form-value.js';
import { inDocumentOrder, type Control } from './controls.js';
import { fieldIndex } from './field-index.js';
import { FieldMarker } from './field-marker.js';
import { stateOf, trackedFields } from './field-state.js';
import { FloatingIcon } from './floating-icon.js';
import { allMembers } from './form-controller.js';
import { bySeverity, isBlocking, sentenceOf, type Problem } from './problem.js';
import { setting } from './settings.js';
import type { IconTag } from './types.js';

const markers = new Map<Control, FieldMarker>();
const floating = new Map<Control, FloatingIcon>();

/** Returns the problems that the page has found with a field, if it is time for the user to see them. */
export function clientProblems(field: Control): Problem[] {
  const { shown, problems } = stateOf(field);
  return shown ? problems : [];
}

/** Returns the server's messages about a field. */
export const serverProblems = (field: Control): Problem[] => [
  ...(fieldIndex().outlets.get(field) ?? []).flatMap((outlet) => outlet.serverMessages()),
  ...(stateOf(field).replyMessages ?? []),
];

/** Lists the fields that have a message, in document order. */
export const fieldsWithMessages = (): Control[] =>
  inDocumentOrder([...markers.keys()].filter((field) => clientProblems(field).length || serverProblems(field).length));

/** Returns whether a message tag or a form field shows a field's problems. */
function hasOutlet(field: Control): boolean {
  const { outlets: own, generalOutlets, frames } = fieldIndex();
  return frames.has(field) || [...(own.get(field) ?? []), ...generalOutlets].some((outlet) => outlet.shows(field));
}

/** Returns whether Facetry shows a field's problems in any way. */
export const isPresented = (field: Control): boolean =>
  hasOutlet(field) ||
  fieldIndex().icons.has(field) ||
  setting(field, 'useDefaultClientValidationPresentation') !== false;

function iconFor(field: Control, found: Problem[], fromServer: Problem[]): [Problem[], IconTag?] {
  const own = fieldIndex().icons.get(field);
  if (own) return [[...found, ...fromServer], own];
  if (hasOutlet(field)) return [[]];
  const client = setting(field, 'useDefaultClientValidationPresentation') !== false;
  const server = setting(field, 'useDefaultServerValidationPresentation') !== false;
  return [[...(client ? found : []), ...(server ? fromServer : [])], setting(field, 'icon')];
}

/** Updates a field's marker and icon. Returns whether its messages may have changed. */
function drawField(field: Control): boolean {
  const { pending, requested, customValidity } = stateOf(field);
  const [found, fromServer] = field.isConnected ? [clientProblems(field), serverProblems(field)] : [[], []];
  const all = bySeverity([...found, ...fromServer]);
  const [floated, tag] = all.length ? iconFor(field, found, fromServer) : [[]];
  const checking = field.isConnected && !!pending && !!requested;
  // Without a marker, a Facetry field would turn red for an error that the user is not meant to see yet.
  const held = field.isConnected && isOwnField(field) && !!customValidity && !field.validity.badInput;

  let changed: boolean;
  if (all.length || checking || held) {
    if (!markers.has(field)) markers.set(field, new FieldMarker(field));
    changed = markers.get(field)!.apply({
      description: [...new Set(all.map((each) => sentenceOf(each)))].join(' '),
      invalid: all.some(isBlocking),
      styled: !tag?.noStyle,
      styler: tag?.noStyle ? undefined : tag,
      checking,
    });
  } else {
    markers.get(field)?.remove();
    changed = markers.delete(field);
  }

  if (floated.length) {
    if (!floating.has(field)) floating.set(field, new FloatingIcon(field));
    floating.get(field)!.show(bySeverity(floated), tag);
  } else {
    floating.get(field)?.remove();
    floating.delete(field);
  }
  if (!field.isConnected) trackedFields.delete(field);
  return changed;
}

/** Works like `draw()` for some fields, in a time that does not depend on how many others there are. */
export function drawFields(fields: Iterable<Control>): void {
  const { outlets, generalOutlets, frames } = fieldIndex();
  let changed = false;
  for (const field of fields) {
    if (drawField(field)) changed = true;
    for (const outlet of outlets.get(field) ?? []) outlet.requestUpdate();
    frames.get(field)?.requestUpdate();
  }
  if (changed) for (const outlet of generalOutlets) outlet.requestUpdate();
}

/** Updates the markers, the icons and the message tags from the fields' states. */
export function draw(): void {
  for (const field of new Set([...trackedFields, ...fieldIndex().outlets.keys()])) drawField(field);
  for (const tag of [...allMembers('outlets'), ...allMembers('frames')]) tag.requestUpdate();
}

/** Removes the markers' attributes from the fields, so that a re-render sees the author's markup. */
export function removeMarkers(): void {
  for (const marker of markers.values()) marker.remove();
}

/** Returns whether a node is one that validation adds to the page: an icon, or a description for screen readers. */
export const isDecoration = (node: Element): boolean => native(node).matches('.x-floating-icon,[id^=x-description-]');

export const isAnythingShown = (): boolean => markers.size > 0;
