// Moves and resizes events with the keyboard.
import { directionOf } from '../../core/dom/direction.js';
import { consume } from '../../core/input/drag.js';
import { announce } from '../../core/overlay/announce.js';
import type { DayTableController } from './controller.js';
import { text } from './text.js';
import type { Draft, Entry } from './types.js';

/** Returns the draft after an arrow key, or undefined for any other key. */
function stepped(
  controller: DayTableController,
  entry: Entry,
  draft: Draft,
  { key, shiftKey }: KeyboardEvent,
): Draft | undefined {
  const { scale, resources, host } = controller;
  const down = ({ ArrowDown: 1, ArrowUp: -1 } as const)[key];
  if (down && shiftKey) return { ...draft, ...scale.resize(draft, 'end', scale.next(draft.end, down)) };
  if (down) return { ...draft, ...scale.move(draft, scale.next(draft.start, down)) };
  const across = { ArrowRight: 1, ArrowLeft: -1 }[key];
  if (!across) return undefined;
  const column = draft.column + across * directionOf(host);
  return resources[column] || column === controller.draftOf(entry).column ? { ...draft, column } : draft;
}

/** Handles a key on an event among the hours. */
export function onEventKey(controller: DayTableController, entry: Entry, event: KeyboardEvent): void {
  const { host, draft } = controller;
  const { key } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !controller.canEdit(entry)) return;
  if (draft?.key !== entry.key) {
    if (key !== ' ' || draft) return;
    consume(event);
    if (event.repeat) return;
    controller.showDraft(controller.draftOf(entry), true);
    return announce(text(host, 'day.picked-up', controller.nameOf(entry.event)));
  }
  if (key === 'Enter' || key === ' ' || key === 'Escape') {
    consume(event);
    if (!event.repeat) controller.drop(key !== 'Escape');
    return;
  }
  const next = stepped(controller, entry, draft, event);
  if (!next) return;
  consume(event);
  controller.showDraft(next);
  void host.updateComplete.then(() =>
    controller
      .find(event.shiftKey ? '.draft .tail' : '.draft')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  );
}
