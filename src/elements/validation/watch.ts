// Follows the page for as long as a validation tag is in it, or a message shows.
import type { ReactiveElement } from 'lit';
import { listen, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { isOwnField } from '../../core/element/form-value.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { context, structure } from '../../core/element/watch.js';
import { afterPress } from '../../core/input/after-press.js';
import { fieldsIn, isControl, isGroup, leaderOf, type Control } from './controls.js';
import { checkers, configured, icons, index, outdate, places, supports, type Checker } from './members.js';
import { isAnythingShown, liftMarks } from './presentation.js';
import { watchRequests } from './requests.js';
import { known, standingOf } from './standing.js';
import { watchSubmits } from './submit.js';
import { checkOnEvent, forget, noteEdit, refresh } from './verdicts.js';

type Root = Document | ShadowRoot;

const watched = new Map<Root, () => void>();
let stopRequests: (() => void) | undefined;

/** The rules of each field when it was last checked. */
const checkedBy = new WeakMap<Control, Checker[]>();
let scheduled: 'changed' | 'all' | undefined;

const governed = (): Set<Control> => new Set([...index().checkers.keys(), ...known]);

function catchUp(): void {
  const all = scheduled === 'all';
  scheduled = undefined;
  outdate();
  const hasOtherRules = (field: Control): boolean => {
    const [before = [], now = []] = [checkedBy.get(field), index().checkers.get(field)];
    checkedBy.set(field, now);
    return before.length !== now.length || now.some((each, at) => each !== before[at]);
  };
  refresh([...governed()].filter((field) => hasOtherRules(field) || all));
  const members = [checkers, places, icons, supports, configured].flatMap((each): Element[] => [...each]);
  const needed = new Set<Root>(members.map(rootOf));
  for (const [root, stop] of watched) {
    if (needed.has(root) || isAnythingShown()) continue;
    stop();
    watched.delete(root);
  }
  if (watched.size) return;
  stopRequests?.();
  stopRequests = undefined;
  known.clear();
}

/** Checks fields again soon: all of them, or only those whose rules have come or gone. */
export function schedule(which: 'changed' | 'all' = 'all'): void {
  outdate();
  if (!scheduled) queueMicrotask(catchUp);
  if (scheduled !== 'all') scheduled = which;
}

function fieldOf({ target }: Event): Control | undefined {
  return isControl(target) && !isGroup(target) ? leaderOf(target) : undefined;
}

function onInput(event: Event): void {
  const field = fieldOf(event);
  if (!field) return;
  const related = [...governed()].filter((each) => each.form === field.form);
  noteEdit(field);
  for (const each of related.filter((other) => other === field || (isGroup(other) && other.contains(field)))) {
    Object.assign(standingOf(each), { asked: false, stray: undefined });
    for (const place of index().places.get(each) ?? []) place.dismiss();
  }
  // A rule may compare a field with the others of its form.
  refresh(related);
}

function onChange(event: Event): void {
  const field = fieldOf(event);
  if (!field || !governed().has(field)) return;
  const { tried, asked } = standingOf(field);
  if (tried && !asked) afterPress(field, () => standingOf(field).tried && void checkOnEvent(field));
  else refresh([field]);
}

/** One of ours says at once that it cannot take what was typed. Where it has a message tag, that is the place. */
function onLeave(event: Event): void {
  const field = fieldOf(event);
  if (!field || !isOwnField(field) || !index().places.has(field)) return;
  afterPress(field, () => {
    const { valid, valueMissing, customError } = field.validity;
    if (!valid && !valueMissing && !customError) void checkOnEvent(field);
  });
}

function onReset(event: Event): void {
  // The values are reset after the event.
  setTimeout(() => {
    if (event.defaultPrevented) return;
    forget(fieldsIn(event.target as Element));
    schedule();
  });
}

/** Starts to follow the tree that holds a node, if that is not under way. */
export function watch(node: Node): void {
  const root = rootOf(node);
  stopRequests ??= watchRequests();
  if (watched.has(root)) return;
  const stops = [
    // On the way down, where nothing can stop it. The field's own listeners, which set its value, have run by the way up.
    listen(root, 'input', (event) => afterField(event, onInput), true),
    listen(root, 'change', (event) => afterField(event, onChange), true),
    listen(root, 'focusout', onLeave),
    listen(root, 'reset', onReset, true),
    watchSubmits(root),
    structure.watch(root, () => schedule('changed')),
    context.watch(root, () => schedule()),
    watchRerender(root as Node as Element, { before: liftMarks, after: () => schedule() }),
  ];
  watched.set(root, () => stops.forEach((stop) => stop()));
}

function afterField(event: Event, action: (event: Event) => void): void {
  const target = event.target as Element;
  if (native(target).shadowRoot && event.composedPath()[0] !== target) {
    const stop = listen(target, event.type, (heard) => (stop(), heard === event && action(event)));
  } else action(event);
}

/** Makes a tag one of `members` for whenever it is connected. */
export function enrol<Member extends Node>(members: Set<Member>, member: Member & ReactiveElement): void {
  whileConnected(member, () => {
    members.add(member);
    watch(member);
    schedule('changed');
    return () => (members.delete(member), schedule('changed'));
  });
}

const enrolled = new WeakSet<Element>();

/** Has the `client-validation` of one of our fields count, also in a page with no validation tag. */
export function enrolField(field: ReactiveElement): void {
  if (!enrolled.has(field)) enrol<HTMLElement>(configured, field);
  enrolled.add(field);
}
