// Tells the user what has come of a command.
import { announce } from '../../../../core/overlay/announce.js';
import { hideNotice, showNotice } from '../../../../core/overlay/notice.js';
import type { GridApi } from '../../api/grid-api.js';

const key = 'cells';

/** Says that all went as asked. Only a screen reader says it, because others see the result. */
export function sayDone(words: string): void {
  hideNotice(key);
  announce(words);
}

/** Shows that a command is waiting, or that it has left something out. */
export const sayNote = ({ table }: GridApi, words: string): void => showNotice(table, words, { key, info: true });

export const sayRefused = ({ table }: GridApi, words: string): void => showNotice(table, words, { key });
