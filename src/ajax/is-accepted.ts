import type { RequestDetail } from './types.js';

/** Whether the server has taken what was sent, whatever became of its reply. */
export const isAccepted = ({ status = 0 }: RequestDetail): boolean => status >= 200 && status < 300;
