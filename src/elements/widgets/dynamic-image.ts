import { css, html, nothing, type CSSResultGroup, type PropertyValues } from 'lit';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { CONTEXT, FacetryElement, setState } from '../../core/element/element.js';
import { length } from '../../core/element/length.js';
import { whenRemoved } from '../../core/element/placement.js';
import { messageOf, report } from '../../core/element/report.js';
import { part } from '../../core/styles/parts.js';
import { dataOf } from '../../core/template/expression/interpolate.js';
import { sameList } from '../shared/same-list.js';
import { sizeHost } from './host-size.js';
import { blobOf, dataUrlOf, isCanvas, isInert, mediaData, type MediaData } from './media-data.js';
import { text } from './text.js';

/** The content on display: an address, or a bitmap, which needs no address. */
export interface Content {
  address?: string;
  blob?: Blob;
  bitmap?: ImageBitmap;
}

let refreshes = 0;

/**
 * Returns an absolute address, and throws if its scheme is unsafe. A `stamp` is added to the query to bypass caches.
 */
function addressOf(src: string, stamp: string): string {
  const url = URL.canParse(src, native(document).baseURI) ? new URL(src, native(document).baseURI) : undefined;
  if (!url || !/^(https?|blob|file):$/.test(url.protocol))
    throw new Error(`src="${src.slice(0, 80)}" is refused. Use an http or https address.`);
  if (stamp && url.protocol !== 'blob:') url.search += `${url.search && '&'}_=${stamp}`;
  return url.href;
}

/**
 * An image that script or a server makes: from bytes, a Blob, base64 text, a canvas or an address.
 *
 * @fires {CustomEvent} load - New content is on display.
 * @fires {CustomEvent<{ message: string }>} error - The content could not be loaded or read.
 * @csspart content - The image, or whatever else shows the content.
 * @cssstate error - The content could not be loaded or read.
 */
export class DynamicImage extends FacetryElement {
  static override tag = 'x-dynamic-image';
  static override kind = 'widget' as const;
  static override parts = ['content'];
  static override events = ['load', 'error'];
  static override misplaced = 'x-dynamic-image,x-media-output';
  static override styles: CSSResultGroup = css`
    :host {
      display: inline-block;
      max-width: 100%;
      vertical-align: middle;
    }
    img,
    canvas,
    video,
    object {
      display: block;
      width: 100%;
      height: 100%;
      border-radius: inherit;
      object-fit: contain;
    }
    .failed {
      display: grid;
      place-content: center;
      height: 100%;
      padding: calc(0.5 * var(--x-spacing)) calc(0.75 * var(--x-spacing));
      overflow: hidden;
      border: 1px dashed var(--x-control-border-color);
      border-radius: var(--x-control-border-radius);
      color: var(--x-muted-text-color);
      font-family: var(--x-general-family-font);
      font-size: var(--x-general-size-font);
      text-align: center;
    }
  `;

  /**
   * The content: bytes, a Blob or a canvas as a property, base64 text, or an expression. It takes priority over `src`.
   */
  @attr.custom(mediaData, { evaluated: true }) data?: MediaData;

  /** The address of the content. */
  @attr.string() src?: string;

  /** The text alternative. Leave it empty if the content is only decoration. */
  @attr.string() alt = '';

  /** The width: pixels or a CSS length. By default, the content's own. */
  @attr.custom(length) width: string | number = '';

  /** The height: pixels or a CSS length. By default, in proportion to the width. */
  @attr.custom(length) height: string | number = '';

  /** The media type of `data`. Common image types and PDF are detected without it. */
  @attr.string() mimeType?: string;

  #content: Content = {};
  #failed = false;
  /** The inputs of the current content. A load that was started for other inputs is discarded. */
  #origin: unknown[] = [];
  #stamp = '';

  constructor() {
    super();
    sizeHost(this);
    whenRemoved(this, () => {
      this.#origin = [];
      this.#display({});
    });
  }

  /** Reloads the content: fetches `src` bypassing all caches, or reads `data` again. */
  refresh(): void {
    this.#stamp = `${Date.now().toString(36)}${++refreshes}`;
    this.requestUpdate(CONTEXT, true);
  }

