import { native } from '../dom/native.js';
import { translator } from '../i18n/messages.js';
import { hideNotice, showNotice } from './notice.js';

const KEY = 'missing code';

const text = translator({ 'load.code': 'Part of the page could not be loaded. Wait a moment, or reload it.' });

/** Tells the user that the code of some tags is missing. */
export function showLoadFailure(): void {
  const page = native(document).documentElement;
  showNotice(page, text(page, 'load.code'), { key: KEY });
}

export const hideLoadFailure = (): unknown => hideNotice(KEY);
