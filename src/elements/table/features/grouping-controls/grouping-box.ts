import { html, nothing, type PropertyValues } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { repeat } from 'lit/directives/repeat.js';
import { rootOf } from '../../../../core/dom/dom.js';
import { attr } from '../../../../core/element/attributes.js';
import { drawNow } from '../../../../core/element/draw-now.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { inlineStep } from '../../../../core/input/roving.js';
import { part } from '../../../../core/styles/parts.js';
import { adopt } from '../../../../core/styles/styles.js';
import { recordParts } from '../../../../core/template/text-parts.js';
import { DropDownMenu } from '../../../menus/drop-down-menu.js';
import { MenuItem } from '../../../menus/menu-item.js';
import { DeferredWarning } from '../../../shared/deferred-warning.js';
import type { CellContext, GridColumn } from '../../api/columns.js';
import { FeatureElement } from '../../api/feature-element.js';
import { missingCompanion } from '../../api/missing-companion.js';
import { HEADER_TARGET, isOnHeader } from '../column-controls/header-drag.js';
import { GROUPING } from '../grouping/service.js';
import { dragToBox, holdsPoint } from './box-drag.js';
import { BoxModel, nameOf, type Chip } from './box-model.js';
import { boxStyles, headerStyles } from './box-styles.js';
import { chipContent } from './chip-view.js';
import type { Area, Axis } from './choices.js';
import { text } from './text.js';

const NO_GROUPING = 'its table cannot group. Add an <x-row-grouping></x-row-grouping> to the table.';

/** Identifies a chip by its column, so that it keeps its nodes and the focus when its period changes. */
const keyOf = ({ column: { id } }: Chip, at: number, chips: readonly Chip[]): string =>
  `${chips.slice(0, at).filter(({ column }) => column.id === id).length} ${id}`;

/**
 * Shows what a table's rows are grouped by, and lets the user change that: by dragging headers into it, or through its
 * menu. The table needs an `x-row-grouping`.
 *
 * @csspart area - The box, or each of its three areas with `pivot`.
 * @csspart chip - Each column in it.
 * @csspart prompt - The hint in an empty area.
 */
export class GroupingBox extends FeatureElement {
  static override tag = 'x-grouping-box';
  static override misplaced = '*';
  static override uses = [DropDownMenu, MenuItem];
  static override parts = ['area', 'chip', 'prompt'];
  static override styles = boxStyles;

  /** The id of the table, for a box outside it. */
  @attr.string() for?: string;

  /** The hint to show while the rows are not grouped. */
  @attr.string() promptText?: string;

  /** Adds areas for the columns of a pivot and for the values that are summed up. */
  @attr.boolean() pivot = false;

  readonly #warning = new DeferredWarning(this);
  /** The area whose menu was opened last. Only that menu has items, because a table may have a thousand columns. */
  #menuArea?: Area;
  #cancelDrag?: () => void;
  #headers: Element[] = [];

  constructor() {
    super();
    HEADER_TARGET.register(this);
    whileConnected(this, () => () => {
      this.#cancelDrag?.();
      for (const th of this.#headers.splice(0)) th.classList.remove('x-groupable');
    });
  }

  get #model(): BoxModel | undefined {
    const grouping = this.grid?.get(GROUPING);
    return grouping && new BoxModel(this, this.grid!, grouping);
  }

  /** @internal */
  holdsPoint(x: number, y: number): boolean {
    return holdsPoint(this, x, y);
  }

  /** @internal */
  beforeDraw(): void {
    this.requestUpdate();
  }

