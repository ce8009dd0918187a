import { allowForRounding } from '../../../../data/cells/shown-filter.js';
import { CRITERION_FILTER, filtersOf } from './service.js';
import { css, html, nothing, type PropertyValues } from 'lit';
import { attr, readAttribute } from '../../../../core/element/attributes.js';
import { observeChildren } from '../../../../core/element/children.js';
import { setFormValue } from '../../../../core/element/form-value.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { messageOf, report } from '../../../../core/element/report.js';
import { translator } from '../../../../core/i18n/messages.js';
import { selectArrow } from '../../../../core/styles/native-select.js';
import { button, control } from '../../../../core/styles/styles.js';
import { icon } from '../../../../core/styles/view.js';
import { dataOf } from '../../../../core/template/expression/interpolate.js';
import type { CompositeCriterion, Criterion } from '../../../../data/criteria.js';
import { readCriteria } from '../../../../data/read-criteria.js';
import {
  COMPOSITE_TEXT,
  isComplete,
  lineControls,
  lineFor,
  select,
  type Property,
  type Word,
} from './composite-line.js';
import { FeatureElement } from '../../api/feature-element.js';
import { toChoice } from './filter-choices.js';
import { FilterProperty } from './filter-property.js';

const text = translator(COMPOSITE_TEXT);

/**
 * Lets the user build a filter from any number of conditions. With no table, it is a field that submits them as JSON.
 *
 * @fires {CustomEvent<{ value: CompositeCriterion }>} change - The user changed what it filters by.
 */
export class CompositeFilter extends FeatureElement {
  static override tag = 'x-composite-filter';
  static override uses = [FilterProperty];
  static override events = ['change'];
  static formAssociated = true;
  static override styles = css`
    :host {
      display: block;
      color: var(--x-muted-text-color);
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
    }
    [role='group'] {
      display: grid;
      gap: calc(0.5 * var(--x-spacing));
    }
    .line {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: calc(0.4 * var(--x-spacing));
    }
    input,
    select {
      ${control}
      width: 11em;
    }
    select {
      ${selectArrow}
    }
    button {
      ${button}
      min-width: var(--x-control-height);
      gap: calc(0.35 * var(--x-spacing));
    }
    .quiet:not(:hover) {
      border-color: transparent;
      background: none;
      color: inherit;
    }
    span {
      margin-inline: 0.3em;
    }
  `;

  /** The id of the table, for a filter outside it. */
  @attr.string() for?: string;

  /** The field name under which the criteria are submitted, as JSON. */
  @attr.string() name?: string;

  /** Whether it offers the table's columns, besides its `x-filter-property` children. */
  @attr.boolean() autoDetect = true;

  /** The text to show while the filter has no conditions. */
  @attr.string() noFilterMessage?: string;

  /** Other words for its conditions and buttons, by the keys of its messages without `composite.`: `{ "add": "More" }`. */
  @attr.data() labels?: string | Record<string, string>;

  /** The criteria to filter by. A condition that still lacks its value is not among them. */
  @attr.data()
  get value(): CompositeCriterion {
    return this.#applied;
  }