  /** The tag of the native element that shows the content. */
  protected get shownAs(): string {
    return 'img';
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.isConnected || !changed.size) return;
    const data = dataOf(this, 'data', this.data) || (/^\s*data:/i.test(this.src ?? '') ? this.src : undefined);
    const origin = [this.#stamp, data, this.src, this.mimeType, this.shownAs];
    if (sameList(origin, this.#origin)) return;
    // Content that was checked for one kind of element may be unsafe in another, so it is cleared first.
    if (this.shownAs !== this.#origin.at(-1)) this.#display({});
    this.#origin = origin;
    this.#load(this.#read(data));
  }

  protected override view(): unknown {
    if (this.#failed) return html`<span class="failed"><span>${this.alt}</span> ${text(this, 'media.failed')}</span>`;
    return this.#content.address || this.#content.bitmap ? this.contentView(this.#content) : nothing;
  }

  protected contentView({ address, bitmap }: Content): unknown {
    const { alt } = this;
    return bitmap
      ? html`<canvas role="img" aria-label=${alt || nothing} aria-hidden=${!alt} ${part(this, 'content')}></canvas>`
      : html`<img src=${address} alt=${alt} @load=${this.loaded} @error=${this.refused} ${part(this, 'content')} />`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    setState(this, 'error', this.#failed);
    const { bitmap } = this.#content;
    const canvas = this.renderRoot.querySelector('canvas');
    // A bitmap that has been drawn is closed, and has no size.
    if (!canvas || !bitmap?.width) return;
    Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
    canvas.getContext('2d')!.drawImage(bitmap, 0, 0);
    bitmap.close();
    this.loaded();
  }

  protected loaded(): void {
    this.emit('load');
  }

  /**
   * Handles an address that the browser would not show. An image is then tried as a bitmap, which the page's content
   * security policy cannot block.
   */
  protected refused(): void {
    const { blob } = this.#content;
    if (!blob) return this.#fail(`${this.src} could not be loaded.`);
    const problem =
      "data could not be shown. It is damaged, or the page's content security policy forbids blob: and data: addresses.";
    const pixels = this.shownAs === 'img' ? createImageBitmap(blob) : Promise.reject();
    this.#load(
      pixels.then(
        (bitmap) => ({ bitmap }),
        () => Promise.reject(new Error(problem)),
      ),
    );
  }

  async #read(data: unknown): Promise<Content> {
    const { src, mimeType, shownAs } = this;
    if (!data) return src ? { address: addressOf(src, this.#stamp) } : {};
    if (shownAs === 'img' && isCanvas(data)) return { bitmap: await createImageBitmap(data) };
    const blob = await blobOf(data, mimeType);
    if (shownAs === 'img' && /^image\/(png|jpeg)$/.test(blob.type)) return { bitmap: await createImageBitmap(blob) };
    // SVG gets a `data:` address. If the user opens that in a new tab, its scripts do not run in the page's origin.
    if (shownAs === 'img' && blob.type.startsWith('image/svg')) return { blob, address: await dataUrlOf(blob) };
    if (isInert(blob)) return { blob };
    if (shownAs !== 'object') return { blob: blob.slice(0, blob.size, 'application/octet-stream') };
    throw new Error(
      `An object takes PDF, plain text, audio, video or a bitmap as data, and not "${blob.type}". Check mime-type.`,
    );
  }

  #load(reading: Promise<Content>): void {
    const origin = this.#origin;
    reading.then(
      (content) => (origin === this.#origin ? this.#display(content) : content.bitmap?.close()),
      (error) => {
        if (origin !== this.#origin) return;
        report(this, messageOf(error));
        this.#fail(messageOf(error));
      },
    );
  }

  #display(content: Content, failed = false): void {
    const { address, blob, bitmap } = this.#content;
    if (address && blob) URL.revokeObjectURL(address);
    bitmap?.close();
    this.#content = { address: content.address ?? (content.blob && URL.createObjectURL(content.blob)), ...content };
    this.#failed = failed;
    this.requestUpdate();
  }

  #fail(message: string): void {
    this.#display({}, true);
    this.emit('error', { detail: { message } });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-dynamic-image': DynamicImage;
  }
}