  /** @internal */
  afterDraw(): void {
    const { grid } = this;
    if (!grid?.get(GROUPING)) return;
    adopt(rootOf(grid.table), headerStyles);
    this.#headers = [...(grid.view.tableElement?.querySelectorAll(':scope>thead>tr>th[data-column]') ?? [])];
    for (const th of this.#headers) th.classList.toggle('x-groupable', true);
  }

  /** @internal */
  handleEvent(event: Event, context: CellContext): void {
    const { column, cell } = context;
    const model = event.type === 'pointerdown' && isOnHeader(event, context) ? this.#model : undefined;
    if (!model || !column || !model.grouping.canSumUp(column)) return;
    this.#cancelDrag = dragToBox(this.renderRoot, event as PointerEvent, {
      // `x-column-reordering` follows the same press, and draws a copy of the header already.
      label: cell?.classList.contains('x-movable') ? undefined : nameOf(column),
      accepts: (area) => model.accepts(area)(column),
      drop: (area, place) => model.add(area, column, place),
    });
  }

  protected override view(): unknown {
    const model = this.#model;
    if (!model) return nothing;
    return html`${model.areas.map((area) => this.#area(model, area))}
      <div class="ghost" popover="manual" aria-hidden="true"></div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#warning.schedule(() => (this.#model ? [] : missingCompanion(this, NO_GROUPING)));
  }

  #area(model: BoxModel, area: Area): unknown {
    const chips = model.chips(area);
    const prompt = (area === 'groupBy' ? this.promptText : undefined) ?? text(this, 'grouping.prompt');
    return html`<div class="area" data-area=${area} role="group" aria-labelledby=${area} ${part(this, 'area')}>
      <span class="title" id=${area}>${model.title(area)}</span>
      ${repeat(
        chips,
        (chip, at) => keyOf(chip, at, chips),
        (chip, at) => this.#chip(model, chip, at),
      )}
      ${chips.length ? nothing : html`<span class="prompt" ${part(this, 'prompt')}>${prompt}</span>`}
      ${this.#addMenu(model, area)}
    </div>`;
  }

  #chip(model: BoxModel, chip: Chip, at: number): unknown {
    const press = (event: PointerEvent): void => {
      if (chip.area === 'summaries' || !(event.target as Element).closest('.name')) return;
      this.#cancelDrag = dragToBox(this.renderRoot, event, {
        label: nameOf(chip.column),
        chip: event.currentTarget as Element,
        accepts: (area) => model.canMove(chip, area),
        drop: (area, place) => model.move(chip, area as Axis, place),
      });
    };
    return html`<div
      class="chip"
      ${part(this, 'chip')}
      @pointerdown=${press}
      @keydown=${(event: KeyboardEvent) => this.#handleKey(event, model, chip, at)}
    >
      ${chipContent(model, chip, () => this.#remove(model, chip, at, '.remove'))}
    </div>`;
  }

  #addMenu(model: BoxModel, area: Area): unknown {
    const { allColumns } = model.grid;
    const accepts = model.accepts(area);
    const item = (column: GridColumn): unknown => {
      const label = nameOf(column);
      // A header may come from a file, so it is not searched for macros.
      const markAsData = (element?: Element): void =>
        element && recordParts(element, 'value', [{ text: label, isData: true }]);
      return html`<x-menu-item
        ${ref(markAsData)}
        submit-mode="client"
        .value=${label}
        @click=${() => model.add(area, column)}
      ></x-menu-item>`;
    };
    const fill = (): void => {
      this.#menuArea = area;
      drawNow(this);
    };
    return html`<x-drop-down-menu
      label=${text(this, 'grouping.add')}
      aria-label=${text(this, 'grouping.add-to', model.title(area))}
      .disabled=${!allColumns.some(accepts)}
      @beforeshow=${fill}
      >${this.#menuArea === area ? allColumns.filter(accepts).map(item) : nothing}</x-drop-down-menu
    >`;
  }

  /** Shift with Left or Right moves a chip in its area, and with Up or Down between the rows and the columns. */
  #handleKey(event: KeyboardEvent, model: BoxModel, chip: Chip, at: number): void {
    const { key, shiftKey, target } = event;
    if (!(target instanceof HTMLButtonElement)) return;
    const control = `.${target.className}`;
    const otherArea = this.pivot && ({ ArrowUp: 'groupBy', ArrowDown: 'pivotBy' } as Record<string, Axis>)[key];
    const step = inlineStep(event);
    const removes = key === 'Delete' || key === 'Backspace';
    if (!removes && !(shiftKey && (step || otherArea))) return;
    event.preventDefault();
    if (removes) return this.#remove(model, chip, at, control);
    const area = otherArea || chip.area;
    const { length } = model.chips(area);
    const place = area === chip.area ? Math.min(Math.max(at + step, 0), length - 1) : length;
    if (!model.canMove(chip, area) || (area === chip.area && place === at)) return;
    model.move(chip, area, place);
    this.#focusChip(area, place, control);
  }

  #remove(model: BoxModel, chip: Chip, at: number, control: string): void {
    model.remove(chip);
    this.#focusChip(chip.area, at, control);
  }

  /** Focuses the chip at a place or else the one before, or the area's menu. It does not wait for a server's rows. */
  #focusChip(area: Area, at: number, control: string): void {
    this.grid?.table.updateNow();
    drawNow(this);
    const holder = this.renderRoot.querySelector(`[data-area=${area}]`);
    const chips = [...(holder?.querySelectorAll('.chip') ?? [])];
    const chip = chips[at] ?? chips.at(-1);
    const button = chip?.querySelector<HTMLElement>(`button${control}`) ?? chip?.querySelector('button');
    const menu = holder?.querySelector('x-drop-down-menu');
    (button ?? menu)?.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-grouping-box': GroupingBox;
  }
}
