// Reads the text that markup displays. The markup may be drawn already, or be a template that is never stamped for this.
import { native } from '../../../core/dom/native.js';
import { isTrue, toText } from '../../../core/template/expression/conversions.js';
import type { Evaluate } from '../../../core/template/expression/compile.js';
import { hasExpression, joined, piecesOf, type Pieces } from '../../../core/template/expression/interpolate.js';
import type { Scope } from '../../../core/template/scope.js';

/** The fields whose value counts as text. A template's elements are not upgraded, so they are known by their tags. */
export const FIELDS =
  'input:not([type=hidden],[type=submit],[type=button],[type=reset],[type=image],[type=password],[type=file]),select,textarea,' +
  'x-input-text,x-input-textarea,x-inplace-input,x-inplace-select,x-select,x-drop-down-field,x-suggestion-field,' +
  'x-autocomplete,x-spinner,x-input-number-spinner,x-date-chooser,x-select-boolean-checkbox';

/** The elements whose content is not displayed in the cell, or only when the user asks for it. */
const UNSEEN =
  /^(script|style|template|title|dialog|datalist|x-(tooltip|confirmation|window|modal-panel|popup-.*|.*-menu|messages?|param))$/;
const BUTTON = /^(button|x-command-button)$/;
const BLOCK = /^(br|div|p|li|td|th|dt|dd|h\d)$/;

export const isCheckbox = (field: Element): boolean => field.matches('[type=checkbox],x-select-boolean-checkbox');

/** The text of some markup. */
export interface MarkupText {
  /** The literal text and the expressions. An element that is not always displayed counts as one expression. */
  pieces: Pieces;
  /** The expressions in the text nodes and in the fields' values, in their order. */
  expressions: { source: string; evaluate: Evaluate; inField: boolean }[];
  hasFields: boolean;
  /** The text is only the state of checkboxes or radio buttons. */
  ticksOnly: boolean;
}

const asText = (pieces: Pieces): Evaluate => joined(['', ...pieces]);

/** @param owner - The tag whose template the nodes are in. Without it they are live, and `#{…}` in them is plain text. */
export function compileText(nodes: Iterable<Node>, owner?: Element): MarkupText {
  const expressions: MarkupText['expressions'] = [];
  let hasFields = false;

  const textIn = (text: string, place: string, inField = false): Pieces => {
    if (!owner) return [text.replace(/\s+/g, ' ')];
    const pieces = piecesOf(owner, place, text, (source, evaluate) =>
      expressions.push({ source: source.trim(), evaluate, inField }),
    );
    return pieces.map((piece) => (typeof piece === 'string' ? piece.replace(/\s+/g, ' ') : piece));
  };
  const placeOf = (element: Element, name: string): string =>
    `${name} of <${native(element).localName}> in its template`;

  /** Returns whether a boolean attribute is on, or the expression that decides it. */
  const flag = (element: Element, name: string): boolean | Evaluate => {
    if (!owner) return !!Reflect.get(native(element), name);
    const written = native(element).getAttribute(name);
    return written && hasExpression(written)
      ? joined(piecesOf(owner, placeOf(element, name), written))
      : written !== null;
  };
  const isOn = (state: boolean | Evaluate, scope: Scope): boolean =>
    typeof state === 'function' ? isTrue(state(scope)) : state;

  const valueOf = (element: Element, inField: boolean): Pieces =>
    owner
      ? textIn(element.getAttribute('value') ?? element.textContent, placeOf(element, 'value'), inField)
      : [toText((element as HTMLInputElement).value)];

  function fieldText(field: Element): Pieces {
    if (field instanceof HTMLSelectElement) {
      const options = [...field.options].map((option) => ({
        selected: flag(option, 'selected'),
        label: asText(owner ? piecesOf(owner, 'its template', option.label) : [option.label]),
      }));
      return [(scope) => (options.find(({ selected }) => isOn(selected, scope)) ?? options[0])?.label(scope)];
    }
    const checked = flag(field, 'checked');
    if (isCheckbox(field)) return [(scope) => isOn(checked, scope)];
    if (!field.matches('[type=radio]')) return valueOf(field, true);
    const value = asText(valueOf(field, true));
    return [(scope) => (isOn(checked, scope) ? value(scope) : '')];
  }

  /** The state of a checkbox or a radio button is the cell's text only if nothing else is. */
  const ticks: Pieces = [];

  function contentOf(element: Element): Pieces {
    const { localName, childNodes } = native(element);
    if (localName === 'x-hint-label') return valueOf(element, false);
    if (native(element).matches(FIELDS)) {
      hasFields = true;
      if (!isCheckbox(element) && !element.matches('[type=radio]')) return [' ', ...fieldText(element), ' '];
      ticks.push(' ', ...fieldText(element));
      return [];
    }
    const before = expressions.length;
    const pieces = [...childNodes].flatMap(visit);
    // The caption of a button is a command, unless it comes from the row.
    if (BUTTON.test(localName) && expressions.length === before) return [];
    return BLOCK.test(localName) ? [' ', ...pieces, ' '] : pieces;
  }

  function visit(node: Node): Pieces {
    if (node instanceof Text) return textIn(node.data, 'its template');
    if (!(node instanceof Element) || UNSEEN.test(native(node).localName) || native(node).hasAttribute('popover'))
      return [];
    const hidden = flag(node, 'hidden');
    const rendered = owner && native(node).getAttribute('rendered') ? flag(node, 'rendered') : true;
    if (hidden === true || (owner && native(node).getAttribute('rendered') === 'false')) return [];
    const pieces = contentOf(node);
    if ((!hidden && rendered === true) || !hasText(pieces)) return pieces;
    const text = asText(pieces);
    return [(scope) => (isOn(rendered, scope) && !isOn(hidden, scope) ? text(scope) : '')];
  }

  const pieces = [...nodes].flatMap(visit);
  const ticksOnly = ticks.length > 0 && !hasText(pieces);
  return { pieces: ticksOnly ? ticks : pieces, expressions, hasFields, ticksOnly };
}

export const hasText = (pieces: Pieces): boolean => pieces.some((piece) => typeof piece !== 'string' || piece.trim());

/** Returns a function that gives the text for a scope, without the spaces that a browser would collapse. */
export function textFrom({ pieces }: MarkupText): (scope: Scope) => string {
  return (scope) => {
    let text = '';
    for (const piece of pieces) text += typeof piece === 'string' ? piece : toText(piece(scope));
    return (text.includes('  ') ? text.replace(/ +/g, ' ') : text).trim();
  };
}

/** Returns the text that nodes display now, with what the user has entered in their fields. */
export const displayedText = (nodes: Iterable<Node>): string => textFrom(compileText(nodes))({ variables: {} });
