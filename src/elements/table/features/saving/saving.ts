import type { RequestContext } from '../../../../ajax/context.js';
import { interceptors, type RequestInterceptor } from '../../../../ajax/interceptors.js';
import { recordInAddress, recordOfField, recordOfForm } from '../../../../ajax/record.js';
import { listen } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';
import { watchRerender } from '../../../../core/dom/rerender.js';
import { whenParsed } from '../../../../core/element/lifetime.js';
import { report } from '../../../../core/element/report.js';
import { showNotice } from '../../../../core/overlay/notice.js';
import { submissionOf } from '../../../../data/editing/submission.js';
import { inlineJsonOf, jsonScriptOf } from '../../../shared/value.js';
import type { GridFeature } from '../../api/grid-feature.js';
import type { Editing } from '../editing/editing.js';
import { FormGuard } from './form-guard.js';
import { FormSaver } from './form-saver.js';
import type { SavingHost } from './host.js';
import { offerToGuards } from './leave-guard.js';
import { namingOf } from './nested-fields.js';
import { keysOf } from './new-rows.js';
import { checked } from './obstacles.js';
import { RowSaver } from './row-saver.js';
import { restoreEdits, storeEdits, takeEdits } from './stored-edits.js';
import { text } from './text.js';

function navigationType(): NavigationTimingType | undefined {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type;
}

/** Saves the edits in the way that the tag's attributes ask for, and keeps them with the record that they belong to. */
export class Saving implements GridFeature {
  /** This is absent while the rows are saved one by one, and so are no part of a form. */
  guard?: FormGuard;

  readonly #editing: Editing;
  readonly #host: SavingHost;
  readonly #stops: (() => void)[];
  #rowSaver?: RowSaver;
  #formSaver?: FormSaver;
  /** The request whose reply is being applied. */
  #replying?: RequestContext;
  #beforeRerender?: { record: string; rows: string };
  /** A save has given the form another address or id. These are the keys that the table had until then. */
  #formerKeys?: { store: unknown; keys: Set<string> };
  #sentKeys?: readonly string[];
  #isLeft = false;

