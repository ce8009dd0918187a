// Tells the user what has come of a command.
import { announce } from '../../../../core/overlay/announce.js';
import { hideNotice, showNotice, type NoticeOptions } from '../../../../core/overlay/notice.js';
import type { GridApi } from '../../api/grid-api.js';

const key = 'cells';

export const sayNothing = (): void => void hideNotice(key);

/** Says that all went as asked. Only a screen reader says it, because others see the result. */
export function sayDone(words: string): void {
  sayNothing();
  announce(words);
}

/** Shows that a command is waiting, or that it has left something out. */
export const sayNote = ({ table }: GridApi, words: string, action?: NoticeOptions['action']): void =>
  showNotice(table, words, { key, info: true, action });

export const sayRefused = ({ table }: GridApi, words: string): void => showNotice(table, words, { key });
