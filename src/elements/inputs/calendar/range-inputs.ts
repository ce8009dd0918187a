import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { part } from '../../../core/styles/parts.js';
import type { DateFormat } from '../../../data/formats/date.js';
import { setControlAria } from '../accessible-name.js';
import type { Fault } from '../field.js';
import type { DateRangeChooser } from './date-range-chooser.js';
import { rangeText } from './range-text.js';
import { ENDS, rangeOf, type DateRangeValue, type End } from './range-value.js';
import { parseRange } from './typed-range.js';

/** What the user has typed for one end, and that end's date when the typing began. */
export type Drafts = Partial<Record<End, { text: string; before: string }>>;

/** Is given the value that the user has typed. With `none`, a native `input` event is on its way already. */
type Typed = (range: DateRangeValue | null, events: 'input' | 'none') => void;

const samples = new WeakMap<DateFormat, string>();

/** Returns a date of each month, one a line. The widest line is the room that an input needs. */
function samplesOf(formatter: DateFormat): string {
  if (!samples.has(formatter)) {
    const days = Array.from({ length: 12 }, (_, at) => `2028-${String(at + 1).padStart(2, '0')}-28`);
    samples.set(formatter, days.map((day) => formatter.format(day)).join('\n'));
  }
  return samples.get(formatter)!;
}

/** The two text inputs of a date range chooser. Typed text is kept apart from the value until it has been read. */
export class RangeInputs {
  drafts: Drafts = {};

  readonly #host: DateRangeChooser;
  readonly #typed: Typed;

  /** @param typed - Is given the value after each key. An end whose text cannot be read is empty. */
  constructor(host: DateRangeChooser, typed: Typed) {
    this.#host = host;
    this.#typed = typed;
  }

  /** Why the range is invalid, and at which end. */
  get problem(): { end: End; fault: Fault } | undefined {
    const host = this.#host;
    const at = (end: End, [flag, message]: Fault): { end: End; fault: Fault } => ({
      end,
      fault: [flag, rangeText(host, 'date-range.at-end', rangeText(host, `date-range.${end}`), message)],
    });
    const unreadable = ENDS.find((end) => this.#read(end) === undefined);
    if (unreadable) return at(unreadable, ['badInput', host.dates.expected(this.drafts[unreadable]!.text)]);
    for (const end of ENDS) {
      const fault = host.dates.faultOf(host[end]);
      if (fault) return at(end, fault);
    }
    if (!host.end || host.start <= host.end) return undefined;
    return { end: 'end', fault: ['rangeUnderflow', rangeText(host, 'date-range.reversed')] };
  }

  /** The end that the user has to mend or to fill in, if there is one. */
  get faultyEnd(): End | undefined {
    const host = this.#host;
    return this.problem?.end ?? (host.required ? ENDS.find((end) => !host[end]) : undefined);
  }

  input(end: End): HTMLInputElement | null {
    return this.#host.shadowRoot?.querySelector(`.typed.${end}`) ?? null;
  }

  /** Replaces typed text with its date in the field's format. Text that cannot be read stays. */
  tidy(): void {
    for (const end of ENDS) this.#takeWholeRange(end, 'input');
    this.drafts = Object.fromEntries(
      ENDS.filter((end) => this.#read(end) === undefined).map((end) => [end, this.drafts[end]]),
    );
    this.#host.requestUpdate();
  }

  /** Draws both inputs. The end moves to a second line if the dates do not fit on one. */
  view(): TemplateResult {
    const dates = samplesOf(this.#host.dates.formatter);
    return html`<div class="ends">
      <div class="line"><div class="room" data-dates=${dates}>${this.#inputView('start')}</div></div>
      <div class="line">
        <span class="dash" aria-hidden="true">–</span>
        <div class="room" data-dates=${dates}>${this.#inputView('end')}</div>
      </div>
    </div>`;
  }

  #inputView(end: End): TemplateResult {
    const host = this.#host;
    const { example, format } = host.dates.formatter;
    const disabled = host.matches(':disabled');
    const prompt = host[`${end}PromptText`] ?? rangeText(host, `date-range.${end}`);
    return html`<input
      class="typed ${end}"
      autocomplete="off"
      spellcheck="false"
      size=${Math.max(example.length, prompt.length)}
      placeholder=${prompt}
      .value=${live(this.drafts[end]?.text ?? format(host[end]))}
      ?readonly=${host.readonly}
      ?disabled=${disabled}
      ${part(host, 'input', { disabled })}
      @input=${(event: InputEvent) => this.#onInput(end, event)}
      @blur=${() => this.tidy()}
    />`;
  }

  /** Passes the state of the group around the inputs on to them, since a screen reader announces the focused one. */
  updateAria(group: Element): void {
    const { faultyEnd } = this;
    const { required } = this.#host;
    const describedBy = [...(group.ariaDescribedByElements ?? [])];
    for (const end of ENDS) {
      const invalid = !!group.ariaInvalid && (faultyEnd ?? end) === end;
      const name = rangeText(this.#host, `date-range.${end}`);
      setControlAria(this.input(end)!, { name, required, invalid, describedBy });
    }
  }

  #onInput(end: End, event: InputEvent): void {
    const text = (event.target as HTMLInputElement).value;
    this.drafts = { ...this.drafts, [end]: { text, before: this.drafts[end]?.before ?? this.#host[end] } };
    // A typed period waits for Enter or for leaving, because "3/9/20" is a date before "3/9/2027" is complete.
    if (event.inputType?.startsWith('insertFrom') && this.#takeWholeRange(end, 'none')) return;
    this.#typed(rangeOf(this.#read('start') ?? '', this.#read('end') ?? ''), 'none');
  }

  /** Fills both ends if the text of one input is a whole period. Returns whether it is. */
  #takeWholeRange(end: End, events: 'input' | 'none'): boolean {
    const draft = this.drafts[end];
    const range = draft && parseRange(draft.text, this.#host.dates.formatter);
    if (!range) return false;
    this.drafts = {};
    this.#typed(range, events);
    return true;
  }

  /** Returns an end as ISO text, which is empty for an open end. Text that is no date gives `undefined`. */
  #read(end: End): string | undefined {
    const draft = this.drafts[end];
    if (!draft) return this.#host[end];
    if (!draft.text.trim()) return '';
    const { dates } = this.#host;
    const { format, parse } = dates.formatter;
    // Unchanged text keeps the old date, since the text may lack that date's century.
    const before = dates.write(dates.read(draft.before).day);
    return draft.text === format(before) ? before : parse(draft.text);
  }
}
