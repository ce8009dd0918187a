/** Whether a response says that the session is over. */
export const isExpired = ({ status, headers }: Response): boolean =>
  [401, 419, 440].includes(status) || headers.has('X-Ajax-Expired');
