import { listen } from '../../core/dom/dom.js';
import type { FieldSnapshot } from '../../core/element/form-value.js';
import { sameList } from '../shared/same-list.js';
import { fieldOf, isUnreadable, snapshotFor, snapshotOf, snapshotOfText } from './field-snapshot.js';
import { HiddenValues } from './hidden-values.js';

/** One of these events comes before the user changes a field. */
const APPROACHES = ['pointerdown', 'focusin', 'keydown', 'beforeinput', 'dragenter'];

interface Edit {
  /** What the field held before the user changed it, or when it was last saved. */
  saved: FieldSnapshot;
  /** Counts the field's `input` events. */
  inputs: number;
  /** The result of the last comparison. It is absent if the user has typed since. */
  differs?: boolean;
}

/**
 * Follows which fields the user has changed. A value may be costly to read, so it is read once before the first change,
 * and then only for a comparison.
 */
export class FieldEdits {
  readonly #edits = new Map<Element, Edit>();
  /** What the fields held when the user came to them. A script may have set that, so the markup does not tell. */
  readonly #approached = new WeakMap<Element, FieldSnapshot>();
  /** The fields whose markup holds text that the server has not saved, with their saved values. This outlasts a discard. */
  readonly #echoed = new Map<Element, FieldSnapshot>();
  readonly #hidden = new HiddenValues();
  readonly #isGuarded: (field: Element) => boolean;
  readonly #onChange: () => void;

  constructor(isGuarded: (field: Element) => boolean, onChange: () => void) {
    this.#isGuarded = isGuarded;
    this.#onChange = onChange;
  }

  /** The fields that the user has touched. They may hold their saved values again. */
  get touched(): Element[] {
    return [...this.#edits.keys()].filter((field) => field.isConnected);
  }

  /** The fields that a reset concerns: those that are touched, and those whose markup holds refused text. */
  get resettable(): Element[] {
    return [...new Set([...this.#edits.keys(), ...this.#echoed.keys()])].filter((field) => field.isConnected);
  }

  /** Follows the fields of a document or a shadow root, until the returned function is called. */
  watch(root: Node): () => void {
    const stops = [
      this.#hidden.watch(root),
      ...APPROACHES.map((type) => listen(root, type, (event) => this.#onApproach(event), true)),
      listen(root, 'input', (event) => this.#onInput(event), true),
      listen(root, 'change', (event) => this.#onInput(event), true),
      listen(root, 'focusout', (event) => this.#compareSoon(fieldOf(event)), true),
    ];
    return () => stops.forEach((stop) => stop());
  }

  /** Whether a field may be edited. This reads no value. */
  mayDiffer(field: Element): boolean {
    return this.#edits.get(field)?.differs ?? this.#edits.has(field);
  }

  /** Returns the saved value of a resettable field that is still guarded. */
  savedOf(field: Element): FieldSnapshot | undefined {
    return this.#isGuarded(field) ? (this.#edits.get(field)?.saved ?? this.#echoed.get(field)) : undefined;
  }

  /** Whether the edit has got into a field's markup, so that a reset alone would not undo it. */
  hasEditedMarkup(field: Element): boolean {
    return this.#echoed.has(field) || field.matches('input[type=hidden i]');
  }

  /** Notes that a reply renders a field, and whether it does so with what the user has sent. */
  noteRender(field: Element, isEchoed: boolean): void {
    const edit = this.#edits.get(field);
    if (edit && isEchoed) this.#echoed.set(field, edit.saved);
    else this.#echoed.delete(field);
  }

  /** Compares a field with its saved value. */
  differs(field: Element): boolean {
    const edit = this.#edits.get(field);
    if (!edit) return false;
    edit.differs = !sameList(edit.saved.content, snapshotOf(field).content);
    return edit.differs;
  }

  /** Counts a field as touched. If the user was not seen coming to it, as with autofill, its markup is the saved value. */
  touch(field: Element): void {
    const edit = this.#edits.get(field);
    if (edit) Object.assign(edit, { inputs: edit.inputs + 1, differs: undefined });
    else this.#edits.set(field, { saved: this.#beforeEdit(field), inputs: 1 });
    this.#onChange();
  }

  /** Notes what these fields hold as they are sent. Call the returned function if the server saves them. */
  noteSent(fields: readonly Element[]): () => void {
    // Unreadable text is not sent.
    const sent = fields
      .filter((field) => !isUnreadable(field))
      .map((field) => {
        const edit = this.#edits.get(field);
        return { field, edit, inputs: edit?.inputs, snapshot: snapshotOf(field) };
      });
    return () => {
      for (const { field, edit, inputs, snapshot } of sent) {
        if (!edit || edit !== this.#edits.get(field)) continue;
        if (edit.inputs === inputs) this.forget(field);
        else Object.assign(edit, { saved: snapshot, differs: undefined });
      }
    };
  }

  /** Makes what a field holds now its saved value. */
  forget(field: Element): void {
    this.#echoed.delete(field);
    this.endEdit(field);
  }

  /** Counts a field as untouched again. */
  endEdit(field: Element): void {
    this.#edits.delete(field);
    this.#approached.delete(field);
    this.#hidden.take(field);
    this.#onChange();
  }

  /** Gives a field its saved value back. */
  discard(field: Element): void {
    this.#edits.get(field)?.saved.restore();
    this.endEdit(field);
  }

  /** Passes a field's edit on to the element that has replaced it. The old snapshot could restore only the old element. */
  handOver(field: Element, successor: Element): void {
    const edit = this.#edits.get(field);
    if (edit) this.#edits.set(successor, { saved: snapshotFor(successor, edit.saved.content), inputs: 1 });
    this.noteRender(successor, true);
    this.forget(field);
  }

  /** Lets go of the fields that have left the page. */
  prune(): void {
    for (const field of this.#edits.keys()) if (!field.isConnected) this.#edits.delete(field);
    for (const field of this.#echoed.keys()) if (!field.isConnected) this.#echoed.delete(field);
  }

  #beforeEdit(field: Element): FieldSnapshot {
    const overwritten = this.#hidden.take(field);
    if (overwritten !== undefined) return snapshotOfText(field, overwritten);
    return this.#approached.get(field) ?? snapshotOf(field, true);
  }

  #onApproach(event: Event): void {
    const field = fieldOf(event);
    if (!field || this.#edits.has(field)) return;
    // The keys that move through rich text must not have it read each time.
    const isInRichText = event.type === 'keydown' && (event.composedPath()[0] as HTMLElement).isContentEditable;
    if (!(isInRichText && this.#approached.has(field)) && this.#isGuarded(field))
      this.#approached.set(field, snapshotOf(field));
  }

  #onInput(event: Event): void {
    const field = fieldOf(event);
    if (!field || !this.#isGuarded(field)) return;
    // A text field fires `change` as it is left, which may be after its text was sent or discarded.
    const isLateChange =
      event.type === 'change' && (this.#edits.has(field) || event.isTrusted || 'patchState' in field);
    if (!isLateChange) this.touch(field);
    if (event.type === 'change') this.#compareSoon(field);
  }

  #compareSoon(field: Element | undefined): void {
    if (!field || !this.#edits.has(field)) return;
    // The field's own listeners may yet settle its value.
    setTimeout(() => {
      this.differs(field);
      this.#onChange();
    });
  }
}
