import { NAME_ATTRIBUTES, namesOf } from '../../ajax/field-names.js';
import { controlsIn } from '../../ajax/fields.js';
import { rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { precedes } from '../../core/dom/page-order.js';
import { targetsOf } from '../../core/element/attach-rule.js';
import { isOwnField } from '../../core/element/form-value.js';
import { labelText, referredTo } from '../../core/element/labels.js';
import { compile } from '../../core/template/expression/compile.js';
import { findById, scopeAt } from '../../core/template/scope.js';
import { AttributeIndex, labelsOf } from '../shared/attribute-index.js';

/** An element that takes part in constraint validation: a native field, one of Facetry's, or another library's. */
export type Control = HTMLElement &
  Pick<HTMLInputElement, 'form' | 'validity' | 'validationMessage' | 'willValidate'> &
  Pick<HTMLInputElement, 'setCustomValidity' | 'checkValidity' | 'reportValidity'>;

const NO_FIELD = 'button,fieldset,output,object,input:is([type=submit],[type=button],[type=reset],[type=image])';

export const isControl = (node: unknown): node is Control =>
  node instanceof HTMLElement && 'setCustomValidity' in native(node) && !native(node).matches(NO_FIELD);

/**
 * Returns whether a control is a group, such as `x-validate-all`, which checks the fields inside it and has no value.
 */
export const isGroup = (control: Element): boolean => control.matches(':state(schema)');

export const inDocumentOrder = <Each extends Node>(nodes: Iterable<Each>): Each[] =>
  [...nodes].sort((a, b) => (precedes(a, b) ? -1 : 1));

const isRadio = (element: Element): element is HTMLInputElement =>
  element instanceof HTMLInputElement && element.type === 'radio' && !!element.name;

const nameIndexes = NAME_ATTRIBUTES.map((attribute) => new AttributeIndex('*', attribute));

const named = (from: Node, name: string): Control[] =>
  nameIndexes.flatMap((index) => index.find(rootOf(from), name)).filter(isControl);

/** Returns the controls that the user sees as one field: all radio buttons with one name, or else the control alone. */
export const controlsOf = (field: Control): Control[] =>
  isRadio(field) ? named(field, field.name).filter((each) => isRadio(each) && each.form === field.form) : [field];

/** Returns the control that represents a field. For radio buttons, that is the first one that is enabled. */
export const primaryControl = (field: Control): Control =>
  controlsOf(field).find((each) => !each.matches(':disabled')) ?? field;

/**
 * Lists the fields among or inside some elements. For a form, this includes the fields that join it by their `form`
 * attribute.
 */
export const fieldsIn = (...elements: Element[]): Control[] =>
  inDocumentOrder(new Set([...controlsIn(elements)].filter(isControl).map(primaryControl)));

/** Lists the controls in an element that the user operates. An `x-input-text` around a native input is only its frame. */
export const controlsWithin = (element: Element): Control[] =>
  [...controlsIn([element])]
    .filter(isControl)
    .filter((each) => !isGroup(each) && !each.matches('[type=hidden],x-input-text:has(>input)'));

/** Returns the first field of the `x-form-field` that a tag is in. */
export function framedField(tag: Element): Control | undefined {
  const frame = tag.closest('x-form-field');
  const [control] = frame ? controlsWithin(frame) : [];
  return control && primaryControl(control);
}

/** Returns the element if it is a field, or else the only field inside it, as for a label or a wrapper. */
export function fieldAt(element?: Element | null): Control | undefined {
  if (!element) return undefined;
  if (isControl(element) && !native(element).querySelector(':scope:state(field)>input')) return primaryControl(element);
  const inside = fieldsIn(element).filter((each) => !each.matches('[type=hidden],:state(field):has(>input)'));
  return inside.length === 1 ? inside[0] : undefined;
}

/** Finds a field by its id or else by its name, since a server may know only the name. */
export function findField(from: Element, reference: string): Control | undefined {
  const byId = fieldAt(findById(from, reference));
  if (byId) return byId;
  const form = native(from).closest('form');
  const candidates = named(from, reference).filter((each) => !form || each.form === form);
  return fieldAt(candidates.find((each) => !each.matches('[type=hidden]')) ?? candidates[0]);
}

/** Returns the field that contains a tag or precedes it. */
export const impliedField = (tag: Element): Control | undefined =>
  fieldAt(targetsOf(tag, { for: [], event: [], standalone: false })[0]) ??
  (native(tag.parentElement)?.matches('label') ? fieldAt(tag.parentElement) : undefined) ??
  framedField(tag);

/**
 * Returns the field that a tag names in `for`. Without `for`, it returns the field that contains or precedes the tag.
 */
export const fieldFor = (tag: Element & { for?: string }): Control | undefined =>
  tag.for ? findField(tag, tag.for) : impliedField(tag);

/** Returns the text that tells the author that `findField` has found no field. */
export const noSuchField = (reference: string): string => `no field has the id or the name "${reference}"`;

/** Reads a field's setting from its property or, on a native field, from an attribute in kebab case or camel case. */
export function settingOf(field: Element, property: string): unknown {
  const attribute = property.replace(/[A-Z]/g, '-$&');
  return Reflect.get(field, property) ?? field.getAttribute(attribute) ?? field.getAttribute(property) ?? undefined;
}

/** Returns the name by which messages refer to a field. */
export function labelOf(field: Control): string {
  const group = isRadio(field) ? field.closest('fieldset,x-form-field') : undefined;
  const legend = group?.querySelector(group.matches('fieldset') ? 'legend' : ':scope>[slot=label]');
  const labels = legend ? [legend] : labelsOf(field);
  const label =
    settingOf(field, 'label') ||
    labelText(referredTo(field, 'aria-labelledby'), field) ||
    field.getAttribute('aria-label') ||
    labelText(labels, field).replace(/[\s:*]+$/, '');
  return String(label || (isGroup(field) ? '' : (namesOf(field)[0] ?? field.id)));
}

/** Calls an author's function with a value, or evaluates an expression over `value`. Errors are left to the caller. */
export function runOnValue(owner: Element, source: unknown, value: unknown, field: HTMLElement): unknown {
  if (typeof source === 'function') return source(value, field);
  // In the original libraries, this attribute held the body of a function.
  const expression = String(source)
    .trim()
    .replace(/^#\{([^]*)\}$|^return\b([^]*?);?$/, '$1$2');
  return compile(expression, false, owner)({ variables: { value }, parent: scopeAt(owner) });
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
    ? ((controlsOf(field) as HTMLInputElement[]).find(({ checked }) => checked)?.value ?? '')
    : input.value;
}

/** Returns the value that rules check: the field's own, or the result of its `client-value-function`. */
export function valueOf(field: Control): unknown {
  const source = settingOf(field, 'clientValueFunction');
  return source ? runOnValue(field, source, ownValue(field), field) : ownValue(field);
}

export const isEmptyValue = (value: unknown): boolean =>
  value == null || value === '' || value === false || (Array.isArray(value) && !value.length);
