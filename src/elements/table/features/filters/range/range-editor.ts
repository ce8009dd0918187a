import { css, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { report } from '../../../../../core/element/report.js';
import { allowForRounding } from '../../../../../data/cells/shown-filter.js';
import type { Criterion, ExpressionCriterion } from '../../../../../data/criteria.js';
import { dateFormat } from '../../../../../data/formats/value-format.js';
import { isBlank, toTime, type Field } from '../../../../../data/values.js';
import { presetLabel, presetRange, USUAL_PRESETS, type PresetName } from '../../../../shared/date-presets.js';
import { takeValue } from '../../../api/cells.js';
import type { StructuredFilter } from '../../../api/filter.js';
import type { GridApi } from '../../../api/grid-api.js';
import type { FilterRange } from '../../../api/public-types.js';
import { endOfDay, holdsInstants, mediumDays, startOfDay } from '../popup/days.js';
import { PopupEditor, type Caption, type Subject } from '../popup/popup-editor.js';
import { filtersOf } from '../service.js';
import { ENDS, formatBound, parseBound, readRange, suits, type End } from './bounds.js';
import { text } from './text.js';

const styles = css`
  .ends,
  .presets {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: calc(0.4 * var(--x-spacing));
  }
  label {
    display: grid;
    gap: calc(0.2 * var(--x-spacing));
    color: var(--x-muted-text-color);
  }
  .presets button {
    height: auto;
    min-height: var(--x-control-height);
    font-weight: 400;
    &[aria-pressed='true'] {
      border-color: var(--x-accent-color);
      background: var(--x-select-background-color);
      font-weight: 600;
    }
  }
  .link {
    align-self: end;
  }
`;

/** What the user has typed in the popup. It counts for as long as the filter holds `value`. */
interface Draft {
  value: FilterRange;
  typed: Partial<Record<End, string>>;
  /** Why the text is not applied. It is set only once the user has finished typing. */
  problem?: Problem;
}

interface Problem {
  hint: string;
  ends: readonly End[];
}

export class RangeEditor extends PopupEditor<FilterRange> {
  protected readonly styles = styles;
  readonly read = readRange;

  #lastDraft?: Draft;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    protected readonly filter: StructuredFilter<FilterRange> & { presets?: readonly (PresetName | 'none')[] },
  ) {
    super();
  }

  get #draft(): Draft {
    const { value } = this.filter;
    if (this.#lastDraft?.value !== value) this.#lastDraft = { value, typed: {} };
    return this.#lastDraft;
  }

  criteria(grid: GridApi, expression: string): Criterion[] {
    const field = grid.filterField(expression);
    let { from, to } = this.#rangeFor(field);
    if (from === undefined && to === undefined) return [];
    // A server's days may start at another hour than the user's.
    if (holdsInstants(grid, field)) {
      from &&= startOfDay(from as string);
      to &&= endOfDay(to as string);
    }
    const test: ExpressionCriterion =
      from !== undefined && to !== undefined
        ? { expression, condition: 'between', arg1: from, arg2: to }
        : { expression, condition: to === undefined ? 'greaterOrEqual' : 'lessOrEqual', arg1: from ?? to };
    return [{ ...allowForRounding(test, field, grid.locale), inverse: false }];
  }

  describe(grid: GridApi, expression: string): string {
    const field = grid.filterField(expression);
    const range = this.#rangeFor(field);
    if (typeof range.from === 'string' && range.to)
      return mediumDays(grid.locale).formatRange(toTime(range.from), toTime(range.to));
    const [from, to] = ENDS.map((end) => this.#format(end, field, grid));
    if (from && to) return from === to ? from : `${from} – ${to}`;
    if (from) return text(grid.table, 'range-filter.at-least', from);
    return to ? text(grid.table, 'range-filter.at-most', to) : '';
  }

  protected caption({ grid, expression }: Subject): Caption {
    this.#checkType(grid, expression);
    const field = grid.filterField(expression);
    const [from, to] = ENDS.map((end) => this.#format(end, field, grid));
    // A sign leaves more of a narrow button to the value than a word does.
    const signed = from ? `≥ ${from}` : to && `≤ ${to}`;
    return { words: from && to ? this.describe(grid, expression) : signed!, hint: this.#draft.problem?.hint };
  }

  protected panel(subject: Subject): unknown {
    const { grid, expression } = subject;
    const { table, locale } = grid;
    const field = grid.filterField(expression);
    const { value, typed, problem } = this.#draft;
    const input = (end: End): unknown =>
      html`<label>
        ${text(table, `range-filter.${end}`)}
        <input
          class="field"
          autocomplete="off"
          enterkeyhint="done"
          aria-invalid=${problem?.ends.includes(end) ? 'true' : nothing}
          aria-describedby=${problem?.ends.includes(end) ? 'hint' : nothing}
          .value=${live(typed[end] ?? this.#format(end, field, grid))}
          @input=${(event: InputEvent) => this.#typed(subject, end, event)}
          @compositionend=${(event: InputEvent) => this.#typed(subject, end, event)}
          @keydown=${(event: KeyboardEvent) => this.#pressed(subject, event)}
          @blur=${(event: FocusEvent) => this.#left(subject, event)}
        />
      </label>`;
    const preset = (name: PresetName): unknown => {
      const { from, to } = presetRange(name, locale);
      const pick = (): void => this.#pick(grid, presetRange(name, locale));
      return html`<button aria-pressed=${from === value.from && to === value.to} @click=${pick}>
        ${presetLabel(table, name)}
      </button>`;
    };
    const names = field.type === 'date' ? (this.filter.presets ?? USUAL_PRESETS).filter((name) => name !== 'none') : [];
    return html`<div class="ends">${ENDS.map(input)}</div>
      ${problem ? html`<p id="hint" role="alert">${problem.hint}</p>` : nothing}
      ${names.length ? html`<div class="presets">${names.map(preset)}</div>` : nothing}
      <button class="link" @click=${() => this.#pick(grid, {})}>${text(table, 'range-filter.clear')}</button>`;
  }

  /** Text that cannot be applied stays, and the button then shows the hint. */
  protected closed(subject: Subject): void {
    if (this.#apply(subject, true)) this.#lastDraft = undefined;
  }

  /** A range of the wrong kind for the column, as a changed address may hold, filters nothing. */
  #rangeFor(field: Field): FilterRange {
    return suits(this.filter.value, field) ? this.filter.value : {};
  }

  #format(end: End, field: Field, grid: GridApi): string {
    const bound = this.#rangeFor(field)[end];
    return bound === undefined ? '' : formatBound(bound, field, grid);
  }

  #checkType(grid: GridApi, expression: string): void {
    const { type, value } = grid.filterField(expression);
    if (type === 'number' || type === 'date' || grid.source.sample.every((row, at) => isBlank(value(row, at)))) return;
    const problem = `a range filter needs numbers or dates, but "${expression}" holds other values. Give its column a type.`;
    report(this.filter instanceof Element ? this.filter : grid.table, problem, 'warn');
  }

  #typed(subject: Subject, end: End, event: InputEvent): void {
    this.#draft.typed[end] = takeValue(event);
    const delay = subject.grid.table.autoFilterDelay;
    clearTimeout(this.#timer);
    if (delay >= 0 && !event.isComposing) this.#timer = setTimeout(() => this.#apply(subject, false), delay);
  }

  #pressed(subject: Subject, event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    // The focus returns to the button, which the same key press would click.
    event.preventDefault();
    if (this.#apply(subject, true)) this.close();
  }

  /** Checks the text when the user goes on to the other field. A hint must not move a button that is being pressed. */
  #left(subject: Subject, { relatedTarget }: FocusEvent): void {
    if (!this.findAll('.field').includes(relatedTarget as HTMLElement)) return;
    // The user may be on the way to mend the other end, so a reversed range is no mistake yet.
    const read = this.#readDraft(subject);
    this.#apply(subject, 'hint' in read && read.ends.length === 1);
  }

  #pick(grid: GridApi, range: FilterRange): void {
    this.#lastDraft = undefined;
    filtersOf(grid).set(this.filter, range);
    this.close();
  }

  /**
   * Filters by the typed text, and returns true, if it makes a range.
   *
   * @param finished - The user has stopped typing, so text that makes no range gets a hint.
   */
  #apply(subject: Subject, finished: boolean): boolean {
    clearTimeout(this.#timer);
    const draft = this.#draft;
    if (!Object.keys(draft.typed).length) return true;
    const read = this.#readDraft(subject);
    if ('hint' in read) {
      if (finished || draft.problem) draft.problem = read;
    } else {
      draft.problem = undefined;
      filtersOf(subject.grid).set(this.filter, read);
      // A listener may have given the filter another value, and then the text is out of date.
      if (ENDS.every((end) => this.filter.value[end] === read[end])) this.#draft.typed = draft.typed;
    }
    this.draw();
    subject.grid.invalidate();
    return !('hint' in read);
  }

  #readDraft({ grid, expression }: Subject): FilterRange | Problem {
    const { table, locale } = grid;
    const field = grid.filterField(expression);
    const range = { ...this.#rangeFor(field) };
    const misread = (end: End, isDate: boolean): Problem => ({
      ends: [end],
      hint: isDate
        ? text(table, 'range-filter.date-form', exampleDay(locale))
        : text(table, 'range-filter.number-form', formatBound(parseBound('25', field, locale)!, field, grid)),
    });
    for (const end of ENDS) {
      const typed = this.#draft.typed[end]?.trim();
      if (typed === undefined) continue;
      range[end] = typed ? parseBound(typed, field, locale) : undefined;
      if (typed && range[end] === undefined) return misread(end, field.type === 'date');
    }
    const { from, to } = range;
    if (from === undefined || to === undefined) return range;
    if (typeof from !== typeof to) return misread('to', typeof from === 'string');
    return from > to ? { ends: ENDS, hint: text(table, 'range-filter.reversed') } : range;
  }
}

/** Returns a day whose numbers show which is the month. */
const exampleDay = (locale: string): string => dateFormat(locale).format(new Date(new Date().getFullYear(), 11, 31));
