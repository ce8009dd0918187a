/**
 * The keys of the rows that the user has edited or added. Such a row keeps its key whatever its fields hold, because a
 * new row has no id yet, and the field of the key may itself be editable.
 */
export const assignedKeys = new WeakMap<object, string>();
