import { isAccepted } from '../../../../ajax/is-accepted.js';
import { parseHtml } from '../../../../ajax/markup.js';
import type { RequestDetail } from '../../../../ajax/types.js';
import { focusedElement } from '../../../../core/dom/dom.js';
import { hasFocusWithin } from '../../../../core/dom/focus-within.js';
import { native } from '../../../../core/dom/native.js';
import { emit } from '../../../../core/element/events.js';
import { messageOf, report } from '../../../../core/element/report.js';
import { showNotice } from '../../../../core/overlay/notice.js';
import type { SentRow } from '../../../../data/editing/submission.js';
import { inlineJsonOf, jsonScriptOf } from '../../../shared/value.js';
import type { Editing } from '../editing/editing.js';
import type { Reading } from './form-entries.js';
import { formErrors } from './form-errors.js';
import type { SavingHost } from './host.js';
import { adoptNewRows, type AwaitedRows } from './new-rows.js';
import { reveal } from './obstacles.js';
import { renewInlineRows } from './page-rows.js';
import { acceptReply } from './reply-rows.js';
import { sentChanges } from './sent-changes.js';
import { text } from './text.js';

/** How a server has answered a form. */
export interface FormReply {
  detail: RequestDetail;
  body?: string | undefined;
  /** If the reply has re-rendered the table, this says whether the rows in its markup have changed. */
  hasNewRows?: boolean | undefined;
  isRedirected?: boolean | undefined;
  /** The reply takes the user to another page. */
  isLeaving?: boolean | undefined;
}

const addedIn = ({ submission }: Reading): SentRow[] => submission.rows.filter(({ change }) => change === 'add');

/** Decides from a form's reply what becomes of the edits that the form has sent. */
export class FormReplies {
  /** While the rows are loaded again after a save, this settles when they have come. */
  reloading?: Promise<void>;

  readonly #editing: Editing;
  readonly #host: SavingHost;
  /** The new rows that a server has accepted, and those that it may have. They are looked for in the next rows. */
  #accepted?: AwaitedRows;
  #sent?: AwaitedRows;
  /** The additions and removals of the last save, if it has failed. */
  #inDoubt: SentRow[] = [];
  #store: unknown;
  #endReloading?: () => void;
  /** A refusal whose errors are shown once the table has its rows. */
  #refusal?: { result: unknown; keys: readonly string[]; focused: Element | null };

  constructor(editing: Editing) {
    this.#editing = editing;
    this.#host = editing.host as SavingHost;
    this.#store = editing.grid.store;
  }

  /** Notes that some edits may be on their way, by a means that tells nothing of the reply. */
  expect(reading: Reading): void {
    this.#sent = { added: addedIn(reading), known: reading.known };
  }

