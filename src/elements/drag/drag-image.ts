import { html, nothing, render } from 'lit';
import { directionOf } from '../../core/dom/direction.js';
import { rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { styleParts } from '../../core/styles/parts.js';
import { takeSkin } from '../../core/styles/skin-of.js';
import { adopt } from '../../core/styles/styles.js';
import type { DragIndicator } from './drag-indicator.js';
import { dragStyles } from './styles.js';

/** What a drop at the current position would do. */
export type DropEffect = 'none' | 'accept' | 'reject';

const RING = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13';
const SIGNS: Record<DropEffect, string> = {
  none: 'M8 1.5v13M1.5 8h13M6 3.5l2-2 2 2M6 12.5l2 2 2-2M3.5 6l-2 2 2 2M12.5 6l2 2-2 2',
  accept: `${RING}M5.2 8.2l2 2 3.6-4.2`,
  reject: `${RING}M3.5 3.5l9 9`,
};

/** The indicator of one drag. It takes no input, so it can lie over a modal dialog without being inside that dialog. */
export class DragImage {
  readonly #element = markGenerated(Object.assign(document.createElement('div'), { popover: 'manual', inert: true }));
  readonly #custom?: DragIndicator;
  readonly #content: unknown;
  readonly #picture?: string;
  readonly #direction: number;

  /** The template of a custom indicator gets the variables of the row that `source` is in. */
  constructor(holder: HTMLElement, source: Element, label: string, custom?: DragIndicator) {
    const element = this.#element;
    const root = rootOf(custom ?? holder);
    const { fontFamily } = getComputedStyle(holder);
    const own = custom?.contentFor(source);
    const image = holder instanceof HTMLImageElement ? holder : native(holder).querySelector('img');
    this.#custom = custom;
    this.#content = own ?? html`<div class="x-drag-label">${label}</div>`;
    this.#picture = own ? undefined : image?.currentSrc;
    this.#direction = directionOf(holder);
    element.dir = this.#direction > 0 ? 'ltr' : 'rtl';
    takeSkin(element, holder, dragStyles);
    element.style.fontFamily = fontFamily;
    adopt(root, dragStyles);
    (root instanceof Document ? native(root).body : root).append(element);
    element.showPopover();
  }

  show(effect: DropEffect, prompt?: string): void {
    const custom = this.#custom;
    const classes = [custom?.draggingClass, effect !== 'none' && custom?.[`${effect}Class`]];
    styleParts(this.#element, [
      { class: `x-drag-indicator ${effect === 'none' ? '' : `x-drag-${effect}`}` },
      ...(custom ? [[custom, ''] as const] : []),
      { class: classes.filter(Boolean).join(' ') },
    ]);
    render(
      html`<svg class="x-drag-sign" viewBox="0 0 16 16"><path d=${SIGNS[effect]}></path></svg>
        ${this.#picture ? html`<img class="x-drag-picture" src=${this.#picture} alt="" />` : nothing}
        <div class="x-drag-content">
          ${this.#content}${prompt ? html`<div class="x-drag-prompt">${prompt}</div>` : nothing}
        </div>`,
      this.#element,
    );
  }

  /**
   * Moves the indicator next to a point, within the window. Pass `above` for a finger, which would otherwise hide it.
   */
  moveTo(x: number, y: number, above = false): void {
    const { offsetWidth: width, offsetHeight: height, style } = this.#element;
    const left = above ? x - width / 2 : this.#direction > 0 ? x + 12 : x - 12 - width;
    const top = above ? y - height - 28 : y + 12;
    const within = (at: number, room: number): number => Math.round(Math.max(Math.min(at, room - 4), 4));
    style.translate = `${within(left, document.documentElement.clientWidth - width)}px ${within(top, innerHeight - height)}px`;
  }

  remove(): void {
    this.#element.remove();
  }
}
