import { getLocalTimeZone, type CalendarDate } from '@internationalized/date';
import { emit } from '../../core/element/events.js';
import { report } from '../../core/element/report.js';
import { languageOf } from '../../core/i18n/messages.js';
import { announce } from '../../core/overlay/announce.js';
import { DayScale } from '../../data/day-scale.js';
import { momentAt, readIso } from '../../data/formats/iso.js';
import { MINUTE, writeInstant, type Span } from '../../data/instants.js';
import { Changes } from './changes.js';
import { Clock } from './clock.js';
import { columnsOf, type Column } from './columns.js';
import { Content } from './content.js';
import type { DayTable } from './day-table.js';
import { Editor } from './editor.js';
import { listOf, Source } from './source.js';
import { Store } from './store.js';
import { text } from './text.js';
import type { DayEvent, DayResource, Draft, Entry, Verdict } from './types.js';

/** The least height of a minor and of a major interval, in em. The first holds one line of an event. */
const [MINOR_HEIGHT, MAJOR_HEIGHT] = [1.35, 4];

/** A change that was put back. It is told until it is dismissed, or its event is changed again. */
export interface Refusal {
  key: string;
  message: string;
  /** Opens the editor with what was typed. */
  resume?(): void;
}

export const minutesOf = (time: string): number => +time.slice(0, 2) * 60 + +time.slice(3, 5);

/** What a day table shows, and what the user does to it. */
export class Board {
  readonly store: Store;
  readonly source: Source;
  readonly content: Content;
  readonly editor: Editor;
  readonly changes = new Changes(this);
  clock!: Clock;
  scale!: DayScale;
  resources: readonly DayResource[] = [];
  columns: Column[] = [];
  /** The events of the day, by key. */
  shown = new Map<string, Entry>();
  /** That of the drag, or of the keys. */
  draft?: Draft;
  refusals: Refusal[] = [];

  #scaleKey?: string;

  constructor(readonly host: DayTable) {
    this.store = new Store(host);
    this.source = new Source(this);
    this.content = new Content(host);
    this.editor = new Editor(this);
  }

  get zone(): string {
    return this.host.timeZone ?? getLocalTimeZone();
  }

  get today(): CalendarDate {
    return momentAt(Date.now(), this.zone).day;
  }

  get day(): CalendarDate {
    return readIso(this.host.day ?? '', this.zone)?.day ?? this.today;
  }

  get editable(): boolean {
    return this.host.editable && !this.host.disabled;
  }

  /** The height of a millisecond, in em. */
  get pitch(): number {
    return Math.max(MINOR_HEIGHT / this.host.minorTimeInterval, MAJOR_HEIGHT / this.host.majorTimeInterval) / MINUTE;
  }

  /** The milliseconds that the smallest box covers. */
  get least(): number {
    return Math.round(MINOR_HEIGHT / this.pitch);
  }

