import { hasEdits } from '../../../../ajax/user-input.js';
import { place } from '../../../../core/dom/dom.js';
import { isGenerated } from '../../../../core/dom/rerender.js';
import type { GridApi } from '../../api/grid-api.js';
import { textOf } from './child-cells.js';

interface HeldRow {
  /** Holds the row's cells. */
  tr: HTMLTableRowElement;
  identity: string;
  /** Goes back to the sort, the filters and the page under which the row was shown. */
  show(): void;
}

const FIELD = 'input,select,textarea,:state(field)';

const fieldsIn = (root: Element): Element[] => [...root.querySelectorAll(FIELD)];

const ownChildren = (tr: Element): Element[] => [...tr.children].filter((child) => !isGenerated(child));

const holdsField = (cell: Element): boolean => cell.matches(FIELD) || !!cell.querySelector(FIELD);

/** Identifies a row in any reply. Without a key, its text and the names and hidden ids of its fields must all agree. */
function identityOf(tr: HTMLTableRowElement): string {
  const describe = (field: Element): unknown => [
    field.getAttribute('name'),
    field.matches('[type=hidden i]:is([name$=id i],[name$="id]" i]),[type=checkbox i]') && field.getAttribute('value'),
  ];
  const content = (cell: Element): unknown => (holdsField(cell) ? fieldsIn(cell).map(describe) : textOf(cell));
  return tr.dataset.key ?? (tr.id || JSON.stringify(ownChildren(tr).map(content)));
}

/** Puts the held cells that have fields into the server's new row. The other cells stay as the server has sent them. */
function restoreCells(held: HTMLTableRowElement, tr: HTMLTableRowElement): void {
  const fresh = ownChildren(tr);
  ownChildren(held).forEach((cell, at) => {
    const other = fresh[at];
    if (!other || !holdsField(cell)) return;
    // A name may hold the row's position, which a sort has changed.
    const [fields, counterparts] = [fieldsIn(cell), fieldsIn(other)];
    if (fields.length === counterparts.length) {
      fields.forEach((field, at) => {
        const name = counterparts[at]!.getAttribute('name');
        if (name !== null) field.setAttribute('name', name);
      });
    }
    place(tr, cell, other);
    other.remove();
  });
}

/**
 * Keeps the edited rows of a table that the server pages as HTML. Their cells wait in a hidden box, where they stay in
 * the form, until a reply has their row again or a request has saved them.
 */
export class HeldEdits {
  readonly #grid: GridApi;
  readonly #box = Object.assign(document.createElement('div'), { hidden: true });
  #held: HeldRow[] = [];
  /** The radio buttons that were checked before a reply. One of the same name in that reply would uncheck them. */
  #checked: HTMLInputElement[] = [];
  #showPresentRows = (): void => {};
  #revealing = false;

  constructor(grid: GridApi) {
    this.#grid = grid;
    this.#box.addEventListener('invalid', (event) => void this.#reveal(event.target as HTMLInputElement), true);
  }

  /** Notes the query of the rows on display. Call it after they have been drawn. */
  noteQuery(): void {
    const { table, sorting, features } = this.#grid;
    const [{ keys }, { pageIndex }] = [sorting, table];
    const state = Object.assign({}, ...features.map((feature) => feature.saveState?.()));
    this.#showPresentRows = () => {
      for (const feature of this.#grid.features) feature.restoreState?.(state);
      sorting.set(keys);
      table.pageIndex = pageIndex;
      this.#grid.invalidate();
    };
  }

  /** Takes the edited rows out of the child table, before a reply replaces its rows. */
  hold(rows: Iterable<HTMLTableRowElement>): void {
    for (const row of rows) {
      if (!hasEdits(ownChildren(row).flatMap(fieldsIn))) continue;
      if (!this.#box.isConnected) this.#grid.view.element.append(this.#box);
      const tr = this.#box.appendChild(document.createElement('tr'));
      this.#held.push({ tr, identity: identityOf(row), show: this.#showPresentRows });
      for (const cell of ownChildren(row)) place(tr, cell, null);
      row.remove();
    }
    this.#checked = [...this.#box.querySelectorAll<HTMLInputElement>('[type=radio]:checked')];
  }

  /** Gives the rows of a reply their held cells, and drops those that have been saved. */
  restore(rows: Iterable<HTMLTableRowElement>): void {
    if (!this.#held.length) return;
    const byIdentity = new Map([...rows].map((tr) => [identityOf(tr), tr]));
    this.#held = this.#held.filter(({ tr, identity }) => {
      const isUnsaved = hasEdits(fieldsIn(tr));
      const row = byIdentity.get(identity);
      if (isUnsaved && !row) return true;
      if (isUnsaved) restoreCells(tr, row!);
      byIdentity.delete(identity);
      tr.remove();
      return false;
    });
    for (const radio of this.#checked.splice(0)) if (radio.isConnected) radio.checked = true;
  }

  clear(): void {
    this.#held = [];
    this.#box.replaceChildren();
  }

  /** The browser cannot show its message at a hidden field, and would refuse to submit the form without saying why. */
  async #reveal(field: HTMLInputElement): Promise<void> {
    if (this.#revealing) return;
    this.#revealing = true;
    this.#held.find(({ tr }) => tr.contains(field))?.show();
    await this.#grid.table.updateComplete;
    if (!this.#box.contains(field)) field.reportValidity();
    this.#revealing = false;
  }
}
