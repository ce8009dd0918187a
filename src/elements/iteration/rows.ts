import { place, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { report } from '../../core/element/report.js';
import { FOCUSABLE, focusQuietly, tabbablesIn } from '../../core/input/focus.js';
import { scopeAt, scopeChain, type Scope } from '../../core/template/scope.js';
import { Template } from '../../core/template/template.js';
import { sameList } from '../shared/same-list.js';
import { container, Outlet } from './outlet.js';
import { LoopRow, type Piece, type Round } from './row.js';

/** What to draw. */
export interface Drawing {
  pieces: readonly Piece[];
  rounds: readonly Round[];
  /** Items may have changed, although they are the same objects. */
  force?: boolean;
  /** Whether an edited row that is not drawn stays in the form. */
  keeps?(row: LoopRow): boolean;
  /** Whether what was typed into a row is not meant for the item that has its key now. */
  outdates?(row: LoopRow, round: Round): boolean;
}

/** Rows can be kept while this is the same. One function may take the place of another. */
const shapeOf = (pieces: readonly Piece[]): unknown[] =>
  pieces.flatMap(({ tag, content }) => [tag, content instanceof Template ? content : !content]);

const owners = new WeakMap<Scope, Element>();

/** The elements in whose rows a node is, nearest first. */
export const ownersAround = (node: Node): Element[] =>
  scopeChain(scopeAt(node)).flatMap((scope) => owners.get(scope) ?? []);

/** Draws rounds by key. A row keeps its nodes for as long as it is drawn, and after that if it was edited. */
export class Rows {
  readonly outlet: Outlet;
  /** Those on screen, in their order. */
  drawn: LoopRow[] = [];

  readonly #host: Element;
  readonly #byScope = new WeakMap<Scope, LoopRow>();
  #known = new Map<string, LoopRow>();
  #shape: unknown[] = [];
  /** Holds the edited rows that are off screen, so that their fields keep their values and stay in the form. */
  #parking?: HTMLElement;

  constructor(host: Element) {
    this.#host = host;
    this.outlet = new Outlet(host);
  }

  /** Those on screen and those that are kept for their edits. */
  get all(): LoopRow[] {
    return [...this.#known.values()];
  }

  /** The row that a node is in, however deep. */
  rowAt(node: Node): LoopRow | undefined {
    return scopeChain(scopeAt(node))
      .map((scope) => this.#byScope.get(scope))
      .find(Boolean);
  }

  isParked(node: Node): boolean {
    return !!this.#parking?.contains(node);
  }

  draw({ pieces, rounds, force = false, keeps, outdates }: Drawing): void {
    const focused = native(rootOf(this.#host)).activeElement as HTMLElement | null;
    const focusedRow = focused ? this.rowAt(focused) : undefined;
    const focusedAt = focusedRow ? this.drawn.indexOf(focusedRow) : -1;
    const shape = shapeOf(pieces);
    const fits = sameList(shape, this.#shape);
    this.#shape = shape;

    const rows = new Map<string, LoopRow>();
    for (const round of rounds) {
      let row = fits ? this.#known.get(round.key) : undefined;
      if (!row || (row.edited && row !== focusedRow && outdates?.(row, round))) {
        row = new LoopRow(pieces);
        this.#byScope.set(row.scope, row);
        owners.set(row.scope, this.#host);
      }
      row.fill(this.#host, pieces, round, force);
      rows.set(round.key, row);
    }
    this.drawn = [...rows.values()];
    for (const [key, row] of this.#known) {
      if (rows.get(key) === row) continue;
      if (fits && row.edited && !rows.has(key) && keeps?.(row)) rows.set(key, this.#park(row));
      else row.remove();
    }
    this.#known = rows;
    this.outlet.arrange(this.drawn.flatMap((row) => row.nodes));
    if (focusedAt >= 0) this.#refocus(focused!, focusedAt);
  }

  #park(row: LoopRow): LoopRow {
    const parking = (this.#parking ??= container());
    parking.hidden = true;
    parking.style.display = 'none';
    if (parking.parentNode !== this.#host) this.#host.append(parking);
    for (const node of row.nodes) if (native(node).parentNode !== parking) place(parking, node, null);
    return row;
  }

  /** If the row with the focus went, the focus goes to the row that is in its place. */
  #refocus(focused: HTMLElement, at: number): void {
    if (native(focused).isConnected && !this.isParked(focused)) {
      if (!native(focused).matches(':focus-within')) native(focused).focus({ preventScroll: true });
      return;
    }
    const elements = this.drawn[Math.min(at, this.drawn.length - 1)]?.elements ?? [];
    // A field of another row is no place for what the user types next.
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

/** Gives each round a key of its own. The first of two that share one keeps it. */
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
