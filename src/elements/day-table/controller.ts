import { getLocalTimeZone, type CalendarDate } from '@internationalized/date';
import { emit } from '../../core/element/events.js';
import { report } from '../../core/element/report.js';
import { languageOf } from '../../core/i18n/messages.js';
import { announce } from '../../core/overlay/announce.js';
import { DayScale } from '../../data/day-scale.js';
import { momentAt, readIso } from '../../data/formats/iso.js';
import { MINUTE, writeInstant, type Span } from '../../data/instants.js';
import { ChangeQueue } from './change-queue.js';
import { TimeFormatter } from './time-formatter.js';
import { columnsOf, type Column } from './columns.js';
import { Content } from './content.js';
import type { DayTable } from './day-table.js';
import { Editor } from './editor.js';
import { listOf, Source } from './source.js';
import { Store } from './store.js';
import { text } from './text.js';
import type { DayEvent, DayResource, Draft, Entry, ChangeResult } from './types.js';

/** The minimum heights of a minor and a major interval, in em. A minor interval must hold one line of an event. */
const [MINOR_HEIGHT, MAJOR_HEIGHT] = [1.35, 4];

/** A change that was rejected. Its message shows until the user dismisses it, or changes the event again. */
export interface RejectedChange {
  key: string;
  message: string;
  /** Opens the editor again with what the user had typed. */
  resume?(): void;
}

export const minutesOf = (time: string): number => +time.slice(0, 2) * 60 + +time.slice(3, 5);

/** The logic of an `x-day-table`: it computes what to show, and handles what the user does. */
export class DayTableController {
  readonly store: Store;
  readonly source: Source;
  readonly content: Content;
  readonly editor: Editor;
  readonly changes = new ChangeQueue(this);
  formatter!: TimeFormatter;
  scale!: DayScale;
  resources: readonly DayResource[] = [];
  columns: Column[] = [];
  /** The events of the day, by key. */
  shown = new Map<string, Entry>();
  /** The provisional position of the event that is being dragged, or moved with the keys. */
  draft?: Draft;
  rejectedChanges: RejectedChange[] = [];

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
  get heightPerMillisecond(): number {
    return Math.max(MINOR_HEIGHT / this.host.minorTimeInterval, MAJOR_HEIGHT / this.host.majorTimeInterval) / MINUTE;
  }

  /** The duration of the smallest box, in milliseconds. */
  get least(): number {
    return Math.round(MINOR_HEIGHT / this.heightPerMillisecond);
  }

  /** Computes what to draw. */
  update(scopeChanged: boolean): void {
    const { host, zone, day, formatter } = this;
    const locale = host.locale ?? languageOf(host);
    if (formatter?.locale !== locale || formatter.zone !== zone || formatter.pattern !== host.timePattern)
      this.formatter = new TimeFormatter(host, locale, zone, host.timePattern);
    const [from, to] = [minutesOf(host.startTime), minutesOf(host.endTime)];
    const options = { day, zone, from, to, major: host.majorTimeInterval, minor: host.minorTimeInterval };
    const key = Object.values(options).join();
    if (key !== this.#scaleKey) {
      this.scale = new DayScale(options);
      this.#scaleKey = key;
    }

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

  /** Returns the current state of an event, even if it is on another day. */
  entryOf(key: string): Entry | undefined {
    return this.store.entries(this.zone).find((each) => each.key === key);
  }

  canEdit({ event }: Entry): boolean {
    return this.editable && event.editable !== false;
  }

  nameOf(event?: Partial<DayEvent>): string {
    return String(event?.name ?? '') || text(this.host, 'day.untitled');
  }

  /** Returns the name of a column, or undefined in a table without resources. */
  columnName(at: number): string | undefined {
    const resource = this.resources[at];
    if (resource) return String(resource.name ?? resource.id);
    return this.resources.length ? text(this.host, 'day.unassigned') : undefined;
  }

  timeOf(span: Span): string {
    return this.formatter.range(span, this.scale.whole);
  }

  /** Describes the time and the column for a screen reader. */
  describe(draft: Draft): string {
    return [this.timeOf(draft), this.columnName(draft.column)].filter(Boolean).join(', ');
  }

  /** Returns a draft at an event's current position. */
  draftOf({ key, start, end, event }: Entry): Draft {
    const at = this.resources.findIndex(({ id }) => String(id) === String(event.resourceId));
    return { key, start, end, column: at < 0 ? this.resources.length : at };
  }

  /** Shows a draft and, unless `quietly` is set, announces it. */
  showDraft(draft: Draft | undefined, quietly = false): void {
    if (JSON.stringify(draft) === JSON.stringify(this.draft)) return;
    this.draft = draft;
    this.host.requestUpdate();
    if (draft && !quietly) announce(this.describe(draft));
  }

  /** Ends a drag, or a move with the keys. */
  drop(keep: boolean): void {
    const { draft, host, zone } = this;
    this.showDraft(undefined);
    if (!draft) return;
    if (keep && !draft.key && this.editable) return this.editor.create(draft);
    const entry = this.shown.get(draft.key ?? '');
    const { start, end, column } = entry ? this.draftOf(entry) : draft;
    const moved = start !== draft.start || end !== draft.end || column !== draft.column;
    if (!keep || !moved || !entry || !this.canEdit(entry)) return announce(text(host, 'day.cancelled'));
    const fields: Partial<DayEvent> = { start: writeInstant(draft.start, zone), end: writeInstant(draft.end, zone) };
    if (column !== draft.column) fields.resourceId = this.resources[draft.column]?.id;
    void this.changeAndReport(entry.key, entry.event, fields);
  }

  /** Makes a change, and announces it once it has been accepted. */
  async change(key: string, before?: DayEvent, fields?: Partial<DayEvent>): Promise<ChangeResult> {
    this.dismiss((refusal) => refusal.key === key && !refusal.resume);
    const changeResult = await this.changes.make(key, before, fields);
    if (!changeResult.kept || !this.host.isConnected) return changeResult;
    await this.host.updateComplete;
    const entry = this.entryOf(key);
    const said = !fields ? 'day.deleted' : before ? 'day.changed' : 'day.added';
    announce(
      text(this.host, said, this.nameOf({ ...before, ...fields }), entry ? this.describe(this.draftOf(entry)) : ''),
    );
    return changeResult;
  }

  /** Makes a change, and tells the user if it is rejected. */
  async changeAndReport(key: string, before?: DayEvent, fields?: Partial<DayEvent>): Promise<boolean> {
    const { kept, reason, followed } = await this.change(key, before, fields);
    if (kept || followed) return kept;
    if (reason) this.refuse(key, this.nameOf(before ?? fields), reason);
    else announce(text(this.host, 'day.cancelled'));
    return false;
  }

  refuse(key: string, name: string, reason: string, resume?: () => void): void {
    this.dismiss((refusal) => refusal.key === key && !refusal.resume);
    this.rejectedChanges.push({ key, message: text(this.host, 'day.not-saved', name, reason), resume });
  }

  dismiss(which: (refusal: RejectedChange) => boolean): void {
    this.rejectedChanges = this.rejectedChanges.filter((each) => !which(each));
    this.host.requestUpdate();
  }

  /** Handles a click or Enter on an event. */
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
