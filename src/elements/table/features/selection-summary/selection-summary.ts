import { css, html, nothing, type PropertyValues } from 'lit';
import { flatAncestry, focusedElement } from '../../../../core/dom/dom.js';
import { attr } from '../../../../core/element/attributes.js';
import { setState } from '../../../../core/element/element.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { messageOf, report } from '../../../../core/element/report.js';
import { translator } from '../../../../core/i18n/messages.js';
import { part } from '../../../../core/styles/parts.js';
import { button } from '../../../../core/styles/styles.js';
import { RowKeySet } from '../../../../data/rows/row-key-set.js';
import { DeferredWarning } from '../../../shared/deferred-warning.js';
import { Job } from '../../../shared/job.js';
import { sameList } from '../../../shared/same-list.js';
import { FeatureElement } from '../../api/feature-element.js';
import type { GridApi } from '../../api/grid-api.js';
import { missingCompanion } from '../../api/missing-companion.js';
import type { RowSelection } from '../selection/selection.js';
import { SELECTION } from '../selection/service.js';
import { ServerTally } from './server-tally.js';
import { tallyLoadedRows, type Tally } from './tally.js';

const text = translator({
  'selection-summary.none': 'None selected',
  'selection-summary.selected': '{0} selected',
  'selection-summary.hidden': '{0} hidden by the filter',
  'selection-summary.uncertain': 'up to {0} may be hidden by the filter',
  'selection-summary.select-all': 'Select all {0}',
  'selection-summary.clear': 'Clear',
  'selection-summary.clear-label': 'Clear the selection',
});

const NO_SELECTION = 'its table has no selection. Add an <x-multiple-row-selection> or an <x-single-row-selection>.';

/**
 * Tells how many rows of a table are selected and how many of those the filters hide, with buttons to select all and
 * none. Its content, such as buttons that act on the rows, shows only while something is selected.
 *
 * @slot - What to show while something is selected.
 * @csspart status - The sentence with the counts.
 * @csspart button - Each of the two buttons.
 * @cssstate empty - No row is selected.
 */
export class SelectionSummary extends FeatureElement {
  static override tag = 'x-selection-summary';
  static override kind = 'container' as const;
  static override parts = ['status', 'button'];
  // Nothing here changes its size with the selection, or the table would move between two clicks of the user.
  static override styles = css`
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: calc(0.25 * var(--x-spacing)) calc(0.5 * var(--x-spacing));
      min-height: var(--x-control-height);
      color: var(--x-general-text-color);
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
    }
    [role='status'] {
      flex: 1 1 22em;
      min-width: 0;
      outline: none;
      line-height: 1.45;
    }
    b {
      font-weight: 600;
      line-height: 1;
    }
    mark {
      background: none;
      color: var(--x-caution-color);
    }
    slot,
    .buttons {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: inherit;
    }
    slot[inert] {
      opacity: 0.55;
      transition: opacity 0.15s 0.2s;
    }
    .buttons {
      margin-inline-start: auto;
    }
    button {
      ${button}
      white-space: nowrap;
    }
    :host(:state(empty)) {
      [role='status'] {
        color: var(--x-muted-text-color);
      }
      slot {
        visibility: hidden;
      }
    }
  `;

  /** The id of the table, for a summary outside it. */
  @attr.string() for?: string;

  #tally?: Tally;
  /** What the tally was counted from. */
  #counted: unknown[] = [];
  readonly #onServer = new ServerTally();
  readonly #job = new Job((error) => report(this, `the selection could not be counted. ${messageOf(error)}`));
  readonly #warning = new DeferredWarning(this);

  constructor() {
    super();
    whileConnected(this, () => () => {
      this.#job.cancel();
      this.#counted = [];
    });
  }

