import { css, html, nothing } from 'lit';
import { adopt, button } from '../../../../core/styles/styles.js';
import type { RowEdit } from '../../../../data/editing/row-edit.js';
import type { Editing } from '../editing/editing.js';
import { obstaclesIn, reveal } from './obstacles.js';
import { text } from './text.js';

/** The rows are counted at most once in this many milliseconds, and never as a part of a commit. */
const PAUSE = 150;

const styles = css`
  .waiting-rows {
    display: flex;
    align-items: center;
    gap: calc(0.5 * var(--x-spacing));
    margin-inline: calc(0.25 * var(--x-spacing));
    color: var(--x-error-color);
    button {
      ${button}
    }
  }
`;

/** Says below the table how many rows stay unsaved until the user acts, since they may be on other pages. */
export class WaitingRows {
  readonly #editing: Editing;
  readonly #find: (counted: ReadonlySet<RowEdit>) => RowEdit[];
  readonly #retry: () => void;
  #rows = new Set<RowEdit>();
  /** A removed row has no place to go to, so this may be absent although rows are waiting. */
  #first?: RowEdit | undefined;
  #timer?: ReturnType<typeof setTimeout> | undefined;

  /** @param find - Returns the rows that are waiting. It gets those that were the last time. */
  constructor(editing: Editing, find: (counted: ReadonlySet<RowEdit>) => RowEdit[], retry: () => void) {
    this.#editing = editing;
    this.#find = find;
    this.#retry = retry;
    editing.toolbarNote = () => this.#view();
  }

  update(): void {
    this.#timer ??= setTimeout(() => {
      const rows = this.#find(this.#rows);
      const first = rows.find((row) => row.isShown);
      if (rows.length !== this.#rows.size || first !== this.#first) this.#editing.grid.invalidate();
      this.#rows = new Set(rows);
      this.#first = first;
      this.#timer = undefined;
    }, PAUSE);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#editing.toolbarNote = undefined;
    this.#editing.grid.invalidate();
  }

  #view(): unknown {
    const { host, grid } = this.#editing;
    const first = this.#first;
    if (!this.#rows.size) return nothing;
    adopt(grid.table.shadowRoot!, styles);
    return html`<div class="waiting-rows">
      <span id="waiting-rows">${text(host, 'saving.waiting', this.#rows.size)}</span>
      <button type="button" aria-describedby="waiting-rows" @click=${() => (first ? this.#show(first) : this.#retry())}>
        ${text(host, first ? 'saving.show' : 'saving.retry')}
      </button>
    </div>`;
  }

  #show(row: RowEdit): void {
    const editing = this.#editing;
    const refused = [...editing.columns.values()].find(({ path }) => editing.problems.at(row, path));
    const [changed] = row.cells.keys();
    void reveal(editing, obstaclesIn(editing, [row])[0] ?? { row, field: refused?.path ?? changed });
  }
}
