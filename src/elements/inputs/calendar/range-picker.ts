import type { CalendarDate } from '@internationalized/date';
import { report } from '../../../core/element/report.js';
import { startOf } from '../../../data/formats/periods.js';
import { presetDays, USUAL_PRESETS, type PresetName } from '../../shared/date-presets.js';
import type { DateRangeChooser } from './date-range-chooser.js';
import { dayStateReader } from './days.js';
import { GridPicker, type CellMarks } from './grid-picker.js';
import { rangeOf, type DateRangeValue, type End } from './range-value.js';

const YEAR_PRESETS: readonly PresetName[] = ['this-year', 'last-year'];

/** The presets that consist of whole months or of whole years. */
const WHOLE_PRESETS: Record<'month' | 'year', readonly PresetName[]> = {
  month: ['this-month', 'last-month', 'this-quarter', 'last-quarter', ...YEAR_PRESETS],
  year: YEAR_PRESETS,
};

const inOrder = (a: CalendarDate, b: CalendarDate): [CalendarDate, CalendarDate] =>
  a.compare(b) > 0 ? [b, a] : [a, b];

/** Chooses a range by its two ends, in either order. The value changes only when both are chosen. */
export class RangePicker extends GridPicker<DateRangeChooser, DateRangeValue | null> {
  override readonly isMultiple = true;

  /** The end that was chosen first, while the other is still to come. */
  anchor?: CalendarDate;
  /** The cell under the pointer. A move of the cursor takes its place. */
  #pointed?: CalendarDate;

  /** The presets to offer. One that would split a month or a year of the field's precision is left out. */
  get presets(): readonly PresetName[] {
    const { precision, presets } = this.host;
    const whole = precision === 'day' ? undefined : WHOLE_PRESETS[precision];
    if (!presets) return whole ?? USUAL_PRESETS;
    return presets
      .filter((name) => name !== 'none')
      .filter((name) => {
        if (!whole || whole.includes(name)) return true;
        const problem = `the preset ${name} does not suit precision="${precision}". Use ${whole.join(', ')}.`;
        report(this.host, problem, 'warn');
        return false;
      });
  }

  /** Returns the part of a preset that lies within the limits, or nothing if that cannot be chosen. */
  rangeOfPreset(name: PresetName): DateRangeValue | undefined {
    const { dates } = this.host;
    const [from, to] = presetDays(name, dates.now().day, dates.firstWeekday);
    const [start, end] = [dates.clamp(from), dates.clamp(to)];
    const stateOf = dayStateReader(this.host);
    const isOutside = start.compare(to) > 0 || end.compare(from) < 0;
    if (isOutside || stateOf(start).disabled || stateOf(end).disabled) return undefined;
    return { start: dates.write(start), end: dates.write(end) };
  }

  choose(cell: CalendarDate): void {
    const { host, anchor } = this;
    if (dayStateReader(host)(cell).disabled) return;
    const day = startOf(cell, host.precision);
    if (anchor) {
      const [start, end] = inOrder(anchor, day);
      this.finish({ start: host.dates.write(start), end: host.dates.write(end) });
    } else {
      this.anchor = day;
      host.requestUpdate();
    }
  }

  /** Makes the day that was chosen first one end of a range that is open at `open`. */
  leaveOpen(open: End): void {
    const iso = this.host.dates.write(this.anchor);
    this.finish(open === 'end' ? rangeOf(iso, '') : rangeOf('', iso));
  }

  finish(range: DateRangeValue | null): void {
    this.host.hidePopup();
    this.field.setValue(range);
  }

  override point(day?: CalendarDate): void {
    if (!this.anchor || day?.toString() === this.#pointed?.toString()) return;
    this.#pointed = day;
    this.host.requestUpdate();
  }

  override showAt(day: CalendarDate, index: number): void {
    this.#pointed = undefined;
    super.showAt(day, index);
  }

  /** Marks the value or, once one end is chosen, the range that the pointer or the cursor would complete. */
  marksReader(): (day: CalendarDate) => CellMarks {
    const { anchor, host } = this;
    const [start, end] = anchor
      ? inOrder(anchor, startOf(this.#pointed ?? this.cursor, host.precision))
      : [host.dates.read(host.start).day, host.dates.read(host.end).day];
    return (day) => {
      const within = !!(start ?? end) && day.compare(start ?? day) >= 0 && day.compare(end ?? day) <= 0;
      return {
        selected: anchor ? anchor.compare(day) === 0 : within,
        'in-range': within,
        'range-start': within && start?.compare(day) === 0,
        'range-end': within && end?.compare(day) === 0,
      };
    };
  }

  override reset(): void {
    super.reset();
    this.anchor = undefined;
    this.#pointed = undefined;
  }

  protected wantedCursor(): CalendarDate | undefined {
    const { dates, start, end } = this.host;
    return this.position ?? dates.read(start || end).day;
  }
}