  /** Returns true if the server has accepted the edits. */
  conclude(reading: Reading, reply: FormReply): boolean {
    const { grid, problems } = this.#editing;
    const { detail, hasNewRows, isRedirected } = reply;
    const { submission, keys } = reading;
    const errorScript = hasNewRows === undefined ? this.#errorScriptIn(reply.body) : jsonScriptOf(this.#host);
    // Django refuses a form with the status 200. It then shows the same rows as before.
    const isUnchanged =
      hasNewRows === false && !isRedirected && !!inlineJsonOf(grid.table) && submission.rows.length > 0;
    const isRefused = detail.invalid || (isAccepted(detail) && (!!errorScript || isUnchanged));
    const isSaved = !isRefused && isAccepted(detail);
    const changes = sentChanges(this.#editing, submission);
    this.#inDoubt = [];
    if (isRefused || isSaved) problems.clearServerErrors();
    if (isRefused) this.refuse(keys, errorScript, detail.result);
    else if (isSaved) this.#accept(reading, reply);
    else if (detail.outcome !== 'expired') {
      this.#inDoubt = submission.rows.filter(({ change }) => change !== 'update');
      this.lookForSaved();
    }
    if (submission.rows.length)
      emit(this.#host, isSaved ? 'success' : 'error', { detail: { ...detail, invalid: isRefused, changes } });
    return isSaved;
  }

  /**
   * Rows may have been added or removed although the reply was lost, and must then not be sent again. This gets the
   * server's rows to find out. Call it before each further save too, since the server may have been out of reach.
   */
  lookForSaved(): void {
    const { table } = this.#editing.grid;
    const isOpen = this.#inDoubt.some(({ row, key, change }) => row.key === key && row.change === change);
    if (!isOpen || this.reloading || this.#reload()) return;
    const renewing: Promise<void> = renewInlineRows(table)
      .then(() => table.requestUpdate())
      .then(() => table.updateComplete)
      .then(() => {
        if (this.reloading === renewing) this.reloading = undefined;
      });
    this.reloading = renewing;
  }

  /** Shows the errors in the tag's JSON script or, without one, in a JSON reply. */
  refuse(keys: readonly string[], script: Element | null, json?: unknown): void {
    let result = json;
    try {
      if (script?.textContent.trim()) result = JSON.parse(script.textContent);
    } catch (error) {
      report(this.#host, `its script must hold the server's errors as JSON: ${messageOf(error)}`);
    }
    this.#refusal = { result, keys, focused: focusedElement() };
    this.#editing.grid.invalidate();
  }

  /** Looks for the new rows if the table has loaded other rows. */
  beforeRead(): void {
    const { store } = this.#editing.grid;
    if (!store || store === this.#store) return;
    this.#store = store;
    for (const awaited of [this.#accepted, this.#sent]) if (awaited) adoptNewRows(this.#editing, awaited);
    this.#accepted = undefined;
  }

  afterDraw(): void {
    const { grid, table } = this.#editing;
    if (grid.source.loading) return;
    this.#endReloading?.();
    if (this.#refusal && table.rows && !grid.paging.busy) this.#showErrors(this.#refusal);
  }

  reset(): void {
    this.#accepted = undefined;
    this.#sent = undefined;
    this.#refusal = undefined;
    this.#inDoubt = [];
    this.#endReloading?.();
  }

  #accept(reading: Reading, { detail, hasNewRows, isLeaving }: FormReply): void {
    const editing = this.#editing;
    const { submission, known } = reading;
    const { grid } = editing;
    // A push, a poll or a script may have brought the new rows already.
    if (grid.store && grid.store.rows !== known) adoptNewRows(editing, { added: addedIn(reading), known });
    const rows = submission.rows.filter(({ row, key }) => row.key === key);
    const added = acceptReply(editing, { ...submission, rows }, detail.result, known);
    this.#sent = undefined;
    this.#accepted = { added, known, isAccepted: true };
    const hasRows = Array.isArray((Object(detail.result) as { rows?: unknown }).rows) && !added.length;
    if (isLeaving || hasRows || !rows.length || this.#reload() || hasNewRows) return;
    // The page's own listener may yet give the table its rows.
    setTimeout(() => {
      if (!this.#host.fieldName || this.#accepted?.added !== added || !added.length) return;
      const way = 'Re-render the table, give it a src, or answer with { "rows": […] }.';
      report(
        this.#host,
        `the reply does not tell the keys of the new rows, so they cannot be saved again. ${way}`,
        'warn',
      );
    });
  }

  /** Returns false if the table has no address to load its rows from. */
  #reload(): boolean {
    const { table, source } = this.#editing.grid;
    if (!source.remote && (!table.src || source.value != null)) return false;
    this.reloading ??= new Promise((resolve) => {
      this.#endReloading = () => {
        this.reloading = undefined;
        this.#endReloading = undefined;
        resolve();
      };
    });
    table.refresh();
    return true;
  }

  /** Finds the errors in a reply that holds the table, although the request does not re-render it. */
  #errorScriptIn(body = ''): Element | null {
    const host = this.#host;
    if (!body.includes(`<${host.localName}`)) return null;
    const isOwn = (tag: Element): boolean =>
      ['name', 'field-name'].every((name) => tag.getAttribute(name) === host.getAttribute(name));
    const own = [...native(parseHtml(body)).querySelectorAll(host.localName)].find(isOwn);
    return own ? jsonScriptOf(own) : null;
  }

  #showErrors({ result, keys, focused }: { result: unknown; keys: readonly string[]; focused: Element | null }): void {
    const editing = this.#editing;
    const host = this.#host;
    this.#refusal = undefined;
    const errors = formErrors(editing, result, keys);
    errors.show(editing);
    // A request tells of the errors in a JSON reply that name no field.
    if (errors.general.length && jsonScriptOf(host))
      showNotice(host, `${text(host, 'saving.not-saved')} ${errors.general.join(' ')}`);
    const { first } = errors;
    // The focus stays where the user is typing, or where another field's error has put it.
    setTimeout(() => {
      const hasMoved = focusedElement() !== focused && focusedElement() !== native(document).body;
      if (first && !hasMoved && !hasFocusWithin(editing.grid.view.body)) void reveal(editing, first);
    });
  }
}
