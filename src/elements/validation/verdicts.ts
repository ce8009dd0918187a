// Checks fields, and decides when the user is told.
import { native } from '../../core/dom/native.js';
import { isOwnField } from '../../core/element/form-value.js';
import { announce } from '../../core/overlay/announce.js';
import { showNotice } from '../../core/overlay/notice.js';
import { nextAttempt } from './answers.js';
import { labelOf, type Control } from './controls.js';
import { fireInvalid, focusFirst } from './focus.js';
import { checkers, index, modeOf, outdate } from './members.js';
import { draw, isPresented } from './presentation.js';
import { blocks, broken, sentenceOf } from './problem.js';
import { Round } from './round.js';
import { known, standingOf } from './standing.js';
import { text } from './text.js';

const isInvalid = (field: Control): boolean => standingOf(field).problems.some(blocks);

/** Checks fields again. A message that shows follows its field, and goes once that is mended; no new one comes unasked. */
export function refresh(fields: Iterable<Control>): void {
  const round = new Round();
  const waiting: Control[] = [];
  for (const field of fields) {
    // Script, or a list that has arrived, changes one of ours with no event.
    if (isOwnField(field)) field.whenChanged ??= () => known.has(field) && refresh([field]);
    const standing = round.evaluate(field);
    if (standing.pending) waiting.push(field);
    if (standing.asked) standing.shown = true;
    if (standing.pending) continue;
    standing.shown &&= standing.problems.length > 0;
    standing.asked &&= standing.shown;
  }
  draw();
  if (!waiting.length) return;
  const again = (): void => refresh(waiting.filter((field) => field.isConnected));
  void Promise.race(waiting.map((field) => standingOf(field).pending)).then(again);
}

/** Counts the user's edits of each field. */
const edits = new WeakMap<Control, number>();

export function noteEdit(field: Control): void {
  edits.set(field, (edits.get(field) ?? 0) + 1);
}

/** Gives a function that tells whether the user has edited any of some fields since now. */
function watchEdits(fields: readonly Control[]): () => boolean {
  const before = fields.map((field) => edits.get(field));
  return () => fields.some((field, at) => edits.get(field) !== before[at]);
}

/** Checks fields and shows the outcome. Tells whether all are valid: at once, or when the last answer is in. */
export function verdictOn(fields: readonly Control[]): boolean | Promise<boolean> {
  outdate();
  nextAttempt();
  for (const field of fields) Object.assign(standingOf(field), { asked: true, tried: true });
  refresh(fields);
  const isEdited = watchEdits(fields);
  const settle = (): boolean | Promise<boolean> => {
    // The values that it was asked about are gone.
    if (isEdited() || fields.some(isInvalid)) return false;
    const pending = fields.flatMap((field) => standingOf(field).pending ?? []);
    return !pending.length || Promise.race(pending).then(() => (refresh(fields), settle()));
  };
  return settle();
}

/** Checks a field because of an event, and has a screen reader say the outcome, since the user has moved on. */
export async function checkOnEvent(field: Control): Promise<boolean | undefined> {
  const isEdited = watchEdits([field]);
  const valid = await verdictOn([field]);
  if (isEdited()) return undefined;
  const [problem] = standingOf(field).problems;
  if (problem) announce(text(field, 'validation.labelled', labelOf(field), sentenceOf(problem)));
  return valid;
}

function refuse(fields: readonly Control[]): false {
  const unhandled = fields.filter(isInvalid).filter(fireInvalid);
  focusFirst(unhandled);
  // With no presentation of ours, the browser's own keeps the failure from going unseen.
  if (unhandled[0] && !isPresented(unhandled[0])) unhandled[0].reportValidity();
  return false;
}

/**
 * Whether fields may be sent. If not, the user is taken to the first that is invalid.
 *
 * @param scope - What is sent. A rule in there that has lost its field lets nothing through.
 */
export function maySend(all: readonly Control[], scope: readonly Element[]): boolean | Promise<boolean> {
  const fields = all.filter((field) => modeOf(field) === 'on-submit');
  const verdict = verdictOn(fields);
  const lost = [...checkers].find(
    (rule) => fields.length && scope.some((each) => native(each).contains(rule)) && rule.lack?.(),
  );
  if (lost) showNotice(lost, sentenceOf(broken(lost, lost.lack!())));
  const conclude = (valid: boolean): boolean => (valid ? !lost : refuse(fields));
  if (!(verdict instanceof Promise)) return conclude(verdict);
  const isEdited = watchEdits(fields);
  // A user who has gone back to typing is left to it.
  return verdict.then((valid) => !isEdited() && conclude(valid));
}

/** Takes away all messages of some fields, the server's too. */
export function forget(fields: readonly Control[]): void {
  for (const field of fields) {
    Object.assign(standingOf(field), { asked: false, tried: false, shown: false, stray: undefined });
    noteEdit(field);
    for (const place of index().places.get(field) ?? []) place.dismiss();
  }
  draw();
}
