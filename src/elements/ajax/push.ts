import { css, html, type PropertyValues } from 'lit';
import { subscribe } from '../../ajax/push/connection.js';
import { PushFailure, type PushErrorDetail } from '../../ajax/push/types.js';
import { native } from '../../core/dom/native.js';
import { watchRerender } from '../../core/dom/rerender.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { translator } from '../../core/i18n/messages.js';
import { PushTarget } from './push-target.js';

const text = translator({
  'push.network': 'Live updates are interrupted: the server could not be reached.',
  'push.status': 'Live updates failed: the server answered with status {1}. {0}',
  'push.refused': 'Live updates were refused. {0}',
  'push.expired': 'Live updates have stopped: your session has expired.',
  'push.bad-reply': 'Live updates could not be read: {0}',
  'push.bad-request': 'Live updates could not be requested: {0}',
});

/**
 * Resolves the URL with http or https as its scheme, so that both spellings of a WebSocket's URL share a connection.
 */
function resolve(address: string): string | undefined {
  try {
    const { href } = new URL(address, native(document).baseURI);
    return /^(http|ws)s?:/.test(href) ? href.replace(/^ws/, 'http').split('#')[0] : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Receives the messages that a server pushes to an address. An `x-ajax` inside it with `event="dataavailable"`
 * re-renders on each. All elements with one `url` share a connection.
 *
 * @slot - Behaviours, and anything to show by the state of the connection.
 * @fires {CustomEvent<PushMessageDetail>} dataavailable - A message came. It is `detail.data`.
 * @fires {CustomEvent} subscribed - From now on, each message for the address arrives.
 * @fires {CustomEvent<PushReconnectDetail>} reconnect - The connection is back. `detail.missed` tells that messages may have been lost.
 * @fires {CustomEvent<PushErrorDetail>} error - The element cannot connect, for `detail.reason`. `detail.retrying` tells whether it goes on trying.
 * @cssstate connected - Messages arrive.
 * @cssstate disconnected - The connection was lost, or could not be made.
 */
export class Push extends FacetryElement {
  static override tag = 'x-push';
  static override events = ['dataavailable', 'subscribed', 'reconnect', 'error'];
  static override styles = css`
    :host {
      display: contents;
    }
  `;

  /** What to subscribe to: `topic` or `subtopic@topic`. With a plain server of Server-Sent Events, an event's name. */
  @attr.string() address = '';

  /** The id of a table that applies each message as `{ add, update, remove }`, and reloads its rows after missing some. */
  @attr.string() for?: string;

  /** Where to connect. */
  @attr.string() url = '/push';

  /** How to connect. By default `websocket` for a `ws:` or `wss:` URL, and otherwise `sse`: Server-Sent Events. */
  @attr.oneOf(['sse', 'websocket']) transport?: 'sse' | 'websocket';

  /**
   * Whether the element is subscribed. After a refusal, turning this off and on, or re-rendering the element, tries
   * again.
   */
  @attr.boolean() enabled = true;

  readonly #target = new PushTarget(this);
  #hasSubscribed = false;
  /** The settings of the present subscription. */
  #key = '';
  #unsubscribe?: () => void;
  #gaveUp = false;
  /**
   * True if the element was re-rendered during an attempt to connect. That attempt may carry the cookie of a session
   * which has since ended.
   */
  #renewed = false;

  constructor() {
    super();
    // This is deferred, so that an element which is only being moved keeps its position in the stream.
    whileConnected(this, () => () => queueMicrotask(() => this.#syncSubscription()));
    whileConnected(this, () =>
      watchRerender(this, {
        after: (target) => {
          if (!native(target).contains(this)) return;
          if (this.#gaveUp) this.#restart();
          else this.#renewed = this.matches(':state(disconnected)');
        },
      }),
    );
  }

  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#syncSubscription();
  }

  /** Makes the subscription match the attributes. */
  #syncSubscription(): void {
    const address = this.address.trim();
    const wanted = this.enabled && this.isConnected && !this.closest('template');
    const key = wanted ? JSON.stringify([address, this.url, this.transport]) : '';
    if (key === this.#key) return;
    this.#key = key;
    this.#gaveUp = this.#renewed = false;
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
    this.#show();
    if (!key) return;

    const url = resolve(this.url);
    if (!url) return this.#fail(new PushFailure('bad-request', `url="${this.url}" is not http(s) or ws(s).`), false);
    const transport = this.transport ?? (/^\s*wss?:/i.test(this.url) ? 'websocket' : 'sse');
    const connected = (type: string, detail?: object): void => {
      this.#show('connected');
      this.emit(type, { detail });
    };
    this.#unsubscribe = subscribe(url, transport, {
      address,
      subscribed: () => {
        if (this.#hasSubscribed) this.#target.reload();
        this.#hasSubscribed = true;
        connected('subscribed');
      },
      reconnected: (detail) => {
        if (detail.missed) this.#target.reload();
        connected('reconnect', detail);
      },
      // A listener for the previous message in the same chunk may have removed or changed this element.
      message: (detail) => {
        this.#syncSubscription();
        if (this.#key !== key) return;
        this.#target.apply(detail.data);
        this.emit('dataavailable', { detail });
      },
      interrupted: () => this.#show('disconnected'),
      failed: (failure, retrying) => this.#fail(failure, retrying),
    });
  }

  #restart(): void {
    this.#key = '';
    this.requestUpdate();
  }

  #fail({ reason, message: cause, status }: PushFailure, retrying: boolean): void {
    if (this.#renewed && !retrying) return this.#restart();
    const message = text(this, `push.${reason}`, cause, status ?? '').trim();
    const detail: PushErrorDetail = { reason, message, status, retrying };
    this.#show('disconnected');
    this.#gaveUp = !retrying;
    if (this.emit('error', { detail, cancelable: true }) && !retrying && reason !== 'expired') report(this, message);
  }

  #show(state?: 'connected' | 'disconnected'): void {
    this.#renewed &&= state === 'disconnected';
    for (const each of ['connected', 'disconnected']) setState(this, each, each === state);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-push': Push;
  }
}
