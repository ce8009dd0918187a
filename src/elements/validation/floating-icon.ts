import { computePosition, hide, offset } from '@floating-ui/dom';
import { css, html, nothing, render } from 'lit';
import { directionOf } from '../../core/dom/direction.js';
import { flatAncestry, listen } from '../../core/dom/dom.js';
import { hasFocusWithin } from '../../core/dom/focus-within.js';
import { native } from '../../core/dom/native.js';
import { markGenerated } from '../../core/dom/rerender.js';
import { followAnchor, isWalkable } from '../../core/overlay/follow-anchor.js';
import { takeSkin } from '../../core/styles/skin-of.js';
import { adopt, baseStyles, floating } from '../../core/styles/styles.js';
import { runsScript } from '../../core/template/bindings.js';
import { levelIcon, levelStyles } from './levels.js';
import { watchOnScreen } from './on-screen.js';
import { sentenceOf, type Problem, type TextVisibility } from './problem.js';

export interface IconSettings extends TextVisibility {
  imageUrl?: string;
  noImage: boolean;
  noStyle: boolean;
  horizontalOffset: number;
  verticalOffset: number;
}

const styles = css`
  :host {
    inset: 0 auto auto 0;
    width: 1.25em !important;
    height: 1.25em !important;
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
    overflow: visible !important;
    background: none !important;
    font-family: var(--x-general-family-font);
    font-size: var(--x-general-size-font);
  }
  .icon {
    display: grid;
    place-items: center;
    width: 1.25em;
    height: 1.25em;
    border-radius: 50%;
    background: var(--x-general-background-color);
    color: var(--level);
    cursor: default;
  }
  img {
    max-width: 100%;
  }
  .words {
    ${floating}
    position: absolute;
    inset: auto auto calc(100% + 2px);
    display: none;
    width: max-content;
    max-width: min(24em, 100vw - 16px);
    padding: calc(0.3 * var(--x-spacing)) calc(0.65 * var(--x-spacing));
    border-color: color-mix(in srgb, var(--level) 45%, var(--x-general-background-color));
    border-radius: var(--x-control-border-radius);
    color: var(--level);
    font-size: 0.9em;
    line-height: 1.4;
    white-space: pre-line;
    pointer-events: none;
    &.below {
      inset-block: calc(100% + 2px) auto;
    }
  }
  .focused .words:not(:empty),
  :host(:hover) .words:not(:empty) {
    display: block;
  }
`;

/**
 * An icon on the corner of a field. The message appears above it while the field has the focus or the pointer. The icon
 * takes no room in the layout, and is in the page only while its field is on screen.
 */
export class FloatingIcon {
  readonly #field: HTMLElement;
  readonly #element = markGenerated(document.createElement('div'));
  readonly #root = this.#element.attachShadow({ mode: 'open' });
  readonly #stops: (() => void)[];
  #problems: readonly Problem[] = [];
  #settings?: IconSettings;
  #hovered = false;
  /** Is set while the icon follows its field. */
  #stopFollowing?: () => void;

  constructor(field: HTMLElement) {
    this.#field = field;
    // The icon is hidden from screen readers, which get the message from the field's description.
    Object.assign(this.#element, { className: 'x-floating-icon', popover: 'manual', ariaHidden: 'true' });
    for (const sheet of [baseStyles, levelStyles, styles]) adopt(this.#root, sheet);
    const hover = ({ type }: Event): void => {
      this.#hovered = type === 'pointerenter';
      this.#draw();
    };
    this.#stops = [
      ...['focusin', 'focusout'].map((type) => listen(field, type, () => queueMicrotask(() => this.#draw()))),
      ...['pointerenter', 'pointerleave'].map((type) => listen(field, type, hover)),
      listen(this.#element, 'click', () => field.focus()),
      // The message has no size until it is shown, so it must be positioned again then.
      listen(this.#element, 'pointerenter', () => void this.#place()),
      watchOnScreen(field, (isOnScreen) => (isOnScreen ? this.#follow() : this.#leave())),
    ];
  }

  show(problems: readonly Problem[], settings?: IconSettings): void {
    [this.#problems, this.#settings] = [problems, settings];
    this.#draw();
  }

  remove(): void {
    for (const stop of this.#stops.splice(0)) stop();
    this.#leave();
  }

  #follow(): void {
    if (this.#stopFollowing) return;
    this.#stopFollowing = followAnchor(this.#field, this.#element, () => void this.#place());
    this.#draw();
  }

  #leave(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    this.#element.remove();
  }

  #draw(): void {
    if (!this.#stopFollowing) return;
    takeSkin(this.#element, this.#field, levelStyles, styles);
    const { imageUrl, noImage } = this.#settings ?? {};
    const level = this.#problems[0]?.level ?? 'error';
    const words = this.#problems.map((each) => sentenceOf(each, this.#settings)).join('\n');
    const image = imageUrl && !runsScript(imageUrl) ? html`<img src=${imageUrl} alt="" />` : levelIcon(level);
    const focused = this.#hovered || hasFocusWithin(this.#field);
    render(
      html`<div class="${level} ${focused ? 'focused' : ''}">
        ${noImage ? nothing : html`<span class="icon" part="icon">${image}</span>`}
        <div class="words" part="message">${words.trim() || nothing}</div>
      </div>`,
      this.#root,
    );
    void this.#place();
  }

  async #place(): Promise<void> {
    const [field, element] = [this.#field, this.#element];
    if (!this.#stopFollowing || !field.checkVisibility({ visibilityProperty: true })) return element.remove();
    // An icon outside the field's modal dialog would be inert.
    const dialog = (flatAncestry(field) as Element[]).find((each) => native(each).matches?.('dialog:modal'));
    if (element.parentNode !== (dialog ?? native(document).body)) (dialog ?? native(document).body).append(element);
    if (!element.matches(':popover-open')) element.showPopover();
    const sign = directionOf(field);
    const { horizontalOffset = 0, verticalOffset = 0 } = this.#settings ?? {};
    const { x, y, middlewareData } = await computePosition(field, element, {
      strategy: 'fixed',
      placement: sign > 0 ? 'right-start' : 'left-start',
      middleware: [
        offset(({ rects: { floating } }) => ({
          mainAxis: horizontalOffset - floating.width * 0.6,
          crossAxis: verticalOffset - floating.height * 0.4,
        })),
        hide({ boundary: isWalkable(field) ? 'clippingAncestors' : [] }),
      ],
    });
    const visibility = middlewareData.hide?.referenceHidden ? 'hidden' : '';
    Object.assign(element.style, { left: `${x}px`, top: `${y}px`, direction: sign > 0 ? 'ltr' : 'rtl', visibility });
    const words = this.#root.querySelector<HTMLElement>('.words');
    // Measuring a hidden message would force a layout for each icon.
    if (!words?.matches('.focused *,:host(:hover) *') || !words.offsetWidth) return;
    const wanted = sign > 0 ? x + element.offsetWidth - words.offsetWidth : x;
    const left = Math.max(8, Math.min(wanted, document.documentElement.clientWidth - words.offsetWidth - 8));
    words.style.left = `${left - x}px`;
    // If there is no room above, the message goes below the field so that it does not cover it.
    const below = y < words.offsetHeight + 4;
    words.classList.toggle('below', below);
    words.style.marginTop = below ? `${field.offsetHeight - element.offsetHeight * 0.4}px` : '';
  }
}
