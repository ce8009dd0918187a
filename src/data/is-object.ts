/** Whether a value has fields that can be read. An array and a date have. */
export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
