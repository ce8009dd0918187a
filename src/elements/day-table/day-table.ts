import type { PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { CONTEXT, FacetryElement } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { locale } from '../../core/i18n/locale.js';
import { spinnerStyles } from '../../core/styles/spinner.js';
import { REQUEST_EVENTS, Requesting } from '../ajax/request-attributes.js';
import { endTime, isoDate, isoTime, timeZone } from '../inputs/calendar/coercions.js';
import { DayTableController } from './controller.js';
import { editorStyles } from './editor-styles.js';
import { newId } from './editor.js';
import { eventStyles } from './event-styles.js';
import { ViewState } from './view-state.js';
import { Pointer } from './pointer.js';
import { spanOf } from './store.js';
import { styles } from './styles.js';
import type { DayEvent, DayResource, Entry } from './types.js';
import { dayTableView } from './view.js';

/** The milliseconds between updates of the line that marks the current time. */
const TICK = 30_000;

/**
 * Shows the events of a day along its hours, with a column for each resource, and lets the user change them.
 *
 * @tag x-day-table
 * @slot event - A `<template>` for the content of each event. It sees the event under `event-var`, and its times in words as `eventTime`.
 * @csspart event - The box of an event. It is `selected` while it is in the editor.
 * @csspart time-scale - The column of times.
 * @cssstate loading - The events of the day are on their way from `src`.
 * @cssstate error - The events could not be loaded.
 * @fires {CustomEvent<EventChangeDetail>} beforeeventchange - An event is about to be added, updated or deleted. Cancel it to leave things as they are.
 * @fires {CustomEvent<EventChangeDetail>} eventchange - A change is kept: at once or, with a server, when that has accepted it.
 * @fires {CustomEvent<EventClickDetail>} eventclick - The user clicked an event, or pressed Enter on it. Cancel it to open no editor.
 * @fires {CustomEvent<{ day: string }>} daychange - The user went to another day.
 */
export class DayTable extends Requesting(FacetryElement) {
  static override tag = 'x-day-table';
  static override kind: typeof FacetryElement.kind = 'widget';
  static override parts = ['event', 'time-scale'];
  static override events = ['beforeeventchange', 'eventchange', 'eventclick', 'daychange', ...REQUEST_EVENTS];
  static override misplaced = 'x-day-table,p,h1,h2,h3,form,section';
  static override styles = [styles, eventStyles, editorStyles, spinnerStyles];

  /** The day shown, as an ISO date. By default today, in `time-zone`. */
  @attr.custom(isoDate) day?: string;

  /**
   * The events, of any days: an array, JSON or an expression. The table never modifies them. Setting new events
   * discards the user's changes.
   */
  @attr.data() events?: readonly DayEvent[] | string;

  /** An address that returns the events of a day as JSON. It is used instead of `events`. */
  @attr.string() src?: string;

  /** The columns, each with an `id` that events name as `resourceId`: an array, JSON or an expression. */
  @attr.data() resources?: readonly DayResource[] | string;

  /** The name of the event in the template's expressions. */
  @attr.string() eventVar = 'event';

  /** Lets the user create, move, resize, edit and delete events. */
  @attr.boolean() editable = false;

  /** The first time shown. Events that end before it are listed above the hours. */
  @attr.custom(isoTime) startTime = '00:00';

  /** The last time shown. If it is not after `start-time`, it is on the next day. */
  @attr.custom(endTime) endTime = '24:00';

  /**
   * The time to which the table is scrolled initially. The default is 08:00 if the hours start at midnight, and
   * otherwise the top.
   */
  @attr.custom(isoTime) scrollTime?: string;

  /** Minutes between the labelled times, and the length of an event that a click creates. */
  @attr.number({ min: 1, integer: true }) majorTimeInterval = 60;

  /** Minutes between the times that events snap to. */
  @attr.number({ min: 1, integer: true }) minorTimeInterval = 15;

  /** The format of times, as a pattern such as `HH:mm`. The default is the locale's format. */
  @attr.string() timePattern?: string;

  /** The language of dates and times. By default the nearest `lang`. */
  @attr.custom(locale) locale?: string;

  /** The time zone, such as `Europe/Berlin`. The default is the browser's. */
  @attr.custom(timeZone) timeZone?: string;

  /** The colour of an event if neither it nor its resource has one. The default is the skin's accent. */
  @attr.string() defaultEventColor?: string;

  /** The table's name for screen readers, which announce it before the day. */
  @attr.string() label?: string;

  readonly #controller = new DayTableController(this);
  readonly #pointer = new Pointer(this.#controller);
  readonly #viewState = new ViewState(this.#controller);

  constructor() {
    super();
    whileConnected(this, () => {
      const timer = setInterval(() => this.requestUpdate(), TICK);
      return () => clearInterval(timer);
    });
  }

  /** Returns copies of the events, including all changes that are on display. */
  getEvents(): DayEvent[] {
    return this.#entries().map(({ event }) => ({ ...event }));
  }

  /**
   * Adds an event as the user would. Resolves to whether the change was kept. Rejects if the times are invalid or the
   * id is taken.
   */
  async addEvent(event: DayEvent): Promise<boolean> {
    const id = event?.id ?? newId();
    if (this.#entryWith(id)) throw new TypeError(`addEvent(): an event has the id "${id}" already. Use updateEvent().`);
    this.#check('addEvent', event);
    return this.#controller.changeAndReport(this.#controller.store.keyOf(id), undefined, { ...event, id });
  }

  /**
   * Sets the given fields of the event with that `id`. Resolves to whether the change was kept. Rejects if there is no
   * such event.
   */
  async updateEvent(fields: Partial<DayEvent> & Required<Pick<DayEvent, 'id'>>): Promise<boolean> {
    const { id, ...changed } = { ...fields };
    const { key, event } = this.#require('updateEvent', id);
    this.#check('updateEvent', { ...event, ...changed });
    return this.#controller.changeAndReport(key, event, changed);
  }

  /**
   * Deletes an event, given the event or its id. Resolves to whether the change was kept. Rejects if there is no such
   * event.
   */
  async deleteEvent(target: Pick<DayEvent, 'id'> | string | number): Promise<boolean> {
    const { key, event } = this.#require('deleteEvent', typeof target === 'object' ? target?.id : target);
    return this.#controller.changeAndReport(key, event);
  }

  /** Loads the day from `src` again, or reads `events` again. */
  refresh(): void {
    this.#controller.source.forget();
    this.requestUpdate();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#viewState.capture(changed.has('scrollTime'));
    this.#controller.update(changed.has(CONTEXT));
  }

  protected override view(): unknown {
    return dayTableView(this.#controller, this.#pointer);
  }

  protected override updated(): void {
    this.#viewState.restore();
    this.#controller.editor.updated();
  }

  #entries(): Entry[] {
    const { source, store, zone } = this.#controller;
    source.readEvents();
    return store.entries(zone);
  }

  #entryWith(id: DayEvent['id']): Entry | undefined {
    return this.#entries().find(({ event }) => event.id != null && String(event.id) === String(id));
  }

  #require(method: string, id: DayEvent['id']): Entry {
    const entry = this.#entryWith(id);
    if (!entry) throw new TypeError(`${method}(): no event has the id "${id}".`);
    return entry;
  }

  #check(method: string, event: Partial<DayEvent>): void {
    const span = spanOf(event, this.#controller.zone);
    if (typeof span === 'string') throw new TypeError(`${method}(): the event makes no sense: ${span}.`);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-day-table': DayTable;
  }
}
