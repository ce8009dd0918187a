// A fast server answers between the two clicks of a double click. The second click would then save again, or land on
// whatever the reply has put under the pointer. The same holds for Enter, and for Space on a button.
import { focusedElement, listen } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { formOf } from '../core/element/attach-rule.js';
import { openLayers, type Layer } from '../core/overlay/layers.js';
import type { RequestContext } from './context.js';
import { defaultButtonOf } from './fields.js';
import { recordOfButton } from './record.js';
import { hasEdits, lastPressKey } from './user-input.js';
import { isPress, isUnrepeatable, whileBusyOf } from './while-busy.js';

/** The most milliseconds between the two presses of a double press. This is the default of desktop systems. */
const INTERVAL = 500;

/** The press that has sent the last request. */
interface FirstPress {
  time: number;
  /** The key that made the press, if the pointer did not. */
  key?: string;
  button: WeakRef<Element>;
  form?: WeakRef<Element>;
  /** The record that the button was about, unless the request was a GET. */
  record?: string;
  unrepeatable: boolean;
  /** The request carried what the user had entered. */
  savesEdits?: boolean;
}

let first: FirstPress | undefined;
/** The start of the present click or keystroke was swallowed, so its end is swallowed too. */
let isSwallowingPress = false;
/** The popup in which the first click of a double click was made. */
let clickedLayer: WeakRef<Layer> | undefined;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Returns the button that Enter or Space would press now. */
function buttonForKey(key: string): Element | undefined {
  const focused = focusedElement();
  if (!focused || native(focused).matches('a,button,[type=submit],[type=image]')) return focused ?? undefined;
  if (key !== 'Enter') return undefined;
  const { activeElement } = native(document);
  const form = formOf(focused) ?? (activeElement && formOf(activeElement));
  return (form && defaultButtonOf(form)) ?? focused;
}

/** Swallows an event if it comes soon after the first press, and would not merely repeat a harmless request. */
function checkSecondPress(event: Event, isOn: (button: Element) => boolean): void {
  // The event's own time counts, because drawing the reply may have kept the event waiting.
  if (!first || event.timeStamp - first.time > INTERVAL) return;
  const button = first.button.deref();
  const isSame = button && isOn(button) && (first.record === undefined || first.record === recordOfButton(button));
  if (isSame && !first.unrepeatable) return;
  swallow(event);
  isSwallowingPress = true;
  // A key that is held down stays one press.
  if (event instanceof KeyboardEvent && event.repeat) first.time = event.timeStamp;
}

function onMouse(event: MouseEvent): void {
  const path = event.composedPath();
  if (event.type === 'mousedown') isSwallowingPress = false;
  if (event.detail > 1) {
    // A button such as Cancel sends nothing, but it closes its popup and so uncovers something else.
    if (isSwallowingPress || (clickedLayer && !openLayers.includes(clickedLayer.deref()!))) swallow(event);
    else checkSecondPress(event, (button) => path.includes(button));
  } else if (event.type === 'mousedown') {
    const layer = openLayers.findLast(({ element }) => path.includes(element));
    clickedLayer = layer && new WeakRef(layer);
    first = undefined;
  }
}

function onKeydown(event: KeyboardEvent): void {
  isSwallowingPress = false;
  if (!first || event.key !== first.key) {
    first = undefined;
    return;
  }
  const next = buttonForKey(event.key);
  if (!next && event.key !== 'Enter') return;
  const form = next && formOf(next);
  // Where the page has taken the focus out of the form, Enter is meant for that. After a save it is not: it would
  // answer the sign-in dialog, and so hide that the save has failed.
  const isNear = next === first.button.deref() || (!!form && form === first.form?.deref());
  const isCovered = first.savesEdits && native(first.button.deref())?.isConnected;
  if (isNear || isCovered) checkSecondPress(event, (button) => next === button);
}

/** Space presses a button when it is released. */
function onKeyup(event: KeyboardEvent): void {
  if (isSwallowingPress && event.key === ' ') swallow(event);
}

if (typeof window !== 'undefined') {
  for (const type of ['mousedown', 'mouseup', 'click', 'dblclick']) listen(window, type, onMouse, true);
  listen(window, 'keydown', onKeydown, true);
  listen(window, 'keyup', onKeyup, true);
}

/** If a press has caused this request, ignores the second half of a double click or a double keystroke. */
export function guardAgainstDoublePress(request: RequestContext): void {
  if (!isPress(request) || whileBusyOf(request) === 'send') return;
  const key = lastPressKey();
  const button = (key && buttonForKey(key)) || request.plan.pressed;
  first = {
    time: performance.now(),
    key,
    button: new WeakRef(button),
    form: request.plan.form ? new WeakRef(request.plan.form) : undefined,
    // A link such as "Next page" is rendered with another address each time, and every click on it counts.
    record: request.plan.method === 'GET' ? undefined : recordOfButton(button),
    unrepeatable: whileBusyOf(request) === 'ignore' || isUnrepeatable(request),
    savesEdits: request.plan.method !== 'GET' && hasEdits(request.plan.executed),
  };
}

/**
 * Ignores the second half of a double press on a widget's own Save button, whose request does not carry the press
 * event.
 */
export function guardSaveButton(button: Element, form: HTMLFormElement): void {
  first = {
    time: performance.now(),
    key: lastPressKey(),
    button: new WeakRef(button),
    form: new WeakRef(form),
    unrepeatable: true,
  };
}

/** Lets the next press through. Call this when the server has refused a save, which is then harmless to repeat. */
export function endGuard(): void {
  first = undefined;
}
