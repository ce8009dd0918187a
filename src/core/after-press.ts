/**
 * Runs `action` now or, while a pointer is down, once it is up. A field loses the focus as a press begins, and a message
 * that came then would move the button from under the pointer, so that no click followed.
 */
export function afterPress(action: () => void): void {
  if (document.documentElement.matches(':active')) requestAnimationFrame(() => afterPress(action));
  else action();
}
