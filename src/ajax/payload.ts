// Decides which fields a request carries.
import { ancestry, rootOf } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { formOf } from '../core/element/attach-rule.js';
import { isSamePath } from '../core/http/session.js';
import { controlsIn, listed, nameOf, ownerOf, readFields, type FieldEntry, type Submitter } from './fields.js';

/** What the choice of fields depends on. */
export interface PayloadScope {
  /** The elements that `execute` and `process` name. */
  executedIn: readonly Element[];
  /** The elements that `render` names. */
  renderedIn: readonly Element[];
  /** With false, the fields inside `renderedIn` do not go along. */
  sendsRendered: boolean;
  form: HTMLFormElement | null;
  submitter?: Submitter;
  /** The names that the address and the parameters supply. */
  supplied: ReadonlySet<string>;
  /** The address of a POST. No other request carries a form's `_method`. */
  postsTo?: string;
  /** Returns the address that a form is submitted to. */
  actionOf(form: HTMLFormElement): string;
  background?: boolean;
}

/** One name and value that a request sends. */
export interface SentField extends FieldEntry {
  /** The field goes along only because it is re-rendered. */
  optional: boolean;
  /** The field is an `<input type="hidden">`. */
  hidden: boolean;
}

export interface Payload {
  fields: SentField[];
  /** The fields within `execute`, which take whatever the server returns for them. */
  executed: Set<Element>;
  /** The re-rendered fields of closed popups. The user has given up what they hold, so they take the server's values. */
  abandoned: Set<Element>;
}

const isHidden = (control?: Element): boolean => control instanceof HTMLInputElement && control.type === 'hidden';

const byPlace = (a: Element, b: Element): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

export const isClosedPopup = (node: Node): node is Element =>
  node instanceof HTMLElement &&
  (native(node).matches('dialog:not([open]),[popover]:not(:popover-open)') ||
    (Reflect.get(node, 'open') === false && 'hide' in native(node)));

/**
 * Returns the hidden fields from which Rails, ASP.NET or Spring learns that a box is not ticked, or that nothing is
 * chosen.
 */
function hiddenTwinsOf(control: Element): Element[] {
  const name = nameOf(control);
  const mayBeAbsent = control.matches('[type=checkbox i],[type=radio i],select') || control.localName.includes('-');
  if (!name || !mayBeAbsent) return [];
  const form = ownerOf(control);
  const named = `[name="${CSS.escape(name)}"],[name="_${CSS.escape(name)}"]`;
  const alike = [...native(rootOf(control)).querySelectorAll(named)].filter((each) => ownerOf(each) === form);
  const twins = alike.filter(isHidden);
  if (twins.length < 2) return twins;
  // Where each row repeats the name, the twin stands next to its box, on the same side as in the first row.
  const neighbour = alike[alike.indexOf(control) + (isHidden(alike[0]) ? -1 : 1)];
  return isHidden(neighbour) ? [neighbour!] : [];
}

/** Returns the `_method` fields to send, which are those of the form whose action the request posts to. */
function methodFields({ form, postsTo, actionOf }: PayloadScope, executed: Set<Element>): Element[] {
  if (postsTo === undefined) return [];
  const isMethod = (control: Element): boolean => nameOf(control) === '_method';
  const named = [...executed].filter(isMethod);
  const forms = [form, ...named.map(ownerOf)];
  const owner = forms.find((each) => each && isSamePath(actionOf(each), postsTo));
  return owner ? listed(owner).filter(isMethod) : named.filter((control) => !ownerOf(control));
}

/** Returns true if a field is in a closed popup that this request refills, or that belongs to another form. */
function isAbandoned(control: Element, { renderedIn, form, background }: PayloadScope): boolean {
  const popup = background ? undefined : ancestry(control).slice(1).find(isClosedPopup);
  if (!popup) return false;
  return !form || formOf(control) !== form || renderedIn.some((element) => native(popup).contains(element));
}

export function payloadOf(scope: PayloadScope): Payload {
  const { executedIn, renderedIn, sendsRendered, form, submitter, supplied } = scope;
  const executed = controlsIn(executedIn);
  const rendered = [...controlsIn(renderedIn)].filter((control) => !executed.has(control));
  const abandoned = new Set(rendered.filter((control) => isAbandoned(control, scope)));

  // With the whole form executed, every twin is there already.
  const alone = [...executed].filter((control) => !executedIn.some((each) => native(each).contains(ownerOf(control))));
  const twins = new Map(alone.map((control) => [control, hiddenTwinsOf(control)]));
  const withTwins = (control: Element): Element[] => [control, ...(twins.get(control) ?? [])].sort(byPlace);
  const required = new Set([
    ...[...executed].flatMap(withTwins).filter((control) => nameOf(control) !== '_method'),
    ...methodFields(scope, executed),
  ]);

  const ownNames = new Set([...(form ? listed(form) : []), ...required].map(nameOf));
  const pairedNames = new Set(
    [...twins.values()]
      .flat()
      .map(nameOf)
      .filter((name) => !name.endsWith('[]')),
  );
  const mayGoAlong = (other: HTMLFormElement | null): boolean => sendsRendered && (!form || !other || other === form);
  const goesAlong = (control: Element): boolean => {
    const [name, owner] = [nameOf(control), ownerOf(control)];
    // Outside a form, the boxes of other rows would override one that saves itself, since the last value wins.
    const isRival = owner ? owner !== form : !!form || pairedNames.has(name);
    const repeatsName = !!name && isRival && ownNames.has(name);
    return mayGoAlong(owner) && !abandoned.has(control) && !repeatsName && name !== '_method';
  };
  const sent = new Set([...required, ...rendered.filter(goesAlong)]);

  const isWithin = (elements: readonly Element[], other: HTMLFormElement | null): boolean =>
    elements.some((element) => native(element).contains(other));
  const isWhole = (other: HTMLFormElement): boolean =>
    isWithin(executedIn, other) || (mayGoAlong(other) && isWithin(renderedIn, other));
  const named = [...executedIn, ...renderedIn].filter((each) => each instanceof HTMLFormElement).filter(isWhole);
  const fields = readFields(sent, named, isWhole, submitter).map((field): SentField => {
    const { control, form: owner } = field;
    const isRequired = control ? control === submitter || required.has(control) : isWithin(executedIn, owner);
    return { ...field, optional: !isRequired, hidden: isHidden(control) };
  });
  return { executed, abandoned, fields: fields.filter(({ entry, optional }) => !optional || !supplied.has(entry[0])) };
}
