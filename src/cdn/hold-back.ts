import { listen } from '../core/dom/dom.js';
import { splitList } from '../core/dom/names.js';
import { native } from '../core/dom/native.js';
import { replay } from '../core/dom/replay.js';
import { behaviorTags, eventNames, targetsOf } from '../core/element/attach-rule.js';

/** The behaviours that act on a click or a submit without naming it. A status or a tooltip must hold up nothing. */
const ACTORS = /^x-(ajax|support|confirmation|param|.*-control)$/;

/** These are about a field, and act on the submit of its form. */
const RULES = /^x-(validate|convert|graph)-/;

/** The behaviours that would act on an event, had their classes arrived. */
function awaitedBy(event: Event): Element[] {
  const path = event.composedPath();
  const roots = path.filter((node) => node === document || node instanceof ShadowRoot) as ParentNode[];
  return roots
    .flatMap((root) => [
      ...root.querySelectorAll(`:is(${[...behaviorTags]},x-validate-all,x-graph-validator):not(:defined)`),
    ])
    .filter((behavior) => {
      if (RULES.test(behavior.localName)) return event.type === 'submit' && path.includes(behavior.closest('form')!);
      const read = (name: string): string => behavior.getAttribute(name) ?? '';
      const attachment = {
        for: splitList(read('for') || read('attach-to') || read('attachto')),
        event: splitList(read('event')),
        standalone: behavior.matches('[standalone]:not([standalone=false i])'),
      };
      // A click that leads to a submit is held as that submit.
      const hears = (target: Element): boolean =>
        attachment.event.length
          ? eventNames(attachment).some((name) => name.endsWith(event.type))
          : ACTORS.test(behavior.localName) && (event.type === 'submit') === native(target).matches('form');
      return targetsOf(behavior, attachment).some((target) => path.includes(target) && hears(target));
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
 * Holds back a click or a submit whose behaviour is still loading, and replays it when that has arrived. Otherwise a
 * delete would go through without its confirmation. If the behaviour never arrives, neither does the event.
 */
export function holdBackEvents(): void {
  const held = new WeakSet<EventTarget>();
  for (const type of ['click', 'submit']) {
    const hold = (event: Event): void => {
      const awaited = awaitedBy(event);
      const target = event.composedPath()[0]!;
      if (!awaited.length) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      // An impatient second click is the same wish.
      if (held.has(target)) return;
      held.add(target);
      void Promise.all(awaited.map(({ localName }) => customElements.whenDefined(localName))).then(() =>
        setTimeout(() => held.delete(target) && replay(event, target)),
      );
    };
    listen(window, type, hold, true);
  }
  listen(window, 'keypress', holdEnter);
}
