import { css } from 'lit';
import { rootOf } from '../../core/dom/dom.js';
import { adopt } from '../../core/styles/styles.js';

/** The button is not disabled, because that would take the focus from it. */
const styles = css`
  :where([data-ajax-busy]) {
    cursor: progress;
    filter: opacity(0.65);
    /* A quick reply is no flash. */
    transition: filter 0s 0.15s;
  }
`;

/** How many requests each button waits for. */
const counts = new WeakMap<Element, number>();

/** Shows a native button or link as busy until `request` is over. */
export async function showBusy(button: Element, request: Promise<unknown>): Promise<void> {
  const count = (change: number): void => {
    const open = (counts.get(button) ?? 0) + change;
    counts.set(button, open);
    button.toggleAttribute('data-ajax-busy', open > 0);
    button.ariaBusy = open ? 'true' : null;
  };
  adopt(rootOf(button), styles);
  count(1);
  await request.finally(() => count(-1));
}
