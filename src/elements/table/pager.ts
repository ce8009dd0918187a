import { css, html, nothing, type PropertyValues } from 'lit';
import { attr } from '../../core/attributes.js';
import { setState } from '../../core/element.js';
import { translator } from '../../core/messages.js';
import { part } from '../../core/parts.js';
import { button } from '../../core/styles.js';
import { icon, slot } from '../../core/view.js';
import { TableFeature } from './feature.js';

export const text = translator({
  'pager.label': 'Pages',
  'pager.first': 'First page',
  'pager.previous': 'Previous page',
  'pager.next': 'Next page',
  'pager.last': 'Last page',
  'pager.page': 'Page',
  'pager.of': 'of',
  'pager.range': '{0}–{1} of {2}',
});

const ICONS = {
  first: 'M12 4 8 8l4 4M4.5 4v8',
  previous: 'M10 4 6 8l4 4',
  next: 'm6 4 4 4-4 4',
  last: 'm4 4 4 4-4 4M11.5 4v8',
};

export type Step = keyof typeof ICONS;

/** A tag that turns a table's pages. */
export abstract class Pager extends TableFeature {
  static override parts = ['button'];
  static override styles = css`
    :host {
      display: block;
      color: var(--x-muted-text-color);
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
      font-variant-numeric: tabular-nums;
    }
    :host(:state(idle)) {
      display: none;
    }
    nav {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: calc(0.5 * var(--x-spacing)) calc(0.3 * var(--x-spacing));
    }
    button {
      ${button}
      min-width: var(--x-control-height);
      padding: 0 calc(0.45 * var(--x-spacing));
    }
    :dir(rtl) svg {
      scale: -1 1;
    }
  `;

  /** The id of the table, for a tag outside it. */
  @attr.string() for?: string;

  /** @internal */
  readonly pages = true;

  /** @internal */
  beforeDraw(): void {
    this.requestUpdate();
  }

  /** Whether there is nothing for it to do. */
  protected abstract get idle(): boolean;

  /** Turns to a page, counted from 0, as the user does. */
  protected go(index: number): void {
    this.grid?.paging.go(index);
  }

  /** One of the buttons that every pager has. */
  protected stepButton(step: Step, by: number, hides: boolean, label = text(this, `pager.${step}`)): unknown {
    return this.button(step, by, hides, label, ICONS[step]);
  }

  /** A button that goes `by` pages, or nothing where it could not and `hides`. */
  protected button(slotName: string, by: number, hides: boolean, name: string, path: string): unknown {
    const { pageIndex = 0, pageCount = 1 } = this.grid?.table ?? {};
    const disabled = by < 0 ? pageIndex <= 0 : pageIndex >= pageCount - 1;
    const content = slot(slotName, icon(path));
    if (disabled && hides) return nothing;
    // Words in a slot must be the name. The title names the buttons that have none.
    return html`<button
      aria-label=${this.firstElementChild ? nothing : name}
      title=${name}
      aria-disabled=${disabled}
      ${part(this, 'button', { disabled })}
      @click=${() => this.go(pageIndex + by)}
    >
      ${disabled ? slot(`${slotName}-disabled`, content) : content}
    </button>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'idle', this.idle);
  }
}
