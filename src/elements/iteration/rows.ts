import { place, rootOf } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { native } from '../../core/dom/native.js';
import { unmarkGenerated } from '../../core/dom/rerender.js';
import { report } from '../../core/element/report.js';
import { FOCUSABLE, focusQuietly, tabbablesIn } from '../../core/input/focus.js';
import { bindScope, scopeAt, scopeChain, type Scope } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';
import { sameList } from '../shared/same-list.js';
import { container, Outlet } from './outlet.js';
import { LoopRow, type Piece, type Iteration } from './row.js';

/** Describes the rows to draw. */
export interface Drawing {
  pieces: readonly Piece[];
  iterations: readonly Iteration[];
  /** True if items may have changed, although they are the same objects. */
  force?: boolean;
  /** Returns true if an edited row that is no longer drawn should stay in the form. */
  keeps?(row: LoopRow): boolean;
  /** Returns true if a row's key now belongs to another item, so that what was typed into the row must be discarded. */
  outdates?(row: LoopRow, iteration: Iteration): boolean;
}

/** Summarises the pieces. Rows are reused while the summary stays the same, even if one renderer replaces another. */
const shapeOf = (pieces: readonly Piece[]): unknown[] =>
  pieces.flatMap(({ tag, content }) => [tag, content instanceof Template ? content : !content]);

const owners = new WeakMap<Scope, Element>();

/** Returns the elements whose rows contain a node, nearest first. */
export const ownersAround = (node: Node): Element[] =>
  scopeChain(scopeAt(node)).flatMap((scope) => owners.get(scope) ?? []);

/** Draws iterations by key. A row keeps its nodes for as long as it is drawn, and also afterwards if it was edited. */
export class Rows {
  readonly outlet: Outlet;
  /** The rows on screen, in order. */
  drawn: LoopRow[] = [];

  readonly #host: Element;
  readonly #byScope = new WeakMap<Scope, LoopRow>();
  #known = new Map<string, LoopRow>();
  #shape: unknown[] = [];
  /** Holds the edited rows that are off screen, so that their fields keep their values and stay in the form. */
  #offscreenRows?: HTMLElement;

  constructor(host: Element) {
    this.#host = host;
    this.outlet = new Outlet(host);
  }

  /** The rows on screen, and those that are kept because they were edited. */
  get all(): LoopRow[] {
    return [...this.#known.values()];
  }

  /** Returns the row that contains a node, at any depth. */
  rowAt(node: Node): LoopRow | undefined {
    return scopeChain(scopeAt(node))
      .map((scope) => this.#byScope.get(scope))
      .find(Boolean);
  }

  isOffscreen(node: Node): boolean {
    return !!this.#offscreenRows?.contains(node);
  }

  /** After another library's morph, gives up the rows. It has removed their nodes, or made them the author's. */
  forgetIfMorphed(): void {
    if (!this.outlet.isBroken) return;
    for (const node of native(this.#host.parentNode)?.childNodes ?? []) {
      if (!this.#byScope.has(scopeAt(node))) continue;
      unmarkGenerated(node);
      bindScope(node, scopeAt(this.#host));
    }
    this.#offscreenRows?.replaceChildren();
    this.#known.clear();
    this.drawn = [];
    this.outlet.reset();
  }

  draw({ pieces, iterations, force = false, keeps, outdates }: Drawing): void {
    const focused = native(rootOf(this.#host)).activeElement as HTMLElement | null;
    const focusedRow = focused ? this.rowAt(focused) : undefined;
    const focusedAt = focusedRow ? this.drawn.indexOf(focusedRow) : -1;
    const shape = shapeOf(pieces);
    const fits = sameList(shape, this.#shape);
    this.#shape = shape;

    const rows = new Map<string, LoopRow>();
    for (const iteration of iterations) {
      let row = fits ? this.#known.get(iteration.key) : undefined;
      if (!row || (row.edited && row !== focusedRow && outdates?.(row, iteration))) {
        row = new LoopRow(pieces);
        this.#byScope.set(row.scope, row);
        owners.set(row.scope, this.#host);
      }
      row.fill(this.#host, pieces, iteration, force);
      rows.set(iteration.key, row);
    }
    this.drawn = [...rows.values()];
    for (const [key, row] of this.#known) {
      if (rows.get(key) === row) continue;
      if (fits && row.edited && !rows.has(key) && keeps?.(row)) rows.set(key, this.#moveOffscreen(row));
      else row.remove();
    }
    this.#known = rows;
    this.outlet.arrange(this.drawn.flatMap((row) => row.nodes));
    if (focusedAt >= 0) this.#refocus(focused!, focusedAt);
  }

  #moveOffscreen(row: LoopRow): LoopRow {
    this.#offscreenRows ??= container();
    const offscreenRows = this.#offscreenRows;
    offscreenRows.hidden = true;
    offscreenRows.style.display = 'none';
    if (offscreenRows.parentNode !== this.#host) this.#host.append(offscreenRows);
    for (const node of row.nodes) if (native(node).parentNode !== offscreenRows) place(offscreenRows, node, null);
    return row;
  }

  /** Restores the focus. If the focused row is gone, the focus moves to the row that has taken its place. */
  #refocus(focused: HTMLElement, at: number): void {
    if (native(focused).isConnected && !this.isOffscreen(focused)) {
      if (!hasFocusWithin(focused)) native(focused).focus({ preventScroll: true });
      return;
    }
    const elements = this.drawn[Math.min(at, this.drawn.length - 1)]?.elements ?? [];
    // Fields are skipped, so that what the user types next does not end up in another row.
    const target =
      elements
        .flatMap((element) => (native(element).matches(FOCUSABLE) ? element : tabbablesIn(element)))
        .find((each) => native(each).matches('a,button')) ??
      elements.find(
        (each) => !native(each).matches('input,select,textarea,:state(field)') && native(each).checkVisibility(),
      );
    if (target) focusQuietly(target);
  }
}

/** Makes the keys unique, and reports the first duplicate. The first row with a given key keeps it. */
export function distinctKeys(host: Element, keys: readonly string[]): string[] {
  const seen = new Map<string, number>();
  let told = false;
  return keys.map((key) => {
    const copies = seen.get(key) ?? 0;
    seen.set(key, copies + 1);
    if (!copies) return key;
    if (!told) report(host, `two rows have the key "${key}". row-key must give each row its own.`);
    told = true;
    return `${key}\u00a0${copies}`;
  });
}
