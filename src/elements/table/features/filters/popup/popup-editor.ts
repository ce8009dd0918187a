import { html, nothing, ReactiveElement, render, type CSSResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { listen, rootOf } from '../../../../../core/dom/dom.js';
import { report } from '../../../../../core/element/report.js';
import { tether } from '../../../../../core/overlay/anchor.js';
import { openLayer } from '../../../../../core/overlay/layers.js';
import { adopt } from '../../../../../core/styles/styles.js';
import type { Criterion } from '../../../../../data/criteria.js';
import type { GridColumn } from '../../../api/columns.js';
import type { FilterEditor, StructuredFilter } from '../../../api/filter.js';
import type { GridApi } from '../../../api/grid-api.js';
import { text } from '../../../api/text.js';
import { choiceText } from '../filter-choices.js';
import { hintView } from '../filter-hint.js';
import { controlParts } from '../filter-parts.js';
import { buttonStyles, popupStyles } from './styles.js';

/** The table that a filter belongs to, and what it filters by. */
export interface Subject {
  grid: GridApi;
  expression: string;
}

/** What a filter's button shows. */
export interface Caption {
  /** The value in a few words. It is empty while the filter is. */
  words: string;
  /** The number of chosen values that `words` leaves out. */
  more?: number;
  /** Says why something that the user typed is not applied. */
  hint?: string;
}

/**
 * Returns an anchor that stands still while the pointer is over the popup. Filtering may move the button, as when a
 * summary appears above the table, and the next click must not land on another choice.
 */
function steadyAnchor(button: HTMLElement, popup: HTMLElement): Parameters<typeof tether>[1] {
  let box = button.getBoundingClientRect();
  return {
    contextElement: button,
    getBoundingClientRect() {
      if (!popup.matches(':hover')) box = button.getBoundingClientRect();
      return box;
    },
  };
}

/** Runs `action` when an element has left its place in the page, until the returned function is called. */
function onDisconnect(element: ReactiveElement, action: () => void): () => void {
  const controller = { hostDisconnected: action };
  element.addController(controller);
  return () => element.removeController(controller);
}

/** The control of a filter that is a button with a popup. A subclass draws what is in the popup. */
export abstract class PopupEditor<Value extends object> implements FilterEditor<Value> {
  protected abstract readonly filter: StructuredFilter<Value>;
  protected abstract readonly styles: CSSResult;

  #open?: { subject: Subject; label: string; root: ShadowRoot; stops: (() => void)[] };

  /** The button goes when its column is hidden or moved, and the popup cannot stay without it. */
  readonly #buttonChanged = (button?: Element): void => {
    if (!button) this.close();
  };

  abstract read(input: unknown): Value;
  abstract criteria(grid: GridApi, expression: string): Criterion[];
  abstract describe(grid: GridApi, expression: string): string;

  protected abstract caption(subject: Subject): Caption;
  /** Returns the content of the popup. */
  protected abstract panel(subject: Subject): unknown;
  protected abstract closed(subject: Subject): void;

  control(grid: GridApi, column?: GridColumn): unknown {
    const { filter } = this;
    const { table } = grid;
    const expression = filter.expression ?? column?.id;
    const tag = filter instanceof Element ? filter : undefined;
    if (!expression) {
      report(tag!, 'it needs an expression, or slot="sub-header" in a column.');
      return nothing;
    }
    adopt(column ? rootOf(table) : tag!.shadowRoot!, buttonStyles);
    const subject = { grid, expression };
    if (this.#open && (this.#open.subject.grid !== grid || this.#open.subject.expression !== expression)) this.close();
    const name = (column ?? grid.column(expression))?.label || expression;
    const label = filter.label ?? text(table, 'table.filter-by', name);
    const { words, more, hint } = this.caption(subject);
    const all = table.allRecordsFilterName ?? choiceText(table, 'filter.all');
    const description = this.describe(grid, expression);
    const others = more ? `+${more.toLocaleString(grid.locale)}` : '';
    this.draw();
    // The empty `form` marks the popup's events as the table's own, and not as edits of a row around the table.
    return keyed(
      this,
      html`<button
          type="button"
          aria-haspopup="dialog"
          aria-expanded=${!!this.#open}
          aria-label=${`${label}: ${words || all} ${others}`.trim()}
          aria-description=${hint ?? (description === words ? nothing : description)}
          aria-invalid=${hint ? 'true' : nothing}
          ${controlParts(filter, column)}
          ${ref(this.#buttonChanged)}
          @click=${(event: Event) => this.#toggle(event.currentTarget as HTMLElement, subject, label)}
        >
          ${column ? nothing : html`<span class="x-filter-name">${filter.label ?? name}</span>`}
          <bdi class="x-filter-caption ${words ? '' : 'x-filter-idle'}" title=${description || nothing}
            >${words || all}</bdi
          >
          ${more ? html`<bdi class="x-filter-more">${others}</bdi>` : nothing}
        </button>
        <div form="" @input=${(event: Event) => event.stopPropagation()} @keydown=${this.#keepArrows}></div>
        ${hintView(this.#open ? undefined : hint)}`,
    );
  }

  close(): void {
    const open = this.#open;
    if (!open) return;
    this.#open = undefined;
    for (const stop of open.stops) stop();
    render(nothing, open.root);
    this.closed(open.subject);
    // The table may be in the middle of an update, which would forget a request for another.
    queueMicrotask(() => open.subject.grid.invalidate());
  }

  /** Draws the popup again, if it is open. */
  protected draw(): void {
    if (!this.#open) return;
    const { subject, label, root } = this.#open;
    render(html`<div class="panel" role="dialog" aria-label=${label} tabindex="-1">${this.panel(subject)}</div>`, root);
  }

  /** Returns the elements in the open popup that match a selector. */
  protected findAll(selector: string): HTMLElement[] {
    return [...(this.#open?.root.querySelectorAll<HTMLElement>(selector) ?? [])];
  }

  /** In a table with a selection, these keys would move the focus from the popup to the header or the rows. */
  #keepArrows(event: KeyboardEvent): void {
    if (/^Arrow(Up|Down)$/.test(event.key) && !event.isComposing) event.preventDefault();
  }

  #toggle(button: HTMLElement, subject: Subject, label: string): void {
    if (this.#open) return this.close();
    const { grid } = subject;
    const popup = button.nextElementSibling as HTMLElement;
    const root = popup.shadowRoot ?? popup.attachShadow({ mode: 'open' });
    for (const styles of [popupStyles, this.styles]) adopt(root, styles);
    const stops: (() => void)[] = [];
    this.#open = { subject, label, root, stops };
    this.draw();

    const hide = openLayer({ element: popup, opener: button, invoker: button, dismiss: () => this.close() });
    const position = tether(popup, steadyAnchor(button, popup), 'bottom-start');
    const focusMoved = (event: Event): void => {
      if (!event.composedPath().some((node) => node === popup || node === button)) this.close();
    };
    const owners = this.filter instanceof ReactiveElement ? [this.filter, grid.table] : [grid.table];
    stops.push(
      position.stop,
      listen(popup, 'mouseleave', position.update),
      listen(popup.ownerDocument, 'focusin', focusMoved),
      ...owners.map((owner) => onDisconnect(owner, () => this.close())),
      hide,
    );
    // On a phone, the focus in a field would bring up a keyboard that covers the choices.
    this.findAll(matchMedia('(pointer: coarse)').matches ? '.panel' : 'input')[0]?.focus({ preventScroll: true });
    grid.invalidate();
  }
}