  set value(value: CompositeCriterion) {
    try {
      this.#applied = readCriteria(dataOf(this, 'value', value) ?? { logic: 'and', criteria: [] });
      [this.#logic, this.#lines] = [this.#applied.logic, [...this.#applied.criteria]];
    } catch (error) {
      report(this, `value is ignored. ${messageOf(error)}`);
    }
  }

  #applied: CompositeCriterion = { logic: 'and', criteria: [] };
  #logic: CompositeCriterion['logic'] = 'and';
  #lines: Criterion[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    CRITERION_FILTER.register(this);
    observeChildren(this, 'template', () => this.requestUpdate());
    whileConnected(this, () => () => clearTimeout(this.#timer));
  }

  /** @internal */
  criterion(): Criterion | undefined {
    const { grid } = this;
    const asShown = (each: Criterion): Criterion =>
      'criteria' in each
        ? { ...each, criteria: each.criteria.map(asShown) }
        : (typeof each.arg1 === 'number' && allowForRounding(each, grid!.filterField(each.expression), grid!.locale)) ||
          each;
    return grid && this.#applied.criteria.length ? asShown(this.#applied) : undefined;
  }

  /** @internal */
  beforeDraw(): void {
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    readAttribute(this, 'value');
  }

  protected override view(): unknown {
    const labels = Object(dataOf(this, 'labels', this.labels)) as Record<string, string | undefined>;
    const say = (word: Word, ...values: string[]): string =>
      labels[word]?.replace('{0}', () => values[0] ?? '') ?? text(this, `composite.${word}`, ...values);
    const properties = this.#properties();
    const lines = this.#lines;
    const row = (line: Criterion, at: number): unknown =>
      html`<div class="line">
        ${
          'criteria' in line
            ? html`<span>${say('group')}</span>`
            : lineControls(line, {
                properties,
                say,
                change: (next, typing) => this.#edit(this.#lines.with(at, next), typing),
              })
        }
        <button
          class="quiet"
          aria-label=${say('remove')}
          @click=${() => this.#edit(lines.toSpliced(at, 1), false, '.add')}
        >
          ${icon('m4 4 8 8m0-8-8 8')}
        </button>
      </div>`;
    const logics = (['and', 'or'] as const).map((value) => ({ value, label: say(value) }));
    const add = (): unknown =>
      properties[0] && this.#edit([...lines, lineFor(properties[0])], false, '.line:nth-last-child(2) select');
    return html`<div role="group" aria-label=${say('label')}>
      ${lines.map(row)}
      <div class="line">
        <button class="add" aria-disabled=${!properties.length} @click=${add}>
          ${icon('M8 3v10M3 8h10')}${say('add')}
        </button>
        ${lines.length > 1 ? select(say('logic'), this.#logic, logics, (logic) => ((this.#logic = logic as 'and'), this.#edit(lines))) : nothing}
        ${
          lines.length
            ? html`<button class="quiet" @click=${() => this.#edit([], false, '.add')}>${say('clear')}</button>`
            : html`<span>${this.noFilterMessage ?? say('none')}</span>`
        }
      </div>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#publish();
  }

  #publish(): void {
    const fields = new FormData();
    if (this.name) fields.set(this.name, JSON.stringify(this.#applied));
    setFormValue(this, fields);
  }

  #properties(): Property[] {
    const columns = (this.autoDetect && this.grid?.allColumns) || [];
    const found = new Map<string, Property>();
    for (const { id, label, filterField } of columns) {
      if (filterField && !filterField.accepts) found.set(id, { name: id, title: label || id, type: filterField.type });
    }
    for (const child of this.children) {
      if (!(child instanceof FilterProperty) || !child.name) continue;
      const { name } = child;
      const column = this.grid?.column(name);
      const options = dataOf(child, 'options', child.options);
      const choices = Array.isArray(options) ? options.map(toChoice) : undefined;
      found.set(name, {
        name,
        choices,
        title: child.titleText ?? (column?.label || name),
        type: child.type ?? column?.filterField?.type ?? 'text',
      });
    }
    return [...found.values()];
  }

  /** @param focus - A selector for the control that gets the focus afterwards. */
  #edit(lines: Criterion[], typing = false, focus?: string): void {
    this.#lines = lines;
    this.requestUpdate();
    if (focus) void this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>(focus)?.focus());
    clearTimeout(this.#timer);
    const delay = this.grid?.table.autoFilterDelay ?? 150;
    if (!typing) this.#apply();
    else if (delay >= 0) this.#timer = setTimeout(() => this.#apply(), delay);
  }

  #apply(): void {
    const value = readCriteria({
      logic: this.#logic,
      criteria: this.#lines.filter((line) => 'criteria' in line || isComplete(line)),
    });
    if (JSON.stringify(value) === JSON.stringify(this.#applied)) return;
    this.#applied = value;
    this.#publish();
    if (this.grid) filtersOf(this.grid).changed();
    this.emit('change', { detail: { value } });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-composite-filter': CompositeFilter;
  }
}
