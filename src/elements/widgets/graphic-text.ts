import { css, html, type PropertyValues } from 'lit';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';

/**
 * Shows text at any angle. The text can be selected and searched, and takes up the space of its rotated box.
 *
 * @slot - The text, where there is no `value`.
 */
export class GraphicText extends FacetryElement {
  static override tag = 'x-graphic-text';
  static override misplaced = 'x-graphic-text';
  static override styles = css`
    :host {
      display: inline-block;
      vertical-align: middle;
    }
    .room {
      position: relative;
      display: block;
    }
    .text {
      position: absolute;
      top: 50%;
      left: 50%;
      width: max-content;
      translate: -50% -50%;
    }
    .value {
      white-space: pre;
    }
  `;

  /** The text. A line break in it starts a new line. */
  @attr.string() value?: string;

  /** The angle in degrees, anticlockwise: at 90 the text reads upward. */
  @attr.number() direction = 0;

  #observer?: ResizeObserver;

  constructor() {
    super();
    whileConnected(this, () => {
      let frame = 0;
      // Resizing waits for the next frame. Inside the callback, it would cause a loop error for any observer of an
      // ancestor.
      this.#observer = new ResizeObserver(() => {
        cancelAnimationFrame(frame);
        frame = requestAnimationFrame(() => this.#fit());
      });
      return () => {
        cancelAnimationFrame(frame);
        this.#observer?.disconnect();
      };
    });
  }

  protected override view(): unknown {
    const content = this.value === undefined ? html`<slot></slot>` : html`<span class="value">${this.value}</span>`;
    return html`<span class="room"><span class="text">${content}</span></span>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    this.#text.style.rotate = `${-this.direction}deg`;
    this.#observer?.observe(this.#text);
    this.#fit();
  }

  get #text(): HTMLElement {
    return this.renderRoot.querySelector('.text')!;
  }

  #fit(): void {
    const text = this.#text;
    // Unlike a bounding box, the computed size ignores transforms, both this element's and those of its ancestors.
    const style = getComputedStyle(text);
    const [width, height] = [parseFloat(style.width) || 0, parseFloat(style.height) || 0];
    const angle = (this.direction * Math.PI) / 180;
    const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
    Object.assign(text.parentElement!.style, {
      width: `${width * cos + height * sin}px`,
      height: `${width * sin + height * cos}px`,
    });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-graphic-text': GraphicText;
  }
}
