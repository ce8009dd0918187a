import { focusedElement } from '../../../../core/dom/dom.js';
import { native } from '../../../../core/dom/native.js';

const TEXT_FIELD = 'input:not([type=checkbox],[type=radio],[type=button])';

/** Returns the text field that has the focus, in whichever shadow root it is. */
function focusedField(): Element | undefined {
  const element = focusedElement();
  return element && native(element).matches(TEXT_FIELD) ? element : undefined;
}

/** Writes addresses into the browser's history. All that the user types into one field makes one entry. */
export class HistoryEntries {
  /** The field in which the user is typing, and the address that this typing last wrote. */
  #typing?: { field: Element; address: string };

  /**
   * Adds an entry for a change of the list. A change that script makes before the user has touched the page replaces
   * the present entry, so that Back still leaves the page.
   *
   * @param mayBeTyped - Whether a filter has changed.
   */
  add(address: string, mayBeTyped: boolean): void {
    const field = mayBeTyped ? focusedField() : undefined;
    const continues = !!field && field === this.#typing?.field && location.href === this.#typing.address;
    const isUntouched = navigator.userActivation?.hasBeenActive === false;
    this.#write(continues || isUntouched ? 'replaceState' : 'pushState', address);
    this.#typing = field && { field, address };
  }

  replace(address: string): void {
    this.#write('replaceState', address);
  }

  /** Makes the next change start a new entry, also in the same field. */
  endTyping(): void {
    this.#typing = undefined;
  }

  #write(method: 'pushState' | 'replaceState', address: string): void {
    if (address === location.href) return;
    try {
      // Turbo, htmx and routers recognise their own entries by this state, and restore only those.
      history[method](history.state, '', address);
    } catch {
      // Browsers refuse too many changes in a row, and any in some frames. The next change writes all settings again.
    }
  }
}
