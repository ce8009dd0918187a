// Re-rendering reuses a form or a field for another record when rows have no ids, or when one editor serves every row.
// What the user typed for the old record must then not stay, because it would be saved into the new one.
import { within } from '../core/dom/dom.js';
import { native } from '../core/dom/native.js';
import { report } from '../core/element/report.js';
import { showNotice } from '../core/overlay/notice.js';
import type { RequestContext } from './context.js';
import type { NativeField } from './field-state.js';
import { controlsIn, ownerOf } from './fields.js';
import type { Patch } from './patch.js';
import { isPreservedWithin, preservedIn } from './preserve.js';
import { recordOfField, recordOfForm } from './record.js';
import { text } from './text.js';
import { hasEdits, typedTextOf } from './user-input.js';

const EDITABLE = 'input,select,textarea,[contenteditable],iframe,:state(field)';
const KEEPS_OLD_TEXT =
  "its form now shows another record, but ajax-preserve has kept the old one's content. Put the record's key in its id.";

/**
 * Notes which records the forms and the edited fields around `target` are about. Call the returned function after a
 * morph. If that has turned any over to another record, it has `patch` discard their values, and returns true.
 *
 * @param isStep - The page goes to another address. The code of `history` then tells of the text that is lost.
 */
export function watchRecords(target: Element, request: RequestContext, patch: Patch, isStep: boolean): () => boolean {
  const { sender, plan, target: source } = request;
  // A background request comes unasked, so a mere change in an address's query must not cost the user any text.
  const idsOnly = !!request.background;
  // A form that is saved gets its record's id and address, and is still the same record.
  const saved = plan.method === 'GET' ? undefined : plan.form;
  const around = [native(target).closest('form') ?? [], ...native(target).querySelectorAll('form')].flat();
  const forms = around.filter((form) => form !== saved).map((form) => ({ form, record: recordOfForm(form, idsOnly) }));
  const formRecord = (form: HTMLFormElement | null): string =>
    recordOfForm(form, idsOnly) + (isStep ? native(form)?.getAttribute('id') : '');
  /** Returns a function that tells whether a field has moved to another form, as one with the same name can. */
  const watchOwner = (field: Element): (() => boolean) => {
    const form = ownerOf(field);
    const record = formRecord(form);
    return () => ownerOf(field) !== form && (isStep || form !== saved) && formRecord(ownerOf(field)) !== record;
  };
  const edits = [...native(target).querySelectorAll('input,select,textarea,:state(field)')]
    .filter((field) => field !== source && hasEdits([field]) && !isPreservedWithin(field, target))
    .map((field) => ({
      field,
      record: recordOfField(field, idsOnly),
      hasMoved: watchOwner(field),
      typed: typedTextOf(field),
    }));
  const preserved = preservedIn(target).filter((element) => within(element, EDITABLE).length);

  return () => {
    const reusedForms = forms.filter(({ form, record }) => recordOfForm(form, idsOnly) !== record);
    for (const element of preserved.filter((each) => reusedForms.some(({ form }) => native(form).contains(each))))
      report(element, KEEPS_OLD_TEXT, 'warn');
    const reused = controlsIn(reusedForms.map(({ form }) => form));
    for (const { field, record, hasMoved } of edits) {
      if (field.isConnected && (recordOfField(field, idsOnly) !== record || hasMoved())) reused.add(field);
    }
    // A user who has asked for another record expects to lose the old text, but not what was typed since.
    const isSurprise = (field: Element): boolean => idsOnly || patch.wasEdited(field as NativeField);
    const lost = edits.flatMap(({ field, typed }) => (typed && reused.has(field) && isSurprise(field) ? typed : []));
    if (lost.length && !isStep)
      showNotice(sender, text(sender, 'ajax.discarded', lost.join(', ')), { key: `discarded ${patch.number}` });
    for (const field of reused) patch.discarded.add(field);
    return reused.size > 0;
  };
}
