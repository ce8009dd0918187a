import type { CalendarDate, Time } from '@internationalized/date';
import { emit } from '../../../core/element/events.js';
import type { Calendar } from './calendar.js';
import { dayStateReader } from './days.js';
import { GridPicker, type CellMarks } from './grid-picker.js';
import { pageStart } from './pages.js';

/** The `detail` of a calendar's events. */
export interface CalendarDetail {
  /** The chosen date as ISO text. For `currentdateselect`, it is the first day, month or year on display. */
  date: string;
}

/** Chooses one date, and holds a choice that waits for the Apply button. */
export class Picker extends GridPicker<Calendar, string> {
  #seen: { value?: string; currentDate?: string } = {};
  /** The choice that waits for the Apply button. */
  #pending?: string;
  /** A time that was chosen before any day. */
  #time?: Time;

  /** The date that is shown as selected. */
  get chosen(): string {
    return this.#pending ?? this.host.value;
  }

  get time(): Time {
    return this.host.dates.read(this.chosen).time ?? this.#time ?? this.host.dates.read(this.host.defaultTime).time!;
  }

  /** Whether choices wait for Apply. */
  get defers(): boolean {
    return this.host.showApplyButton && this.field.isOpen();
  }

  override showAt(day: CalendarDate, index: number): void {
    const before = this.cursor;
    super.showAt(day, index);
    if (!this.pagesBetween(before, this.cursor)) return;
    this.#emit('currentdateselect', this.host.dates.write(pageStart(this.cursor, this.host.precision)));
  }

  marksReader(): (day: CalendarDate) => CellMarks {
    const { day: chosen } = this.host.dates.read(this.chosen);
    return (day) => ({ selected: chosen?.compare(day) === 0 });
  }

  choose(day: CalendarDate): void {
    const { host } = this;
    if (this.field.isLocked() || dayStateReader(host)(day).disabled) return;
    const iso = host.valueOn(day, this.chosen, this.#time);
    if (!this.#emit('beforedateselect', iso)) return;
    this.#time = undefined;
    this.moveTo(day);
    this.#set(iso, 'dateselect');
    if (!this.defers && !host.dates.formatter.hasTime) host.hidePopup();
  }

  chooseTime(time: Time): void {
    const { day } = this.host.dates.read(this.chosen);
    if (day) this.#set(this.host.valueOn(day, '', time), 'timeselect');
    else this.#time = time;
    this.host.requestUpdate();
  }

  /** Goes to today and, if `choosing`, chooses it. */
  today(choosing: boolean): void {
    const { day } = this.host.dates.now();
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
  override reset(): void {
    super.reset();
    this.#pending = undefined;
    this.#time = undefined;
  }

  /** The cursor follows the value and `current-date` whenever one of them changes. */
  protected wantedCursor(): CalendarDate | undefined {
    const { value, currentDate, dates } = this.host;
    if (value !== this.#seen.value) this.position = dates.read(value).day ?? this.position;
    if (currentDate !== this.#seen.currentDate) this.position = dates.read(currentDate).day ?? this.position;
    this.#seen = { value, currentDate };
    return this.position ?? dates.read(value || currentDate).day;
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
}
