import { ownerOf } from '../../ajax/fields.js';
import { isClosedPopup } from '../../ajax/payload.js';
import { ancestry } from '../../core/dom/dom.js';
import { editHolders, type EditHolder } from '../shared/unsaved-edits.js';
import { FieldEdits } from './field-edits.js';
import { Saves } from './saves.js';

/** What holds an edit: a field, or a table. */
export type Source = Element | EditHolder;

export const elementOf = (source: Source): Element => (source instanceof Element ? source : source.element);

/** Whether a field or a table is inside one of these elements, or belongs to one of these forms. */
export function isWithin(source: Source, containers: readonly Element[]): boolean {
  const form = source instanceof Element ? ownerOf(source) : source.form();
  return [form, ...ancestry(elementOf(source))].some((node) => containers.includes(node as Element));
}

/** The edits in the fields and tables that any guard covers. All guards share it, so that the user is asked once. */
export class GuardedEdits {
  readonly fields: FieldEdits;
  readonly saves: Saves;
  readonly #guarded: () => readonly Element[];

  /** @param guarded - Returns the elements that the guards cover. */
  constructor(guarded: () => readonly Element[], onChange: () => void) {
    this.#guarded = guarded;
    this.fields = new FieldEdits((field) => isWithin(field, guarded()), onChange);
    this.saves = new Saves(this.fields, onChange);
  }

  /** Returns what may be edited, without reading any field's value. */
  suspected(): Source[] {
    const { fields } = this;
    return this.#candidates().filter((each) => (each instanceof Element ? fields.mayDiffer(each) : each.hasEdits()));
  }

  /** Returns what is edited inside some elements, or anywhere. */
  unsaved(containers?: readonly Element[]): Source[] {
    return this.#candidates()
      .filter((each) => (!containers || isWithin(each, containers)) && !this.saves.covers(each))
      .filter((each) => (each instanceof Element ? this.fields.differs(each) : each.hasEdits()));
  }

  discard(sources: readonly Source[]): void {
    for (const source of sources) {
      if (source instanceof Element) this.fields.discard(source);
      else source.discard();
    }
  }

  /** The user has given up what a closed popup holds, so that does not count until the popup opens again. */
  #candidates(): Source[] {
    const guarded = this.#guarded();
    return [...this.fields.touched, ...editHolders].filter(
      (each) => isWithin(each, guarded) && !ancestry(elementOf(each)).slice(1).some(isClosedPopup),
    );
  }
}
