// The fields of JSF's HTML library. They become native ones wherever those can do the job.
import { facetryTag } from './catalog.js';
import { isDynamic } from './el.js';
import { hasChild, nameField, native, valueAsContent } from './native.js';
import { isElement, valueOf, type Node } from './nodes.js';
import type { Handler, Tag } from './tag.js';
import { widget } from './widget.js';

const COMMON = 'name disabled readonly required autocomplete autofocus client-validation client-value-function';

function field(tag: Tag, name: string, allowed: string): Node[] {
  tag.rename('label', 'aria-label');
  tag.rename('clientValidation', 'client-validation');
  tag.rename('clientValueFunction', 'client-value-function');
  const message = tag.find('requiredMessage');
  if (message && tag.get('required') === 'true') {
    const attributes = [{ ...message, name: 'summary' }];
    const rule: Node = { ...tag.source, name: 'f:validateRequired', library: 'f', attributes, children: [] };
    tag.children = [rule, ...tag.children];
    tag.take('requiredMessage');
    // The browser's own message would come first.
    tag.rename('required', 'aria-required');
  }
  return native(tag, name, `${COMMON} ${allowed}`);
}

const input =
  (type?: string): Handler =>
  (tag) => {
    if (type) tag.preset('type', type);
    nameField(tag, type === 'checkbox' ? 'checked' : 'value');
    if (type === 'checkbox') tag.preset('value', 'true');
    return field(tag, 'input', 'type value checked size maxlength placeholder accept multiple');
  };

function textarea(tag: Tag): Node[] {
  nameField(tag);
  tag.children = tag.children.filter((node) => node.type !== 'text' || node.text.trim());
  valueAsContent(tag, 'value');
  return field(tag, 'textarea', 'rows cols placeholder');
}

/**
 * Converts a select. It becomes a Facetry tag if its items come from data, or its value from an expression, which a
 * native select cannot do.
 */
const select =
  (multiple: boolean, listbox: boolean): Handler =>
  (tag) => {
    if (hasChild(tag, /^(f:selectItems|c:forEach)$/) || (tag.scope.stamped && isDynamic(tag.get('value')))) {
      return widget(tag, facetryTag(multiple ? 'select-many-checkbox' : 'select')!);
    }
    nameField(tag);
    const items = tag.children.filter(isElement);
    const chosen = items.find((item) => tag.find('value') && valueOf(item, 'itemValue') === tag.get('value'));
    if (chosen) {
      const selected = { ...chosen, attributes: [...chosen.attributes, { name: 'selected' }] };
      tag.children = tag.children.map((node) => (node === chosen ? selected : node));
      tag.take('value');
    }
    if (multiple) tag.preset('multiple');
    if (listbox) tag.preset('size', String(Math.max(2, items.length)));
    return field(tag, 'select', 'size');
  };

function option(tag: Tag): Node[] {
  if (!tag.find('itemValue')) tag.drop('value', 'Give the option a value and a text, or use x-select-items.');
  if (!tag.find('itemLabel')) tag.add('itemLabel', tag.get('itemValue') ?? '');
  tag.rename('itemValue', 'value');
  tag.rename('itemDisabled', 'disabled');
  tag.rename('itemDescription', 'title');
  valueAsContent(tag, 'itemLabel');
  return native(tag, 'option', 'value disabled');
}

export const FIELD_TAGS: Record<string, Handler> = {
  'h:inputText': input(),
  'h:inputSecret': input('password'),
  'h:inputHidden': input('hidden'),
  'h:inputFile': input('file'),
  'h:selectBooleanCheckbox': input('checkbox'),
  'h:inputTextarea': textarea,
  'h:selectOneMenu': select(false, false),
  'h:selectOneListbox': select(false, true),
  'h:selectManyMenu': select(true, false),
  'h:selectManyListbox': select(true, true),
  'f:selectItem': option,
  'o:selectItem': option,
  'o:dropDownItem': (tag) => {
    tag.rename('value', 'itemValue');
    return option(tag);
  },
};
