// A user may type on while a save is under way. If the reply then removes the field, as it does when it closes an
// editor, that text is in no request and in no field, so a notice gives it back.
import { native } from '../core/dom/native.js';
import { showNotice } from '../core/overlay/notice.js';
import type { RequestContext } from './context.js';
import { fieldsSavedBy, lastSent } from './sent-text.js';
import { text } from './text.js';
import { lastEditOf, typedTextOf } from './user-input.js';

/** Call this before a reply is applied, and the returned function after. It shows the text that the reply removed. */
export function watchUnsentText(request: RequestContext): () => void {
  const unsent = fieldsSavedBy(request)
    .filter((field) => lastEditOf([field]) > (lastSent.get(field) ?? Infinity))
    .map((field) => ({ field, typed: typedTextOf(field) }));
  return () => {
    for (const { field, typed } of unsent) {
      if (!typed || native(field).isConnected) continue;
      // The message belongs to the page, so that it outlasts a dialog that the reply closes.
      showNotice(native(document).body, text(request.sender, 'ajax.unsent', typed), { key: `unsent ${typed}` });
    }
  };
}
