import { isAccepted } from '../../../../ajax/is-accepted.js';
import type { RequestDetail } from '../../../../ajax/types.js';
import { emit } from '../../../../core/element/events.js';
import { hideNotice, showNotice, type NoticeOptions } from '../../../../core/overlay/notice.js';
import { randomText } from '../../../../data/editing/edits.js';
import { valueIn, type RowEdit } from '../../../../data/editing/row-edit.js';
import { sameCellValue, sameFields } from '../../../../data/editing/row-values.js';
import { submissionOf, type Submission } from '../../../../data/editing/submission.js';
import { isObject } from '../../../../data/is-object.js';
import type { Editing } from '../editing/editing.js';
import { writeRows } from '../live-changes/write-rows.js';
import type { SavingHost } from './host.js';
import { conflictIn, reveal, type Obstacle } from './obstacles.js';
import { postChanges, type Post } from './post-changes.js';
import { acceptReply, goneIn, rowsIn, typedKeyOf } from './reply-rows.js';
import { sentChanges, type SentChanges } from './sent-changes.js';
import { messageIn, RowErrors } from './server-errors.js';
import type { StoredPage, StoredRequest } from './stored-edits.js';
import { text } from './text.js';
import { loadedRows, twinFinder } from './twins.js';

interface Attempt extends Post {
  readonly submission: Submission;
  readonly changes: SentChanges;
  /** The source's rows at the time of sending, if the request adds rows. */
  readonly known: readonly unknown[];
  /** After a 409 that leaves the user nothing to decide, the rows are sent again with their present versions. */
  readonly mayRepeat: boolean;
  /** Tells whether one of the new rows may have come from the server. It is dropped once it has said so. */
  findTwin?: (() => boolean) | undefined;
}

/** What is to become of the rows that a request has not saved. */
export interface Outcome {
  /** These rows were refused only along with others, or for a stale version, and can be sent again at once. */
  again?: RowEdit[];
  /** The request failed, and these rows wait until the user saves again. */
  failed?: RowEdit[];
}

const MAX_MESSAGE = 300;

const addsRows = ({ rows }: Submission): boolean => rows.some(({ change }) => change === 'add');

/** Without a reply, or with a server's error, the changes may have been saved all the same. */
const mayBeSaved = ({ status, outcome }: RequestDetail): boolean =>
  outcome !== 'expired' && (status === undefined || status < 400 || status >= 500);

/** Sends rows to the tag's `url`, applies the reply, and tells the page and the user how that went. */
export class RowRequests {
  readonly #editing: Editing;
  readonly #host: SavingHost;
  readonly #retry: () => void;
  readonly #noticeKey = `saving ${randomText()}`;
  /** The request whose reply was lost. It is repeated as it was before any other, so that a server can recognise it. */
  #unconfirmed?: Attempt;
  #underWay?: Attempt;
  #isExpired = false;
  /** The rows that the notice is about. */
  #noticed: readonly RowEdit[] = [];
  /** Goes up when the table turns to another record, whose rows a late reply must leave alone. */
  #generation = 0;

  constructor(editing: Editing, retry: () => void) {
    this.#editing = editing;
    this.#host = editing.host as SavingHost;
    this.#retry = retry;
  }

  get hasUnconfirmed(): boolean {
    return !!this.#unconfirmed;
  }

