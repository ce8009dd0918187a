import { endOfMonth, startOfMonth, type CalendarDate } from '@internationalized/date';
import { drawNow } from '../../../core/element/draw-now.js';
import { range } from '../../../data/formats/date-words.js';
import type { DateHost } from './date-rules.js';
import type { Editor } from './editors.js';
import { addPages, pageNumber } from './pages.js';

/** The operations that a picker needs from its field. */
export interface PickerField<Value> {
  isLocked(): boolean;
  isOpen(): boolean;
  /** Sets the value as the user's choice. */
  setValue(value: Value): void;
}

/** How a cell relates to what is chosen. Each flag that is true becomes a part name. */
export type CellMarks = { selected: boolean } & Record<string, boolean>;

/**
 * Holds a calendar's cursor, the pages on display and the open editor. A subclass says what choosing a cell does. A
 * picker draws nothing.
 */
export abstract class GridPicker<Host extends DateHost = DateHost, Value = never> {
  readonly host: Host;
  readonly field: PickerField<Value>;
  editor?: Editor;
  /** How many pages there is room for, side by side. */
  pageCount: 1 | 2 = 1;
  /** Whether several cells can be selected at once. */
  readonly isMultiple: boolean = false;

  /** Where the user has moved the cursor. */
  protected position?: CalendarDate;
  /** Which of the pages on display held the cursor after its last move. */
  #lastIndex = 0;

  constructor(host: Host, field: PickerField<Value>) {
    this.host = host;
    this.field = field;
  }

  /** The day that the keys act on. Its page is always on display. */
  get cursor(): CalendarDate {
    return this.host.dates.clamp(this.wantedCursor() ?? this.host.dates.now().day);
  }

  /** A day of each page on display. A page that lies wholly outside the limits is never shown. */
  get pages(): CalendarDate[] {
    const { cursor } = this;
    const index = this.#index;
    const count = index || this.canTurn(cursor, 1) ? this.pageCount : 1;
    return range(count).map((at) => this.#turned(cursor, at - index));
  }

  /** The element that takes the focus, in the editor or among the days. */
  get stop(): HTMLElement | null {
    return this.#find(this.editor?.stop ?? 'td.cursor');
  }

  abstract choose(day: CalendarDate): void;

  /** Returns a function that gives the marks of any cell. */
  abstract marksReader(): (day: CalendarDate) => CellMarks;

  /** Is told which cell is under the pointer, or that none is. */
  point?(day?: CalendarDate): void;

  allowsMonth(day: CalendarDate): boolean {
    const [first, last] = this.host.dates.limits;
    return endOfMonth(day).compare(first) >= 0 && startOfMonth(day).compare(last) <= 0;
  }

  /** Whether the limits allow the page before or after a day's. */
  canTurn(day: CalendarDate, step: 1 | -1): boolean {
    return this.pagesBetween(day, this.#turned(day, step)) !== 0;
  }

  focus(): void {
    drawNow(this.host);
    this.stop?.focus({ preventScroll: this.field.isOpen() });
  }

  /** Moves the cursor, and turns the pages only as far as is needed to show it. */
  moveTo(day: CalendarDate): void {
    const index = this.#index + this.pagesBetween(this.cursor, this.host.dates.clamp(day));
    this.showAt(day, index > 0 ? 1 : 0);
  }

  /** Moves the cursor, and shows its page at that place among the pages. */
  showAt(day: CalendarDate, index: number): void {
    this.position = day;
    this.#lastIndex = index;
    this.host.requestUpdate();
  }

  /** Turns all pages on or back by one. */
  turn(step: 1 | -1): void {
    this.showAt(this.#turned(this.cursor, step), this.#index);
  }

  /** Shows an editor. Without an argument, it shows the days again. */
  edit(editor?: Editor): void {
    const left = this.editor;
    const holdsFocus = !!this.#find('.panel:focus-within');
    this.editor = editor;
    drawNow(this.host);
    if (editor || (left && holdsFocus)) ((!editor && left?.opener && this.#find(left.opener)) || this.stop)?.focus();
  }

  /** Runs a render. If a cell has the focus, the cursor's cell has it afterwards. */
  keepFocus(render: () => void): void {
    const onCell = !!this.#find('td:focus');
    render();
    if (onCell) this.#find('td.cursor')?.focus();
  }

  /** Discards the cursor and the editor. */
  reset(): void {
    this.position = undefined;
    this.editor = undefined;
    this.#lastIndex = 0;
  }

  /** Returns where the cursor would be without the limits. The default is today. */
  protected abstract wantedCursor(): CalendarDate | undefined;

  protected pagesBetween(from: CalendarDate, to: CalendarDate): number {
    return pageNumber(to, this.host.precision) - pageNumber(from, this.host.precision);
  }

  /** The place of the cursor's page among the pages on display. */
  get #index(): number {
    if (this.pageCount === 1 || !this.canTurn(this.cursor, -1)) return 0;
    return this.canTurn(this.cursor, 1) ? this.#lastIndex : 1;
  }

  #turned(day: CalendarDate, pages: number): CalendarDate {
    return this.host.dates.clamp(addPages(day, this.host.precision, pages));
  }

  #find(selector: string): HTMLElement | null {
    return this.host.shadowRoot?.querySelector(selector) ?? null;
  }
}
