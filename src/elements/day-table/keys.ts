// Moving and resizing by keyboard.
import { directionOf } from '../../core/dom/dom.js';
import { consume } from '../../core/input/drag.js';
import { announce } from '../../core/overlay/announce.js';
import type { Board } from './board.js';
import { text } from './text.js';
import type { Draft, Entry } from './types.js';

/** Where an arrow key takes an event. Nothing, for any other key. */
function stepped(board: Board, entry: Entry, draft: Draft, { key, shiftKey }: KeyboardEvent): Draft | undefined {
  const { scale, resources, host } = board;
  const down = ({ ArrowDown: 1, ArrowUp: -1 } as const)[key];
  if (down && shiftKey) return { ...draft, ...scale.resize(draft, 'end', scale.next(draft.end, down)) };
  if (down) return { ...draft, ...scale.move(draft, scale.next(draft.start, down)) };
  const across = { ArrowRight: 1, ArrowLeft: -1 }[key];
  if (!across) return undefined;
  const column = draft.column + across * directionOf(host);
  return resources[column] || column === board.draftOf(entry).column ? { ...draft, column } : draft;
}

/** Handles a key on an event among the hours. */
export function onEventKey(board: Board, entry: Entry, event: KeyboardEvent): void {
  const { host, draft } = board;
  const { key } = event;
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || !board.canEdit(entry)) return;
  if (draft?.key !== entry.key) {
    if (key !== ' ' || draft) return;
    consume(event);
    if (event.repeat) return;
    board.sketch(board.draftOf(entry), true);
    return announce(text(host, 'day.picked-up', board.nameOf(entry.event)));
  }
  if (key === 'Enter' || key === ' ' || key === 'Escape') {
    consume(event);
    if (!event.repeat) board.drop(key !== 'Escape');
    return;
  }
  const next = stepped(board, entry, draft, event);
  if (!next) return;
  consume(event);
  board.sketch(next);
  void host.updateComplete.then(() =>
    board.find(event.shiftKey ? '.draft .tail' : '.draft')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
  );
}
