// Reads and restores what a field holds, whether it is native, one of ours, or another library's.
import { ancestry, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { isGenerated } from '../../core/dom/rerender.js';
import { FacetryElement } from '../../core/element/element.js';
import { isOwnField, type FieldSnapshot } from '../../core/element/form-value.js';

/** Another library's form-associated element is read like an input. */
type Input = HTMLInputElement;

const isBox = (field: Element): boolean => /^(checkbox|radio)$/.test((field as Input).type);

const isRadio = (field: Element): field is Input => field instanceof HTMLInputElement && field.type === 'radio';

function isField(node: unknown): node is Element {
  if (!(node instanceof Element)) return false;
  if (node instanceof FacetryElement) return isOwnField(node) && !!node.takeSnapshot;
  return native(node).matches('input,select,textarea') || ('formAssociated' in node.constructor && 'value' in node);
}

const isDrawnByWidget = (node: Node): boolean =>
  isGenerated(node) || (node instanceof ShadowRoot && node.host instanceof FacetryElement);

function radiosBeside(radio: Input): Input[] {
  if (!radio.name) return [radio];
  const radios = native(rootOf(radio)).querySelectorAll<Input>('input[type=radio i]');
  return [...radios].filter(({ name, form }) => name === radio.name && form === radio.form);
}

/**
 * Returns the field that an event comes from. The first button of a radio group stands for the group. A widget's own
 * control, such as a table's filter, is no field.
 */
export function fieldOf(event: Event): Element | undefined {
  const path = event.composedPath();
  const label = event.type === 'pointerdown' ? path.find((node) => node instanceof HTMLLabelElement) : undefined;
  const fields = [...path, label?.control].filter(isField);
  const isPartOfAnother = (each: Element): boolean =>
    fields.some(({ shadowRoot }) => ancestry(each).includes(shadowRoot!));
  const field = fields.find((each) => !isPartOfAnother(each));
  if (!field || (!field.getAttribute('name') && ancestry(field).some(isDrawnByWidget))) return undefined;
  return isRadio(field) ? radiosBeside(field)[0] : field;
}

export const isUnreadable = (field: Element): boolean => !!(field as Partial<Input>).validity?.badInput;

/** Records a text as a field's value. */
export const snapshotOfText = (field: Element, value: string, isBad = false): FieldSnapshot => ({
  content: [isBad, value],
  restore: () => ((field as Input).value = value),
});

/** Does to one field what a reset of its form does. */
export function resetField(field: Element & { formResetCallback?(): void }): void {
  if (field.formResetCallback) field.formResetCallback();
  else snapshotOf(field, true).restore();
}

/** Returns a snapshot that gives a field what its predecessor held. One of our fields can only go back to its markup. */
export function snapshotFor(field: Element, content: readonly unknown[]): FieldSnapshot {
  if (isOwnField(field) || (field as Input).type === 'file')
    return { content, restore: snapshotOf(field, true).restore };
  if (field instanceof HTMLSelectElement) return snapshotOfOptions(field, content);
  if (isBox(field)) return snapshotOfBoxes(field as Input, content);
  return { content, restore: snapshotOfText(field, String(content[1] ?? '')).restore };
}

/** Records what a field holds now or, with `fromMarkup`, what its markup declares. */
export function snapshotOf(field: Element, fromMarkup = false): FieldSnapshot {
  if (isOwnField(field)) {
    if (!fromMarkup) return field.takeSnapshot!();
    return { content: [false, field.getAttribute('value') ?? ''], restore: () => field.patchState('take', () => {}) };
  }
  if (field instanceof HTMLSelectElement) return snapshotOfList(field, fromMarkup);
  const input = field as Input;
  if (isBox(input)) {
    const content = boxesOf(input).flatMap((box) =>
      (fromMarkup ? box.defaultChecked : box.checked) ? [box.value] : [],
    );
    return snapshotOfBoxes(input, content);
  }
  if (input.type === 'file') return { content: fromMarkup ? [] : [...input.files!], restore: () => (input.value = '') };
  // A script that writes to a hidden field changes its markup too, so what it held before is unknown.
  if (fromMarkup && input.type === 'hidden') return { content: [], restore() {} };
  const value = fromMarkup ? (input.defaultValue ?? field.getAttribute('value') ?? '') : input.value;
  return snapshotOfText(field, value, !fromMarkup && isUnreadable(field));
}

const boxesOf = (box: Input): Input[] => (isRadio(box) ? radiosBeside(box) : [box]);

function snapshotOfBoxes(field: Input, content: readonly unknown[]): FieldSnapshot {
  return { content, restore: () => boxesOf(field).forEach((box) => (box.checked = content.includes(box.value))) };
}

function snapshotOfList(list: HTMLSelectElement, fromMarkup: boolean): FieldSnapshot {
  const chosen = [...list.options].filter((option) => (fromMarkup ? option.defaultSelected : option.selected));
  if (fromMarkup && !chosen.length && !list.multiple && list.options[0]) chosen.push(list.options[0]);
  const content = chosen.map(({ value }) => value);
  return snapshotOfOptions(list, content);
}

function snapshotOfOptions(list: HTMLSelectElement, content: readonly unknown[]): FieldSnapshot {
  const restore = (): void => {
    for (const option of list.options) option.selected = content.includes(option.value);
  };
  return { content, restore };
}