  constructor(editing: Editing) {
    this.#editing = editing;
    this.#host = editing.host as SavingHost;
    const intercept: RequestInterceptor = () => ({
      observers: [
        {
          onStep: (step, request) => {
            if (step === 'beforedomupdate') this.#replying = request;
            else if (step === 'complete' && request === this.#replying) this.#replying = undefined;
          },
        },
      ],
    });
    interceptors.early.add(intercept);
    this.#stops = [
      () => interceptors.early.delete(intercept),
      offerToGuards(editing),
      watchRerender(editing.grid.table, {
        before: () => this.#noteRecord(),
        after: (target) => this.#afterRerender(target),
      }),
      listen(window, 'pagehide', () => this.#onPageHide()),
      listen(window, 'pageshow', () => (this.#isLeft = false)),
    ];
    this.update();
    whenParsed(() => (this.#rowSaver ? this.#restoreRows(this.#rowSaver) : this.#restore()));
  }

  /** While a check or an earlier save is under way, a request waits for this before it reads the edits. */
  get settled(): Promise<boolean> | undefined {
    const isChecking = this.guard && this.#editing.problems.pending;
    return isChecking ? checked(this.#editing).then(() => true) : this.#formSaver?.settled;
  }

  async save(): Promise<boolean> {
    const saver = this.#rowSaver ?? this.#formSaver;
    if (!saver) throw new Error(`<${this.#host.localName}>: save() needs a url, a name or a field-name.`);
    return saver.save();
  }

  /** Follows a change of the tag's attributes. */
  update(): void {
    const editing = this.#editing;
    const { url, name, fieldName } = this.#host;
    if (url && (name || fieldName))
      report(this.#host, 'it has a url, so name and field-name are ignored. Set only one.');
    namingOf(this.#host);
    if (url) this.#stopForm();
    else this.#stopRows();
    // A request may start even after `pagehide`, and the next page must know of it.
    if (url) this.#rowSaver ??= new RowSaver(editing, () => this.#isLeft && this.#store());
    else this.guard ??= new FormGuard(editing);
    if (url || !(name || fieldName)) return;
    this.#formSaver ??= new FormSaver(editing, ({ keys }) => {
      this.#sentKeys = keys;
      this.#store();
    });
  }

  /** Follows a reset of the form. */
  revert(): void {
    const { edits, problems } = this.#editing;
    if (this.#rowSaver) return;
    this.#editing.finishEditor();
    edits.revert();
    problems.clearServerErrors();
  }

  beforeRead(): void {
    const { store } = this.#editing.grid;
    const former = this.#formerKeys;
    if (former && store && store !== former.store) {
      this.#formerKeys = undefined;
      const keys = keysOf(this.#editing, store.rows);
      if (![...former.keys].some((key) => keys.has(key))) this.#discard(true);
    }
    this.#formSaver?.replies.beforeRead();
  }

  afterDraw(): void {
    this.#formSaver?.replies.afterDraw();
    this.#rowSaver?.lookForTwin();
  }

  cursorMoved(): void {
    this.#rowSaver?.schedule();
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    this.#stopRows();
    this.#stopForm();
  }

  #stopRows(): void {
    this.#rowSaver?.stop();
    this.#rowSaver = undefined;
  }

  #stopForm(): void {
    this.#formSaver?.stop();
    this.guard?.stop();
    this.#formSaver = undefined;
    this.guard = undefined;
  }

  /** Text that changes when the table is rendered for another record. The rules are those for fields. */
  get #record(): string {
    const { table } = this.#editing.grid;
    const { form, url } = this.#host;
    const idsOnly = !!this.#replying?.background;
    // The form around a table that saves by itself may be about something else, such as a search.
    const owner = url ? recordInAddress(url, idsOnly) : recordOfForm(form, idsOnly);
    return JSON.stringify([owner, recordOfField(table, idsOnly), recordInAddress(table.src, true)]);
  }

  #noteRecord(): void {
    this.#beforeRerender = { record: this.#record, rows: inlineJsonOf(this.#editing.grid.table) };
  }

  #afterRerender(target: Element): void {
    const { grid } = this.#editing;
    const host = this.#host;
    const before = this.#beforeRerender;
    const request = this.#replying;
    if (!before || !host.isConnected || !native(target).contains(grid.table)) return;
    const isOtherRecord = before.record !== this.#record;
    if (request && this.#formSaver?.isSaving(request)) {
      this.#formSaver.conclude(request, before.rows !== inlineJsonOf(grid.table));
      // A form that is saved gets its record's id and address. Only its rows tell whether it shows the next record.
      const keys = keysOf(this.#editing, isOtherRecord ? (grid.store?.rows ?? []) : []);
      for (const key of keys) if (this.#editing.edits.isTemporary(key)) keys.delete(key);
      if (keys.size) this.#formerKeys = { store: grid.store, keys };
    } else if (isOtherRecord) this.#discard(!!request?.background || !!this.#rowSaver);
    else if (this.guard && (request?.options.resetValues || request?.plan.abandoned.has(host))) this.#discard(false);
  }

  /** @param isSurprise - The user has not asked for another record, and so is told of the edits that are lost. */
  #discard(isSurprise: boolean): void {
    const { edits, problems, saving, finishEditor } = this.#editing;
    finishEditor();
    const isLoss = edits.unsaved.some((row) => !saving.has(row));
    edits.clear();
    problems.clearServerErrors();
    this.#rowSaver?.reset();
    this.#formSaver?.reset();
    this.#sentKeys = undefined;
    if (isLoss && isSurprise) showNotice(this.#host, text(this.#host, 'saving.discarded'), { key: 'saving discarded' });
  }

  /** Identifies the table and its record, also on the page with which a server refuses the form. */
  get #storedName(): string {
    const { form, name, fieldName, url } = this.#host;
    const page = native(form)?.getAttribute('action') && !url ? '' : location.pathname + location.search;
    return JSON.stringify([url ?? fieldName ?? name, this.#editing.grid.table.id, page, recordOfForm(form)]);
  }

  #store(): void {
    const page = { href: location.href, sentKeys: this.#sentKeys, ...this.#rowSaver?.stored };
    storeEdits(this.#storedName, this.#editing.edits, page);
  }

  #onPageHide(): void {
    this.#isLeft = true;
    if (!this.#formSaver && !this.#rowSaver) return;
    this.#editing.finishEditor();
    this.#store();
  }

  /** Brings back the rows that were not saved to `url`, after a reload, Back or a new login. */
  #restoreRows(saver: RowSaver): void {
    const { edits, grid } = this.#editing;
    const stored = this.#host.isConnected ? takeEdits(this.#storedName) : undefined;
    const hasComeBack = stored?.isExpired || /reload|back_forward/.test(navigationType() ?? '');
    if (!stored || !hasComeBack || edits.rows.size) return;
    restoreEdits(edits, stored);
    grid.invalidate('columns');
    saver.resume(stored.request);
  }

  /** Brings the edits back on the page that refuses them, and when the user comes Back. */
  #restore(): void {
    const { edits, grid } = this.#editing;
    const replies = this.#formSaver?.replies;
    if (!replies || !this.#host.isConnected) return;
    const stored = takeEdits(this.#storedName);
    const errorScript = jsonScriptOf(this.#host);
    const isRefused = !!errorScript && !!stored?.sentKeys;
    if (
      stored &&
      !edits.rows.size &&
      (isRefused || (stored.href === location.href && navigationType() === 'back_forward'))
    ) {
      restoreEdits(edits, stored);
      this.#sentKeys = stored.sentKeys;
      // This has the restored cells checked.
      grid.invalidate('columns');
      if (stored.sentKeys && !isRefused)
        replies.expect({ submission: submissionOf(edits, edits.unsaved), keys: [], known: [] });
    }
    if (errorScript) replies.refuse(stored?.sentKeys ?? [], errorScript);
  }
}
