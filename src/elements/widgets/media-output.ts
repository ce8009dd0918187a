import { css, html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { attr } from '../../core/element/attributes.js';
import { part } from '../../core/styles/parts.js';
import { DynamicImage, type Content } from './dynamic-image.js';
import { text } from './text.js';

/**
 * Shows an image, audio, a video, a document or a link to a file, from data or from an address.
 *
 * @slot - The text of a link, or what shows where the browser cannot show an object.
 */
export class MediaOutput extends DynamicImage {
  static override tag = 'x-media-output';
  static override styles = [
    DynamicImage.styles,
    css`
      audio {
        display: block;
        max-width: 100%;
      }
      a {
        color: var(--x-general-link-color);
        &:focus-visible {
          outline: var(--x-focus-ring);
          outline-offset: 2px;
        }
      }
    `,
  ];

  /** The native element that shows the content. `a` is a link. */
  @attr.oneOf(['img', 'audio', 'video', 'a', 'object']) element: 'img' | 'audio' | 'video' | 'a' | 'object' = 'img';

  /** The name under which a link saves its file. If this is set, a link to `src` also downloads instead of opening. */
  @attr.string() fileName?: string;

  protected override get shownAs(): string {
    return this.element;
  }

  protected override contentView(content: Content): unknown {
    const { address, blob } = content;
    const { element, loaded, refused } = this;
    const label = this.alt || nothing;
    const styled = part(this, 'content');
    const words = html`<slot>${this.alt || this.fileName || text(this, 'media.open')}</slot>`;
    const download = this.fileName ?? (blob ? '' : nothing);
    if (element === 'img') return super.contentView(content);
    if (element === 'a') return html`<a href=${address} download=${download} ${styled}>${words}</a>`;
    if (element === 'audio')
      return html`<audio
        controls
        src=${address}
        aria-label=${label}
        @loadedmetadata=${loaded}
        @error=${refused}
        ${styled}
      ></audio>`;
    if (element === 'video')
      return html`<video
        controls
        playsinline
        src=${address}
        aria-label=${label}
        @loadedmetadata=${loaded}
        @error=${refused}
        ${styled}
      ></video>`;
    // Not every browser loads an object again when its address changes.
    return keyed(
      address,
      html`<object
        data=${address}
        type=${blob?.type ?? this.mimeType ?? nothing}
        aria-label=${label}
        @load=${loaded}
        ${styled}
      >
        <a href=${address} download=${download}>${words}</a>
      </object>`,
    );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-media-output': MediaOutput;
  }
}
