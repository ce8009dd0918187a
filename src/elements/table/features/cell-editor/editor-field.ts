/** What the user has entered in an editor. */
export interface Entered {
  value: unknown;
  /** The reason why the field itself does not accept what was typed. `value` is then that text. */
  fault?: string;
}

/** The field inside an open editor. */
export interface EditorField {
  /** The element that takes the focus. */
  readonly element: HTMLElement;
  /** The field has no use of its own for the arrow keys, other than to move the caret. */
  readonly isPlainText: boolean;
  /** Returns what the user has entered, or nothing if the field is as it was opened. */
  read(): Entered | undefined;
  /** Returns true if the field has a special use for a key. */
  handleKey?(event: KeyboardEvent): boolean;
}
