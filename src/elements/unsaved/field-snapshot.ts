// Reads and restores what a field holds, whether it is native, one of ours, or another library's.
import { ancestry, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { isGenerated } from '../../core/dom/rerender.js';
import { FacetryElement } from '../../core/element/element.js';
import { isOwnField, type FieldSnapshot } from '../../core/element/form-value.js';

/** Another library's form-associated element is read like an input. */
type Input = HTMLInputElement;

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

/** Records what a field holds now or, with `fromMarkup`, what its markup declares. */
export function snapshotOf(field: Element, fromMarkup = false): FieldSnapshot {
  if (isOwnField(field)) {
    if (!fromMarkup) return field.takeSnapshot!();
    return { content: [false, field.getAttribute('value') ?? ''], restore: () => field.patchState('take', () => {}) };
  }
  if (field instanceof HTMLSelectElement) return snapshotOfList(field, fromMarkup);
  const input = field as Input;
  if (/^(checkbox|radio)$/.test(input.type)) {
    const boxes = (): Input[] => (isRadio(field) ? radiosBeside(field) : [input]);
    const content = boxes().flatMap((box) => ((fromMarkup ? box.defaultChecked : box.checked) ? [box.value] : []));
    return { content, restore: () => boxes().forEach((box) => (box.checked = content.includes(box.value))) };
  }
  if (input.type === 'file') return { content: fromMarkup ? [] : [...input.files!], restore: () => (input.value = '') };
  // A script that writes to a hidden field changes its markup too, so what it held before is unknown.
  if (fromMarkup && input.type === 'hidden') return { content: [], restore() {} };
  const value = fromMarkup ? (input.defaultValue ?? field.getAttribute('value') ?? '') : input.value;
  return { content: [!fromMarkup && isUnreadable(field), value], restore: () => (input.value = value) };
}

function snapshotOfList(list: HTMLSelectElement, fromMarkup: boolean): FieldSnapshot {
  const chosen = [...list.options].filter((option) => (fromMarkup ? option.defaultSelected : option.selected));
  if (fromMarkup && !chosen.length && !list.multiple && list.options[0]) chosen.push(list.options[0]);
  const content = chosen.map(({ value }) => value);
  const restore = (): void => {
    for (const option of list.options) option.selected = content.includes(option.value);
  };
  return { content, restore };
}