  /** Whether the server may have something that the table has not been told of. */
  get isOpen(): boolean {
    return !!(this.#unconfirmed ?? this.#underWay);
  }

  /** What the next page needs beside the edits. Its rows show by themselves which other changes have been saved. */
  get stored(): Pick<StoredPage, 'request' | 'isExpired'> {
    const attempt = this.#unconfirmed ?? this.#underWay;
    const isExpired = this.#isExpired;
    if (!attempt || !addsRows(attempt.submission)) return { isExpired };
    const { url, body, idempotencyKey, submission } = attempt;
    const rows = submission.rows.map(({ row, change, data, cells }) => ({
      key: row.key,
      change,
      data,
      cells: [...cells],
    }));
    return { isExpired, request: { url, body, idempotencyKey, rows } };
  }

  /** Takes over from an earlier page, whose edits have been restored, and offers to try again. */
  resume(rows: readonly RowEdit[], request?: StoredRequest): void {
    const editing = this.#editing;
    if (request && request.url === this.#host.url) {
      const sent = request.rows.flatMap((each) => {
        const row = editing.edits.rows.get(each.key);
        return row ? { ...each, row, cells: new Map(each.cells) } : [];
      });
      const submission = { rows: sent, placements: [] };
      const changes = sentChanges(editing, submission);
      const findTwin = twinFinder(editing, submission, []);
      this.#unconfirmed = { ...request, submission, changes, known: [], mayRepeat: true, findTwin };
    }
    this.#showNotice(text(this.#host, 'saving.not-saved'), rows);
  }

  /** Returns true, once for each request whose reply was lost, if one of its new rows may be in the table twice. */
  noticeTwin(): boolean {
    const attempt = this.#unconfirmed;
    if (!attempt?.findTwin?.()) return false;
    attempt.findTwin = undefined;
    return true;
  }

  send(rows: readonly RowEdit[], mayRepeat: boolean): Promise<Outcome> {
    const submission = submissionOf(this.#editing.edits, rows);
    const changes = sentChanges(this.#editing, submission);
    const post = { url: this.#host.url!, body: JSON.stringify(changes), idempotencyKey: randomText() + randomText() };
    const adds = addsRows(submission);
    const known = adds ? loadedRows(this.#editing) : [];
    const findTwin = adds ? twinFinder(this.#editing, submission, known) : undefined;
    return this.#attempt({ ...post, submission, changes, mayRepeat, known, findTwin });
  }

  /** Repeats the request whose reply was lost. */
  confirm(): Promise<Outcome> {
    return this.#attempt(this.#unconfirmed!);
  }

  /** Takes the notice away once its rows have nothing left to save. */
  updateNotice(): void {
    if (!this.#noticed.length || this.#unconfirmed || this.#noticed.some((row) => row.change)) return;
    this.#hideNotice();
  }

  /** Forgets the requests so far. */
  reset(): void {
    this.#generation++;
    this.#underWay = undefined;
    this.#unconfirmed = undefined;
    this.#hideNotice();
  }

  async #attempt(attempt: Attempt): Promise<Outcome> {
    const { saving, grid, problems } = this.#editing;
    const generation = this.#generation;
    const isRepeat = attempt === this.#unconfirmed;
    const rows = attempt.submission.rows.map(({ row }) => row);
    const sent = new Set(rows);
    if (this.#noticed.every((row) => sent.has(row) || !row.change)) this.#hideNotice();
    for (const row of rows) saving.add(row);
    grid.invalidate();
    this.#underWay = attempt;
    const detail = await postChanges(this.#host, attempt);
    this.#underWay = undefined;
    this.#isExpired = detail.outcome === 'expired';
    for (const row of rows) saving.delete(row);
    grid.invalidate();
    const isSaved = isAccepted(detail) && detail.outcome !== 'error';
    if (generation !== this.#generation) {
      if (!isSaved) showNotice(this.#host, text(this.#host, 'saving.discarded'), { key: this.#noticeKey });
      return {};
    }
    if (!isSaved && !detail.invalid) return this.#fail(attempt, detail, isRepeat);
    this.#unconfirmed = undefined;
    problems.clearServerErrors(rows);
    if (!isSaved) return detail.status === 409 ? this.#conflict(attempt, detail) : this.#refuse(attempt, detail);
    acceptReply(this.#editing, attempt.submission, detail.result, attempt.known);
    emit(this.#host, 'success', { detail: { ...detail, changes: attempt.changes } });
    return {};
  }

  #fail(attempt: Attempt, detail: RequestDetail, isRepeat: boolean): Outcome {
    const sent = attempt.submission.rows;
    const rows = sent.map(({ row }) => row);
    // A request that breaks the server each time must not stand in the way of the user's correction for ever.
    const isAnswered = detail.reason === 'status' && detail.status! < 502;
    if (isRepeat && isAnswered && sent.some(({ row, data, change }) => row.data !== data || row.change !== change)) {
      this.#unconfirmed = undefined;
      return { again: rows };
    }
    if (mayBeSaved(detail)) this.#unconfirmed = attempt;
    // An expired session has a notice or a dialog of its own.
    this.#tell(attempt, detail, detail.outcome === 'expired' ? '' : (detail.message ?? ''), rows);
    return { failed: rows };
  }

  #refuse(attempt: Attempt, detail: RequestDetail): Outcome {
    const editing = this.#editing;
    const sent = attempt.submission.rows;
    const byKey = new Map(sent.flatMap((each) => [typedKeyOf(editing, each), each.key].map((key) => [key, each])));
    const { errors: given, message, error } = Object(detail.result) as Record<string, unknown>;
    const errors = new RowErrors();
    const refused = new Set<RowEdit>();
    if (!isObject(given) || Array.isArray(given)) errors.add(undefined, given);
    else {
      for (const [key, messages] of Object.entries(given)) {
        const { row, data } = byKey.get(key) ?? {};
        if (row) refused.add(row);
        // A message is out of date if the user has changed its cell since the row was sent.
        const isCurrent = ([field]: [string, unknown]): boolean =>
          !row || sameCellValue(row.valueAt(field), valueIn(data, field));
        const isByField = isObject(messages) && !Array.isArray(messages);
        errors.add(row, isByField ? Object.fromEntries(Object.entries(messages).filter(isCurrent)) : messages);
      }
    }
    const { first } = errors;
    const own = [...errors.byRow.values()].slice(0, 1).flatMap((messages) => Object.values(messages));
    const words = [...errors.general, ...own].join(' ') || messageIn([message ?? error ?? detail.result]);
    const rows = sent.map(({ row }) => row);
    errors.show(editing);
    if (first || !refused.size) {
      const cause = words.slice(0, MAX_MESSAGE) || text(this.#host, 'saving.refused');
      this.#tell(attempt, detail, cause, first ? [...errors.byRow.keys()] : rows, first);
    }
    return refused.size ? { again: rows.filter((row) => !refused.has(row)) } : { failed: rows };
  }

  #conflict(attempt: Attempt, detail: RequestDetail): Outcome {
    const editing = this.#editing;
    const { grid, edits, table } = editing;
    const sent = attempt.submission.rows;
    const present = new Map(rowsIn(editing, detail.result).map(({ key, data }) => [key, data]));
    const remove = goneIn(detail.result);
    const changed = sent.filter(({ row, key }) => present.has(key) && !sameFields(present.get(key), row.base));
    // A row has nothing left to save if a push or a reload has shown that an earlier request has saved it.
    const isNews =
      changed.length > 0 || sent.some(({ row, key }) => !row.change || (!row.isGone && remove.includes(key)));
    writeRows(grid, { update: [...present.values()], remove });
    // Reading the rows lays the edits over the new ones, which shows the conflicts.
    void table.rows;
    for (const { row, cells } of sent) {
      // The server has the user's own earlier value, from a request whose reply was lost.
      for (const [field, { value }] of cells)
        if (row.hasConflict(field) && sameCellValue(value, valueIn(row.base, field))) edits.resolve(row, field, 'mine');
    }
    // A row that someone has changed comes back, so that the user sees the change before removing the row again.
    const errors = new RowErrors();
    for (const { row } of changed) if (row.change === 'remove') errors.add(row, text(this.#host, 'saving.kept'));
    errors.show(editing);

    const rows = sent.map(({ row }) => row);
    const conflicts = rows.flatMap((row) => conflictIn(editing, row) ?? []);
    const first = conflicts[0] ?? errors.first;
    if (!first && !(isNews && attempt.mayRepeat)) return this.#refuse(attempt, detail);
    const noticed = conflicts.map(({ row }) => row);
    if (first) this.#tell(attempt, detail, text(this.#host, 'saving.conflict'), noticed, first);
    return { again: rows };
  }

  /** Fires `error`, and shows a notice that leads to `cell` or, without one, tries again. */
  #tell(
    { changes }: Attempt,
    detail: RequestDetail,
    cause: string,
    rows: readonly RowEdit[],
    cell?: Omit<Obstacle, 'message'>,
  ): void {
    const host = this.#host;
    const message = `${text(host, 'saving.not-saved')} ${cause}`.trim();
    if (!emit(host, 'error', { detail: { ...detail, message, changes }, cancelable: true })) return;
    this.#showNotice(message, rows, cell);
  }

  #showNotice(message: string, rows: readonly RowEdit[], cell?: Omit<Obstacle, 'message'>): void {
    const host = this.#host;
    const action: NoticeOptions['action'] = cell
      ? { label: text(host, 'saving.show'), run: () => void reveal(this.#editing, cell) }
      : { label: text(host, 'saving.retry'), run: this.#retry };
    this.#noticed = rows.filter((row) => row.change);
    showNotice(host, message, { key: this.#noticeKey, action });
  }

  #hideNotice(): void {
    this.#noticed = [];
    hideNotice(this.#noticeKey);
  }
}
