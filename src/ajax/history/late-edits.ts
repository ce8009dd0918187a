// The user can type on while a step is under way. That text is asked about, or else given back in a notice.
import { native } from '../../core/dom/native.js';
import { showNotice } from '../../core/overlay/notice.js';
import type { RequestContext } from '../context.js';
import type { NativeField } from '../field-state.js';
import type { Patch } from '../patch.js';
import { fieldsSavedBy, lastSent } from '../sent-text.js';
import { text } from '../text.js';
import { hasEdits, lastEditOf, typedTextOf } from '../user-input.js';

const EDITOR = '[contenteditable]:not([contenteditable=false i])';

/** For each search field, the last edit that a GET with `history` has read. Such text is not meant to be saved. */
const lastSearched = new WeakMap<Element, number>();

export function noteSearch({ options, plan, target }: RequestContext): void {
  if (!options.history || plan.method !== 'GET') return;
  for (const field of plan.executed)
    if (plan.replacesQuery || field === target) lastSearched.set(field, lastEditOf([field]));
}

const isSent = (field: Element): boolean =>
  lastEditOf([field]) <= Math.max(lastSent.get(field) ?? -1, lastSearched.get(field) ?? -1);

/** Returns the fields and editors that the user has edited since a request read the page. */
function editedSince(patch: Patch): Element[] {
  const all = [...native(document).querySelectorAll(`input,select,textarea,:state(field),${EDITOR}`)];
  const edited = all.filter((field) => patch.wasEdited(field as NativeField));
  return edited.filter((field) => !edited.some((other) => other !== field && native(other).contains(field)));
}

function textOf(field: Element): string {
  const inside = native(field).shadowRoot?.querySelector(EDITOR) ?? native(field).querySelector(EDITOR);
  const editor = (native(field).matches(EDITOR) ? field : inside) as HTMLElement | null;
  return typedTextOf(field) || (editor?.innerText.trim() ?? '');
}

function showLost(texts: string[], key: string): void {
  const { body } = native(document);
  const lost = texts.filter(Boolean).join(', ');
  if (lost) showNotice(body, text(body, 'ajax.discarded', lost), { key });
}

const stateOf = (field: Element): string =>
  JSON.stringify([Reflect.get(field, 'value'), Reflect.get(field, 'checked'), textOf(field)]);

/**
 * Has a guard ask about new edits, unless they are all on their way to the server.
 *
 * @param ask - Returns the user's answer, or nothing if no guard has a question.
 */
export function askAgain(patch: Patch, ask: () => Promise<boolean> | undefined): Promise<boolean> | undefined {
  const edited = editedSince(patch).map((field) => ({ field, state: stateOf(field) }));
  if (edited.length && edited.every(({ field }) => isSent(field))) return undefined;
  return ask()?.then((agreed) => {
    // The guard has given these fields their old values back, which must not outlast the reply.
    for (const { field, state } of edited) if (stateOf(field) !== state) patch.forgetEdit(field as NativeField);
    return agreed;
  });
}

/** Call this before a step's reply is applied, and the returned function after. It shows the new text that is gone. */
export function watchLateText(request: RequestContext, patch: Patch): () => void {
  // A save tells of the fields that it has sent and its reply has removed.
  const saved = fieldsSavedBy(request);
  const unsent = editedSince(patch)
    .filter((field) => !isSent(field))
    .map((field) => ({ field, typed: textOf(field) }));
  return () => {
    const lost = unsent.filter(({ field }) =>
      native(field).isConnected ? patch.discarded.has(field) : !saved.includes(field),
    );
    showLost(
      lost.map(({ typed }) => typed),
      `discarded ${patch.number}`,
    );
  };
}

/** Notes the text that a save carries. Call the returned function if the save fails after its form has gone. */
export function holdSentText(request: RequestContext): () => void {
  const texts = fieldsSavedBy(request).flatMap((field) => (hasEdits([field]) ? textOf(field) : []));
  return () => showLost(texts, `discarded ${texts.join()}`);
}
