import { allowForRounding } from '../../../../data/cells/shown-filter.js';
import { CRITERION_FILTER, filtersOf } from './service.js';
import { css, type PropertyValues } from 'lit';
import { attr, readAttribute } from '../../../../core/element/attributes.js';
import { observeChildren } from '../../../../core/element/children.js';
import { setFormValue } from '../../../../core/element/form-value.js';
import { whileConnected } from '../../../../core/element/lifetime.js';
import { messageOf, report } from '../../../../core/element/report.js';
import { selectArrow } from '../../../../core/styles/native-select.js';
import { button, control } from '../../../../core/styles/styles.js';
import { dataOf } from '../../../../core/template/expression/interpolate.js';
import type { CompositeCriterion, Criterion } from '../../../../data/criteria.js';
import { readCriteria } from '../../../../data/read-criteria.js';
import { completeLines, groupView, replaced, sizeOf, type EditOptions } from './composite-group.js';
import { criterionWords, wordsFor, type Property, type Say } from './criterion-words.js';
import { FeatureElement } from '../../api/feature-element.js';
import { toChoice } from './filter-choices.js';
import { FilterProperty } from './filter-property.js';

/** The user can add this many lines and groups. A server takes 200 criteria, from all of a table's filters together. */
const MAX_LINES = 100;

/**
 * Lets the user build a filter from conditions, and from groups of them with their own "and" or "or". With no table, it is
 * a field that submits them as JSON.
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
    [role='group'] [role='group'] {
      justify-self: start;
      padding: calc(0.5 * var(--x-spacing));
      border: 1px solid var(--x-panel-border-color);
      border-inline-start: 3px solid var(--x-accent-color);
      border-radius: var(--x-control-border-radius);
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
      max-width: 100%;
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
      this.#draft = this.#applied;
    } catch (error) {
      report(this, `value is ignored. ${messageOf(error)}`);
    }
  }

  #applied: CompositeCriterion = { logic: 'and', criteria: [] };
  /** What the controls show, incomplete lines included. */
  #draft = this.#applied;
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
  describe(): string {
    return criterionWords(this.grid!, this.#applied, this.#words(), this.#properties());
  }

  /** @internal */
  knows(name: string): boolean {
    const uses = (each: Criterion): boolean =>
      'criteria' in each ? each.criteria.some(uses) : each.expression === name;
    return !!this.grid?.column(name) || this.#properties().some((each) => each.name === name) || uses(this.#applied);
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
    const say = this.#words();
    return groupView(this.#draft, [], {
      say,
      properties: this.#properties(),
      isFull: sizeOf(this.#draft) >= MAX_LINES,
      emptyText: this.noFilterMessage ?? say('none'),
      edit: (path, next, options) => this.#edit(path, next, options),
    });
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#publish();
  }

  #words(): Say {
    return wordsFor(this, Object(dataOf(this, 'labels', this.labels)));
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

  #edit(path: readonly number[], next: Criterion | undefined, { typing, focus }: EditOptions = {}): void {
    this.#draft = path.length ? replaced(this.#draft, path, next) : (next as CompositeCriterion);
    this.requestUpdate();
    if (focus) void this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>(focus)?.focus());
    clearTimeout(this.#timer);
    const delay = this.grid?.table.autoFilterDelay ?? 150;
    if (!typing) this.#apply();
    else if (delay >= 0) this.#timer = setTimeout(() => this.#apply(), delay);
  }

  #apply(): void {
    const value = readCriteria(completeLines(this.#draft));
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
