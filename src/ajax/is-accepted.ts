import type { RequestDetail } from './types.js';

/** Returns true if the server accepted what was sent, even if its reply could not be applied. */
export const isAccepted = ({ status = 0, outcome, reason }: RequestDetail): boolean =>
  // A login page and the error report of Jakarta Faces come with a good status too.
  status >= 200 && status < 300 && outcome !== 'expired' && reason !== 'server';