  /** Works out what to draw. */
  update(scopeChanged: boolean): void {
    const { host, zone, day, clock } = this;
    const locale = host.locale ?? languageOf(host);
    if (clock?.locale !== locale || clock.zone !== zone || clock.pattern !== host.timePattern)
      this.clock = new Clock(host, locale, zone, host.timePattern);
    const [from, to] = [minutesOf(host.startTime), minutesOf(host.endTime)];
    const options = { day, zone, from, to, major: host.majorTimeInterval, minor: host.minorTimeInterval };
    const key = Object.values(options).join();
    if (key !== this.#scaleKey) [this.scale, this.#scaleKey] = [new DayScale(options), key];

    const resources = listOf<DayResource>(host, 'resources', host.resources);
    this.resources = resources.filter((each) => each?.id != null);
    if (this.resources.length < resources.length) report(host, 'a resource has no id, and is left out.');
    this.source.update(scopeChanged);
    this.columns = columnsOf(this.store.entries(zone), this.resources, this.scale, this.least);
    const entries = this.columns.flatMap((column) => [
      ...column['all-day'],
      ...column.earlier,
      ...column.boxes.map(({ item }) => item.entry),
      ...column.later,
    ]);
    this.shown = new Map(entries.map((entry) => [entry.key, entry]));
    this.content.update(entries, host.eventVar, (entry) => this.timeOf(entry));
  }

  find(selector: string): HTMLElement | null {
    return this.host.renderRoot.querySelector(selector);
  }

  /** An event as it is now, on whatever day. */
  entryOf(key: string): Entry | undefined {
    return this.store.entries(this.zone).find((each) => each.key === key);
  }

  canEdit({ event }: Entry): boolean {
    return this.editable && event.editable !== false;
  }

  nameOf(event?: Partial<DayEvent>): string {
    return String(event?.name ?? '') || text(this.host, 'day.untitled');
  }

  /** Nothing, in a table without resources. */
  columnName(at: number): string | undefined {
    const resource = this.resources[at];
    if (resource) return String(resource.name ?? resource.id);
    return this.resources.length ? text(this.host, 'day.unassigned') : undefined;
  }

  timeOf(span: Span): string {
    return this.clock.range(span, this.scale.whole);
  }

  /** When and where, for a screen reader. */
  describe(draft: Draft): string {
    return [this.timeOf(draft), this.columnName(draft.column)].filter(Boolean).join(', ');
  }

  /** Where an event is now. */
  draftOf({ key, start, end, event }: Entry): Draft {
    const at = this.resources.findIndex(({ id }) => String(id) === String(event.resourceId));
    return { key, start, end, column: at < 0 ? this.resources.length : at };
  }

  /** Shows where a drag or the keys have got to, and says so. */
  sketch(draft: Draft | undefined, quietly = false): void {
    if (JSON.stringify(draft) === JSON.stringify(this.draft)) return;
    this.draft = draft;
    this.host.requestUpdate();
    if (draft && !quietly) announce(this.describe(draft));
  }

  /** Ends a drag, or a move by keys. */
  drop(keep: boolean): void {
    const { draft, host, zone } = this;
    this.sketch(undefined);
    if (!draft) return;
    if (keep && !draft.key && this.editable) return this.editor.create(draft);
    const entry = this.shown.get(draft.key ?? '');
    const { start, end, column } = entry ? this.draftOf(entry) : draft;
    const moved = start !== draft.start || end !== draft.end || column !== draft.column;
    if (!keep || !moved || !entry || !this.canEdit(entry)) return announce(text(host, 'day.cancelled'));
    const fields: Partial<DayEvent> = { start: writeInstant(draft.start, zone), end: writeInstant(draft.end, zone) };
    if (column !== draft.column) fields.resourceId = this.resources[draft.column]?.id;
    void this.changeAndTell(entry.key, entry.event, fields);
  }

  /** Makes a change, and says so once it is kept. */
  async change(key: string, before?: DayEvent, fields?: Partial<DayEvent>): Promise<Verdict> {
    this.dismiss((refusal) => refusal.key === key && !refusal.resume);
    const verdict = await this.changes.make(key, before, fields);
    if (!verdict.kept || !this.host.isConnected) return verdict;
    await this.host.updateComplete;
    const entry = this.entryOf(key);
    const said = !fields ? 'day.deleted' : before ? 'day.changed' : 'day.added';
    announce(
      text(this.host, said, this.nameOf({ ...before, ...fields }), entry ? this.describe(this.draftOf(entry)) : ''),
    );
    return verdict;
  }

  /** Makes a change, and tells the user if it is put back. */
  async changeAndTell(key: string, before?: DayEvent, fields?: Partial<DayEvent>): Promise<boolean> {
    const { kept, reason, followed } = await this.change(key, before, fields);
    if (kept || followed) return kept;
    if (reason) this.refuse(key, this.nameOf(before ?? fields), reason);
    else announce(text(this.host, 'day.cancelled'));
    return false;
  }

  refuse(key: string, name: string, reason: string, resume?: () => void): void {
    this.dismiss((refusal) => refusal.key === key && !refusal.resume);
    this.refusals.push({ key, message: text(this.host, 'day.not-saved', name, reason), resume });
  }

  dismiss(which: (refusal: Refusal) => boolean): void {
    this.refusals = this.refusals.filter((each) => !which(each));
    this.host.requestUpdate();
  }

  /** The user clicked an event, or pressed Enter on it. */
  activate(entry: Entry): void {
    const proceed = emit(this.host, 'eventclick', { detail: { event: { ...entry.event } }, cancelable: true });
    if (proceed && this.canEdit(entry)) this.editor.edit(entry);
  }

  /** Opens the editor for a new event of one major interval. */
  createAt(instant: number, column: number): void {
    const { start } = this.scale.between(instant, instant);
    const end = Math.min(
      start + Math.max(this.host.majorTimeInterval, this.host.minorTimeInterval) * MINUTE,
      this.scale.end,
    );
    this.editor.create({ start, end, column });
  }

  goTo(day: CalendarDate): void {
    if (!day.compare(this.day)) return;
    this.host.day = day.toString();
    emit(this.host, 'daychange', { detail: { day: this.host.day } });
  }
}