  get #selection(): RowSelection | undefined {
    return this.grid?.get(SELECTION);
  }

  get #selectedCount(): number {
    const marks = this.#selection?.choice.marks;
    return marks?.all ? Math.max(this.grid!.paging.dataCount - marks.size, 0) : (marks?.size ?? 0);
  }

  /** @internal */
  afterDraw(): void {
    const selection = this.#selection;
    selection?.addEventListener('change', this.#noteSelected);
    if (this.grid && selection) this.#count(this.grid, selection);
    this.requestUpdate();
  }

  protected override view(): unknown {
    const selection = this.#selection;
    const selected = this.#selectedCount;
    const { selectable = 0, isComplete = true } = this.#tally ?? {};
    const action = (label: string, name: string | undefined, isUsable: boolean, act: () => void): unknown =>
      html`<button
        aria-label=${name ?? nothing}
        aria-disabled=${!isUsable}
        ${part(this, 'button', { disabled: !isUsable })}
        @click=${() => isUsable && act()}
      >
        ${label}
      </button>`;
    const changeable = !!selection?.changeable;
    const isWaiting = !!selection?.choice.awaited;
    const selectAll = action(
      text(this, 'selection-summary.select-all', selectable),
      undefined,
      changeable && !isComplete && !selection?.choice.isAllUnseen,
      () => selection?.setAll(true),
    );
    const clear = action(
      text(this, 'selection-summary.clear'),
      text(this, 'selection-summary.clear-label'),
      changeable && (selected > 0 || isWaiting),
      () => selection?.change(new RowKeySet()),
    );
    return html`<div role="status" tabindex="-1" aria-busy=${this.#job.isRunning} ${part(this, 'status')}>
        <bdi>${this.#status(selected)}</bdi>
      </div>
      <slot ?inert=${isWaiting}></slot>
      <div class="buttons">${selection?.selects === 'many' ? selectAll : nothing}${clear}</div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const isEmpty = !this.#selectedCount;
    // The content is about to be hidden, and would drop the focus to the top of the page.
    const hasFocusInContent = flatAncestry(focusedElement()).includes(this.renderRoot.querySelector('slot')!);
    if (isEmpty && hasFocusInContent)
      this.renderRoot.querySelector<HTMLElement>('[role=status]')!.focus({ preventScroll: true });
    setState(this, 'empty', isEmpty);
    this.#warning.schedule(() => (this.#selection ? [] : missingCompanion(this, NO_SELECTION)));
  }

  #status(selected: number): unknown {
    if (!selected) return text(this, 'selection-summary.none');
    const { hidden = 0, uncertain = 0 } = this.#tally ?? {};
    const unseen = Math.min(hidden + uncertain, selected);
    const warning = text(this, uncertain ? 'selection-summary.uncertain' : 'selection-summary.hidden', unseen);
    return html`<b>${text(this, 'selection-summary.selected', selected)}</b>${
        unseen ? html`, <mark>${warning}</mark>` : nothing
      }`;
  }

  readonly #noteSelected = (): void => {
    const selection = this.#selection;
    if (selection && this.grid?.source.remote) this.#onServer.noteSelected(this.grid, selection.choice.marks);
  };

  #count(grid: GridApi, { choice }: RowSelection): void {
    const { source, paging } = grid;
    const { marks } = choice;
    if (source.remote) this.#onServer.follow(grid, marks);
    // The table draws again when its read has ended. Counting before that would run a slow filter without a pause.
    if (paging.busy) {
      this.#job.cancel();
      this.#counted = [];
      return;
    }
    const { model } = source;
    const filter = JSON.stringify(paging.query.filter);
    const inputs = [marks, model, model?.version, filter, paging.dataCount, this.#onServer.listed.size];
    if (sameList(inputs, this.#counted)) return;
    this.#counted = inputs;
    this.#job.run(source.remote ? this.#onServer.count(grid, marks) : tallyLoadedRows(grid, choice), (tally) => {
      this.#tally = tally;
      this.requestUpdate();
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-selection-summary': SelectionSummary;
  }
}
