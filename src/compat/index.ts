// The global names that pages written for OpenFaces, QuipuKit and RichFaces call. Importing this defines them.
import { interceptors } from '../ajax/interceptors.js';
import { O$ } from './openfaces.js';
import * as quipukit from './quipukit.js';
import { A4J, handlerObserver, RichFaces, Richfaces } from './richfaces.js';

export { O$ } from './openfaces.js';
export * from './quipukit.js';
export { A4J, RichFaces, Richfaces, type AjaxHandlers } from './richfaces.js';

/** Adds the members that `target` lacks. The original library may still be on the page, and its definitions stay. */
function fillIn(target: object, members: object): void {
  for (const [name, value] of Object.entries(members)) {
    const existing: unknown = Reflect.get(target, name);
    if (existing === undefined) Reflect.set(target, name, value);
    else if (Object(existing) === existing) fillIn(existing as object, value);
  }
}

/** `event.rf.data` and `event.ajaxResult`: the result of a request, or the message of a push. */
function addEventMembers(): void {
  const dataOf = ({ detail }: CustomEvent): unknown => detail?.result ?? detail?.data ?? detail?.message;
  const members: Record<string, (event: CustomEvent) => unknown> = {
    rf: (event) => ({ data: dataOf(event), component: event.target }),
    ajaxResult: ({ detail }) => detail?.result,
  };
  for (const [name, read] of Object.entries(members)) {
    if (name in CustomEvent.prototype) continue;
    Object.defineProperty(CustomEvent.prototype, name, {
      configurable: true,
      get(this: CustomEvent) {
        return this.target instanceof Element ? read(this) : undefined;
      },
      set(this: CustomEvent, value: unknown) {
        Object.defineProperty(this, name, { value, writable: true, configurable: true });
      },
    });
  }
}

if (typeof document !== 'undefined') {
  fillIn(window, { O$, RichFaces, Richfaces, A4J, ...quipukit });
  addEventMembers();
  const observer = handlerObserver(() => ({
    ...A4J.AJAX,
    ...(Reflect.get(window, 'A4J') as typeof A4J | undefined)?.AJAX,
  }));
  interceptors.early.add(() => ({ observers: [observer] }));
}
