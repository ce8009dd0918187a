import { CalendarDate, endOfMonth, isSameMonth, startOfMonth, type Time } from '@internationalized/date';
import { emit } from '../../../core/element/events.js';
import type { Calendar } from './calendar.js';
import { dayStateReader } from './days.js';
import { TimeEditor, type Editor } from './editors.js';

/** The `detail` of a calendar's events. */
export interface CalendarDetail {
  /** The chosen date as ISO text. For `currentdateselect`, it is the first day of the month. */
  date: string;
}

/** The operations that the picker needs from its field. */
export interface PickerField {
  isLocked(): boolean;
  isOpen(): boolean;
  /** Sets the value as the user's choice. */
  setValue(iso: string): void;
  /** Renders the field synchronously. */
  draw(): void;
}

/** Holds a calendar's cursor, its pending choice and its open editor. The picker draws nothing. */
export class Picker {
  readonly host: Calendar;
  readonly field: PickerField;
  editor?: Editor;

  #cursor?: CalendarDate;
  #seen: { value?: string; currentDate?: string } = {};
  /** The choice that waits for the Apply button. */
  #pending?: string;
  /** A time that was chosen before any day. */
  #time?: Time;

  constructor(host: Calendar, field: PickerField) {
    this.host = host;
    this.field = field;
  }

  /** The date that is shown as selected. */
  get chosen(): string {
    return this.#pending ?? this.host.value;
  }

  get time(): Time {
    return this.host.read(this.chosen).time ?? this.#time ?? this.host.read(this.host.defaultTime).time!;
  }

  get limits(): [first: CalendarDate, last: CalendarDate] {
    const { host } = this;
    return [
      host.read(host.min).day ?? new CalendarDate(1, 1, 1),
      host.read(host.max).day ?? new CalendarDate(9999, 12, 31),
    ];
  }

  /** The day that the keys act on. Its month is the one on display. */
  get cursor(): CalendarDate {
    const { host } = this;
    const { value, currentDate } = host;
    if (value !== this.#seen.value) this.#cursor = host.read(value).day ?? this.#cursor;
    if (currentDate !== this.#seen.currentDate) this.#cursor = host.read(currentDate).day ?? this.#cursor;
    this.#seen = { value, currentDate };
    const day = this.#cursor ?? host.read(value || currentDate).day ?? host.now().day;
    const [first, last] = this.limits;
    return day.compare(first) < 0 ? first : day.compare(last) > 0 ? last : day;
  }

  /** Whether choices wait for Apply. */
  get defers(): boolean {
    return this.host.showApplyButton && this.field.isOpen();
  }

  /** The element that takes the focus, in the editor or among the days. */
  get stop(): HTMLElement | null {
    const selector =
      this.editor instanceof TimeEditor ? '.editor input' : this.editor ? '.editor .cursor' : 'td.cursor';
    return this.#find(selector);
  }

  allowsMonth(day: CalendarDate): boolean {
    const [first, last] = this.limits;
    return endOfMonth(day).compare(first) >= 0 && startOfMonth(day).compare(last) <= 0;
  }

  focus(): void {
    this.field.draw();
    this.stop?.focus({ preventScroll: this.field.isOpen() });
  }

  moveTo(day: CalendarDate): void {
    const before = this.cursor;
    this.#cursor = day;
    this.host.requestUpdate();
    if (!isSameMonth(before, this.cursor)) this.#emit('currentdateselect', startOfMonth(this.cursor).toString());
  }

  /** Shows an editor. Without an argument, it shows the days again. */
  edit(editor?: Editor): void {
    const left = this.editor;
    const holdsFocus = !!this.#find('.panel:focus-within');
    this.editor = editor;
    this.field.draw();
    if (editor || (left && holdsFocus))
      ((!editor && left instanceof TimeEditor && this.#find('.time')) || this.stop)?.focus();
  }

  choose(day: CalendarDate): void {
    const { host } = this;
    if (this.field.isLocked() || dayStateReader(host)(day).disabled) return;
    const iso = host.valueOn(day, this.chosen, this.#time);
    if (!this.#emit('beforedateselect', iso)) return;
    this.#time = undefined;
    this.moveTo(day);
    this.#set(iso, 'dateselect');
    if (!this.defers && !host.formatter.hasTime) host.hidePopup();
  }

  chooseTime(time: Time): void {
    const { day } = this.host.read(this.chosen);
    if (day) this.#set(this.host.valueOn(day, '', time), 'timeselect');
    else this.#time = time;
    this.host.requestUpdate();
  }

  /** Goes to today and, if `choosing`, chooses it. */
  today(choosing: boolean): void {
    const { day } = this.host.now();
    this.moveTo(day);
    if (choosing) this.choose(day);
  }

  clear(): void {
    if (this.field.isLocked()) return;
    this.#set('', 'clean');
    if (!this.defers) this.host.hidePopup();
  }

  apply(): void {
    const pending = this.#pending;
    this.host.hidePopup();
    if (pending !== undefined) this.field.setValue(pending);
  }

  /** Discards the cursor, the pending choice and the editor. */
  reset(): void {
    this.#cursor = this.#pending = this.#time = this.editor = undefined;
  }

  #set(iso: string, event: string): void {
    if (this.defers) this.#pending = iso;
    else this.field.setValue(iso);
    this.host.requestUpdate();
    this.#emit(event, iso);
  }

  #emit(type: string, date: string): boolean {
    return emit(this.host, type, { detail: { date } satisfies CalendarDetail });
  }

  #find(selector: string): HTMLElement | null {
    return this.host.shadowRoot?.querySelector(selector) ?? null;
  }
}
