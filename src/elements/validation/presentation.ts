// Shows how the fields stand: on each field, in the message tags, and by a floating icon where there is no such tag.
import { isOwnField } from '../../core/element/form-value.js';
import { inDocumentOrder, type Control } from './controls.js';
import { FloatingIcon } from './floating-icon.js';
import { Mark } from './mark.js';
import { index, places, setting, type IconTag } from './members.js';
import { blocks, gravestFirst, sentenceOf, type Problem } from './problem.js';
import { known, standingOf } from './standing.js';

const marks = new Map<Control, Mark>();
const floating = new Map<Control, FloatingIcon>();

/** What the page has found wrong with a field, as far as the user is to see it. */
export function foundIn(field: Control): Problem[] {
  const { shown, problems } = standingOf(field);
  return shown ? problems : [];
}

/** What the server has said of a field. */
export const servedFor = (field: Control): Problem[] => [
  ...(index().places.get(field) ?? []).flatMap((place) => place.served()),
  ...(standingOf(field).stray ?? []),
];

/** The fields that have a message, in their order. */
export const fieldsWithMessages = (): Control[] =>
  inDocumentOrder([...marks.keys()].filter((field) => foundIn(field).length || servedFor(field).length));

/** Whether a message tag shows what is wrong with a field. */
function hasPlace(field: Control): boolean {
  const { places: own, general } = index();
  return [...(own.get(field) ?? []), ...general].some((place) => place.shows(field));
}

/** Whether the user would see what the page finds wrong with a field. */
export const isPresented = (field: Control): boolean =>
  hasPlace(field) || index().icons.has(field) || setting(field, 'useDefaultClientValidationPresentation') !== false;

function iconFor(field: Control, found: Problem[], served: Problem[]): [Problem[], IconTag?] {
  const own = index().icons.get(field);
  if (own) return [[...found, ...served], own];
  if (hasPlace(field)) return [[]];
  const client = setting(field, 'useDefaultClientValidationPresentation') !== false;
  const server = setting(field, 'useDefaultServerValidationPresentation') !== false;
  return [[...(client ? found : []), ...(server ? served : [])], setting(field, 'icon')];
}

function drawField(field: Control): void {
  const { pending, asked, written } = standingOf(field);
  const [found, served] = field.isConnected ? [foundIn(field), servedFor(field)] : [[], []];
  const all = gravestFirst([...found, ...served]);
  const [floated, tag] = all.length ? iconFor(field, found, served) : [[]];
  const checking = field.isConnected && !!pending && !!asked;
  // One of ours would turn red for an error that the user has yet to be told of.
  const held = field.isConnected && isOwnField(field) && !!written && !field.validity.badInput;

  if (all.length || checking || held) {
    if (!marks.has(field)) marks.set(field, new Mark(field));
    marks.get(field)!.apply({
      description: [...new Set(all.map((each) => sentenceOf(each)))].join(' '),
      invalid: all.some(blocks),
      styled: !tag?.noStyle,
      styler: tag?.noStyle ? undefined : tag,
      checking,
    });
  } else {
    marks.get(field)?.lift();
    marks.delete(field);
  }

  if (floated.length) {
    if (!floating.has(field)) floating.set(field, new FloatingIcon(field));
    floating.get(field)!.show(gravestFirst(floated), tag);
  } else {
    floating.get(field)?.remove();
    floating.delete(field);
  }
}

/** Brings all that shows up to date with the standings. */
export function draw(): void {
  for (const field of new Set([...known, ...index().places.keys()])) {
    drawField(field);
    if (!field.isConnected) known.delete(field);
  }
  for (const place of places) place.requestUpdate();
}

/** Takes our attributes off the fields, for the time that they are re-rendered. */
export function liftMarks(): void {
  for (const mark of marks.values()) mark.lift();
}

export const isAnythingShown = (): boolean => marks.size > 0;
