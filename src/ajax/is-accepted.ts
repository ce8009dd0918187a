import type { RequestDetail } from './types.js';

/** Whether the server has taken what was sent, whatever became of its reply. */
export const isAccepted = ({ status = 0, outcome, reason }: RequestDetail): boolean =>
  // A login page and the error report of Jakarta Faces come with a good status too.
  status >= 200 && status < 300 && outcome !== 'expired' && reason !== 'server';
