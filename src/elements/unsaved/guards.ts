// Joins the guards of a page, so that one attempt to leave gives one question, however many guards it concerns.
import { hideFieldError } from '../../ajax/field-errors.js';
import { lastEditOf } from '../../ajax/user-input.js';
import { listen, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { FIELDS_RESTORED } from '../shared/fields-restored.js';
import { checkBeforeUnload, holderListeners } from '../shared/unsaved-edits.js';
import { watchPage, watchPopups, type Exit } from './exits.js';
import { GuardedEdits, isWithin, type Source } from './guarded-edits.js';
import { watchResets } from './resets.js';

/** A question that is on screen. */
export interface Question {
  /** Resolves to true if the user agrees to discard the edits. */
  answer: Promise<boolean>;
  withdraw(): void;
}

/** One `x-unsaved-guard`. */
export interface Guard {
  readonly element: Element;
  /** Returns the elements that it covers. */
  covered(): Element[];
  showState(isUnsaved: boolean): void;
  ask(): Question;
  discarded(): void;
}

interface Asking {
  question: Question;
  /** Returns the edits that the question is about. */
  pending(): Source[];
  /** The edits were saved while the question was open. */
  isSettled?: boolean;
}

/** After these events, other edits may count, because a popup has opened or closed. */
const POPUP_EVENTS = ['show', 'hide', 'toggle', 'close'];

const guards = new Set<Guard>();
/** For each document or shadow root that has a guard, the function that stops watching it. */
const roots = new Map<Node, () => void>();
let stopWatchingPage: (() => void) | undefined;
let asking: Asking | undefined;
let isUpdatePending = false;

export const edits = new GuardedEdits(() => [...guards].flatMap((guard) => guard.covered()), requestUpdate);

const guardsOf = (sources: readonly Source[]): Guard[] =>
  [...guards].filter((guard) => sources.some((source) => isWithin(source, guard.covered())));

export function requestUpdate(): void {
  if (isUpdatePending) return;
  isUpdatePending = true;
  queueMicrotask(update);
}

function update(): void {
  isUpdatePending = false;
  edits.fields.prune();
  // A save that was under way has ended, so there is nothing left to ask about.
  if (asking && !asking.pending().length) {
    asking.isSettled = true;
    asking.question.withdraw();
  }
  const suspected = edits.suspected();
  const unsaved = guardsOf(suspected);
  for (const guard of guards) guard.showState(unsaved.includes(guard));
  checkBeforeUnload(mustAskBeforeUnload, suspected.length > 0);
}

function mustAskBeforeUnload(): boolean {
  const mustAsk = edits.unsaved().length > 0;
  edits.saves.endSubmit(mustAsk);
  return mustAsk;
}

/** Removes the messages of the guarded fields inside some elements, since they are about values that are gone. */
function clearMessages(within: readonly Element[]): void {
  const covered = [...guards].flatMap((guard) => guard.covered());
  const containers = [...covered, ...within].filter((each) => isWithin(each, covered) && isWithin(each, within));
  for (const container of new Set(containers)) {
    const fields = container instanceof HTMLFormElement ? native(container).elements : [];
    for (const field of [...fields, ...native(container).querySelectorAll('*')]) hideFieldError(field);
    native(container).dispatchEvent(new Event(FIELDS_RESTORED));
  }
}

/** @param within - The elements that the user gives up. Without any, that is all that the guards concerned cover. */
export function discard(sources: readonly Source[], within?: readonly Element[]): void {
  const concerned = guardsOf(sources);
  edits.discard(sources);
  if (sources.length) clearMessages(within ?? concerned.flatMap((guard) => guard.covered()));
  for (const guard of concerned) guard.discarded();
}

function afterReset(form: Element, touched: readonly Element[]): void {
  clearMessages([form]);
  for (const guard of guardsOf(touched)) guard.discarded();
}

function ask({ within, leave, kept }: Exit): Promise<boolean> | undefined {
  const keptForms = [...(kept ?? [])].flatMap((field) => Reflect.get(field, 'form') ?? []);
  const isKept = (source: Source): boolean =>
    source instanceof Element ? !!kept?.has(source) : keptForms.includes(source.form());
  const pending = (): Source[] => edits.unsaved(within).filter((source) => !isKept(source));
  const [guard] = guardsOf(pending());
  if (!guard) return undefined;
  if (asking) return Promise.resolve(false);
  const current: Asking = { question: guard.ask(), pending };
  asking = current;
  return current.question.answer.then((agreed) => {
    asking = undefined;
    if (!agreed && !current.isSettled) return false;
    const sources = pending();
    if (leave?.() === false) return false;
    discard(sources, within);
    return true;
  });
}

function watchWholePage(): () => void {
  const stops = [watchPage(ask), edits.saves.watchRequests()];
  holderListeners.add(requestUpdate);
  return () => {
    for (const stop of stops) stop();
    holderListeners.delete(requestUpdate);
  };
}

function watchRoot(root: Node): () => void {
  const stops = [
    edits.fields.watch(root),
    edits.saves.watchForms(root),
    watchResets(root, edits.fields, afterReset),
    watchPopups(root, ask),
    ...POPUP_EVENTS.map((type) => listen(root, type, requestUpdate, true)),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Takes up what the user typed while the guard's file was still loading. */
function adoptEarlyEdits(root: ParentNode): void {
  for (const field of native(root).querySelectorAll('input:not([type=radio i]),select,textarea'))
    if (lastEditOf([field]) && guardsOf([field]).length) edits.fields.touch(field);
}

let hasStarted = false;

/** Puts a guard to work, until the returned function is called. */
export function addGuard(guard: Guard): () => void {
  const root = rootOf(guard.element);
  guards.add(guard);
  stopWatchingPage ??= watchWholePage();
  if (!roots.has(root)) roots.set(root, watchRoot(root));
  if (!hasStarted) adoptEarlyEdits(root);
  hasStarted = true;
  requestUpdate();
  return () => {
    guards.delete(guard);
    requestUpdate();
    // A guard that is only being moved is back by then.
    queueMicrotask(stopUnused);
  };
}

function stopUnused(): void {
  for (const [root, stop] of roots) {
    if ([...guards].some(({ element }) => rootOf(element) === root)) continue;
    stop();
    roots.delete(root);
  }
  if (guards.size) return;
  stopWatchingPage?.();
  stopWatchingPage = undefined;
  for (const field of edits.fields.resettable) edits.fields.forget(field);
}
