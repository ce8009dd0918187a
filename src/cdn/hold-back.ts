import { listen } from '../core/dom/dom.js';
import { splitList } from '../core/dom/names.js';
import { native } from '../core/dom/native.js';
import { replay } from '../core/dom/replay.js';
import { behaviorTags, eventNames, targetsOf } from '../core/element/attach-rule.js';
import { loaderHooks } from '../core/element/loader-hooks.js';
import { filesOf, load, pending } from './load-tags.js';

/** The behaviours that act on a click or a submit without naming it. A status or a tooltip must hold up nothing. */
const ACTORS = /^x-(ajax|support|confirmation|param|.*-control)$/;

/** These are about a field, and act on the submit of its form. */
const RULES = /^x-(validate|convert)-/;

const isMissing = ({ localName }: Element): boolean => filesOf.has(localName) && !customElements.get(localName);

const missingIn = (root: ParentNode | null): Element[] =>
  [...(native(root)?.querySelectorAll(':not(:defined)') ?? [])].filter(isMissing);

/** Any tag that is not a behaviour may be a field, or may add one to its form. */
const affectsForm = ({ localName }: Element): boolean => !behaviorTags.has(localName) || RULES.test(localName);

/** Loads the tags of some elements, together with all others that are missing. Resolves to whether those have arrived. */
async function arrival(elements: Element[]): Promise<boolean> {
  for (const { localName } of elements) pending.add(localName);
  // Without the core there is no notice to tell the user why nothing happens.
  if (!(await load(pending))) alert('The page could not be loaded. Reload it.');
  // The elements draw themselves in this pause.
  await new Promise((resolve) => setTimeout(resolve));
  return !elements.some(isMissing);
}

/** Returns the elements that would take part in an event, had their classes arrived. */
function awaitedBy(event: Event): Element[] {
  const path = event.composedPath();
  const roots = path.filter((node) => node === document || node instanceof ShadowRoot) as ParentNode[];
  return roots.flatMap(missingIn).filter((element) => {
    if (affectsForm(element)) return event.type === 'submit' && path.includes(element.closest('form')!);
    const read = (name: string): string => element.getAttribute(name) ?? '';
    const attachment = {
      for: splitList(read('for') || read('attach-to') || read('attachto')),
      event: splitList(read('event')),
      standalone: element.matches('[standalone]:not([standalone=false i])'),
    };
    // A click that leads to a submit is held as that submit.
    const hears = (target: Element): boolean =>
      attachment.event.length
        ? eventNames(attachment).some((name) => name.endsWith(event.type))
        : ACTORS.test(element.localName) && (event.type === 'submit') === native(target).matches('form');
    return targetsOf(element, attachment).some((target) => path.includes(target) && hears(target));
  });
}

const entered = new WeakSet<Element>();

/** Until a command has drawn its button, Enter in a field would do nothing, or would submit the form bare. */
function holdEnter(event: KeyboardEvent): void {
  const field = event.composedPath()[0];
  const form = event.key === 'Enter' && field instanceof HTMLInputElement && !event.defaultPrevented && field.form;
  if (!form || !native(form).querySelector('x-command-button:not(:defined)')) return;
  event.preventDefault();
  const press = (): void => native(form).querySelector<HTMLElement>('button:default,[type=submit]:default')?.click();
  if (!entered.has(form)) void customElements.whenDefined('x-command-button').then(() => setTimeout(press));
  entered.add(form);
}

/**
 * Holds back a click, a submit or a request whose tags are still loading, and replays it when they have arrived. Otherwise a
 * delete would go through without its confirmation, and a form without its fields. If they fail to load, the event is
 * dropped, because the user would not expect it minutes later.
 */
export function holdBackEvents(): void {
  const held = new WeakSet<EventTarget>();
  const hold = async (event: Event): Promise<void> => {
    const awaited = awaitedBy(event);
    const target = event.composedPath()[0]!;
    if (!awaited.length) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // An impatient second click asks for the same thing.
    if (held.has(target)) return;
    held.add(target);
    const arrived = await arrival(awaited);
    held.delete(target);
    if (arrived) replay(event, target);
  };
  loaderHooks.awaitFields = (form) => {
    const fields = missingIn(form).filter(affectsForm);
    return fields.length ? arrival(fields) : undefined;
  };
  listen(window, 'click', hold, true);
  listen(window, 'submit', hold, true);
  listen(window, 'keypress', holdEnter);
}
