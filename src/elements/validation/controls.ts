import { controlsIn } from '../../ajax/fields.js';
import { rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { precedes } from '../../core/dom/page-order.js';
import { targetsOf } from '../../core/element/attach-rule.js';
import { isOwnField } from '../../core/element/form-value.js';
import { labelText, referredTo } from '../../core/element/labels.js';
import { compile } from '../../core/template/expression/compile.js';
import { findById, scopeAt } from '../../core/template/scope.js';

/** Anything that takes part in constraint validation: a native field, one of ours, or another library's. */
export type Control = HTMLElement &
  Pick<HTMLInputElement, 'form' | 'validity' | 'validationMessage' | 'willValidate'> &
  Pick<HTMLInputElement, 'setCustomValidity' | 'checkValidity' | 'reportValidity'>;

const NO_FIELD = 'button,fieldset,output,object,input:is([type=submit],[type=button],[type=reset],[type=image])';

export const isControl = (node: unknown): node is Control =>
  node instanceof HTMLElement && 'setCustomValidity' in native(node) && !native(node).matches(NO_FIELD);

/** Whether it holds fields that it checks together, and is none itself. */
export const isGroup = (control: Element): boolean => control.matches(':state(schema)');

export const inDocumentOrder = <Each extends Node>(nodes: Iterable<Each>): Each[] =>
  [...nodes].sort((a, b) => (precedes(a, b) ? -1 : 1));

const isRadio = (element: Element): element is HTMLInputElement =>
  element instanceof HTMLInputElement && element.type === 'radio' && !!element.name;

const named = (from: Node, name: string): Control[] =>
  [...native(rootOf(from)).querySelectorAll(`[name="${CSS.escape(name)}"]`)].filter(isControl);

/** The elements that are one field to the user: the radio buttons of a name, or else just that one. */
export const membersOf = (field: Control): Control[] =>
  isRadio(field) ? named(field, field.name).filter((each) => isRadio(each) && each.form === field.form) : [field];

/** The element that stands for a field: of radio buttons, the first that is enabled. */
export const leaderOf = (field: Control): Control =>
  membersOf(field).find((each) => !each.matches(':disabled')) ?? field;

/** The fields that are, or are in, some elements. A form has those that join it from outside, too. */
export const fieldsIn = (...elements: Element[]): Control[] =>
  inDocumentOrder(new Set([...controlsIn(elements)].filter(isControl).map(leaderOf)));

/** The field that an element is, or the only one that it holds, as a label or a wrapper does. */
export function fieldAt(element?: Element | null): Control | undefined {
  if (!element) return undefined;
  if (isControl(element) && !native(element).querySelector(':scope:state(field)>input')) return leaderOf(element);
  const inside = fieldsIn(element).filter((each) => !each.matches('[type=hidden],:state(field):has(>input)'));
  return inside.length === 1 ? inside[0] : undefined;
}

/** The field with that id or, since that is all a server may know of it, with that name. */
export function findField(from: Element, reference: string): Control | undefined {
  const byId = fieldAt(findById(from, reference));
  if (byId) return byId;
  const form = native(from).closest('form');
  const candidates = named(from, reference).filter((each) => !form || each.form === form);
  return fieldAt(candidates.find((each) => !each.matches('[type=hidden]')) ?? candidates[0]);
}

/** The field that a tag stands in, or after. */
export const impliedField = (tag: Element): Control | undefined =>
  fieldAt(targetsOf(tag, { for: [], event: [], standalone: false })[0]) ??
  (native(tag.parentElement)?.matches('label') ? fieldAt(tag.parentElement) : undefined);

/** The field that a tag names in `for`, or else its implied one. */
export const fieldFor = (tag: Element & { for?: string }): Control | undefined =>
  tag.for ? findField(tag, tag.for) : impliedField(tag);

/** Tells the author of a reference that `findField` finds nothing for. */
export const noSuchField = (reference: string): string => `no field has the id or the name "${reference}"`;

/** A setting of a field: a property, or on a native one an attribute in either spelling. */
export function settingOf(field: Element, property: string): unknown {
  const attribute = property.replace(/[A-Z]/g, '-$&');
  return Reflect.get(field, property) ?? field.getAttribute(attribute) ?? field.getAttribute(property) ?? undefined;
}

/** What messages call a field. */
export function labelOf(field: Control): string {
  const legend = isRadio(field) ? field.closest('fieldset')?.querySelector('legend') : undefined;
  const labels = legend ? [legend] : [...((field as HTMLInputElement).labels ?? [])];
  const label =
    settingOf(field, 'label') ||
    labelText(referredTo(field, 'aria-labelledby'), field) ||
    field.getAttribute('aria-label') ||
    labelText(labels, field).replace(/[\s:*]+$/, '');
  return String(label || (isGroup(field) ? '' : (field.getAttribute('name') ?? field.id)));
}

/** Runs an author's function, or an expression over `value`, on a field's value. It throws what that throws. */
export function runOnValue(owner: Element, source: unknown, value: unknown, field: Control): unknown {
  if (typeof source === 'function') return source(value, field);
  // The originals wrote the body of a function.
  const expression = String(source)
    .trim()
    .replace(/^#\{([^]*)\}$|^return\b([^]*?);?$/, '$1$2');
  return compile(expression)({ variables: { value }, parent: scopeAt(owner) });
}

function ownValue(field: Control): unknown {
  if (isOwnField(field)) {
    const own = field as Control & { valueForRules?(): unknown; getValue?(): unknown };
    return own.valueForRules ? own.valueForRules() : own.getValue?.();
  }
  if (field instanceof HTMLSelectElement && field.multiple) return [...field.selectedOptions].map(({ value }) => value);
  const input = field as HTMLInputElement;
  if (input.type === 'file') return [...(input.files ?? [])];
  if (input.type === 'checkbox') return input.checked;
  return isRadio(field)
    ? ((membersOf(field) as HTMLInputElement[]).find(({ checked }) => checked)?.value ?? '')
    : input.value;
}

/** The value that rules see: the field's, or what its `client-value-function` makes of that. */
export function valueOf(field: Control): unknown {
  const source = settingOf(field, 'clientValueFunction');
  return source ? runOnValue(field, source, ownValue(field), field) : ownValue(field);
}

export const isEmptyValue = (value: unknown): boolean =>
  value == null || value === '' || value === false || (Array.isArray(value) && !value.length);
