import { css, html, nothing, type PropertyValues } from 'lit';
import type { RequestObserver, RequestSetup } from '../../ajax/context.js';
import type { RequestChanges } from '../../ajax/interceptors.js';
import { linkOf, onlyReads, pressedFor } from '../../ajax/plan.js';
import { send } from '../../ajax/request.js';
import { text } from '../../ajax/text.js';
import type { RequestDetail } from '../../ajax/types.js';
import { enterView, viewHandler, type ViewOutlet } from '../../ajax/view.js';
import { listen } from '../../core/dom/dom.js';
import { splitList } from '../../core/dom/names.js';
import { native } from '../../core/dom/native.js';
import { selfFilling } from '../../core/dom/rerender.js';
import { formOf } from '../../core/element/attach-rule.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, internalsOf, setState } from '../../core/element/element.js';
import { whileConnected } from '../../core/element/lifetime.js';
import { whenRemoved } from '../../core/element/placement.js';
import { ALERT_ICON } from '../../core/overlay/notice.js';
import { spinner, spinnerStyles } from '../../core/styles/spinner.js';
import { button } from '../../core/styles/styles.js';
import { icon } from '../../core/styles/view.js';
import { findById } from '../../core/template/scope.js';
import { FragmentLoader } from './fragment-loader.js';
import { isLeftToBrowser } from './native-submit.js';
import { nearest, registry } from './registry.js';

const register = registry<Include>((request, includes) => {
  const { sender, options } = request;
  const [around] = includes.includes(sender as Include) ? [] : nearest(request, includes, (each) => [each]);
  const outside = includes.filter((each) => each.hasView && !each.contains(sender));
  // The content of an include is not the page's, so the include is taken out of `render` and loads its view itself.
  const names = [options.render ?? []].flat().flatMap(splitList);
  const named = [around, ...outside].filter((each) => each && names.some((name) => findById(sender, name) === each));
  const render = names.filter((name) => !named.includes(findById(sender, name) as Include));
  const rendersAll = !(sender instanceof Include) && !options.limitRender;
  const stale = outside.filter((each) => named.includes(each) || (each.ajaxRendered && rendersAll));
  return [
    { options: named.length ? { render } : undefined },
    around?.intercept(request, named.includes(around)) ?? {},
    { observers: stale.map(refreshAfterSuccess) },
  ];
});

const refreshAfterSuccess = (include: Include): RequestObserver => ({
  onStep: (step) => step === 'success' && include.isConnected && void include.refresh(),
});

let includes = 0;

/** Resolves an address. An invalid one is returned as it is, so that the request can report it. */
const resolve = (address: string, base: string): string =>
  URL.canParse(address, base) ? new URL(address, base).href : address;

/**
 * Loads a view into itself. Forms and commands inside it post to that view, and the reply becomes the next view, as in
 * a wizard. The element's own content shows until the first view has loaded.
 *
 * @fires {CustomEvent<{ url: string }>} navigate - Another view is showing.
 * @fires {RequestEvent} error - A view could not be loaded, or a request for the next one failed.
 * @cssstate loading - A view is on its way.
 * @cssstate error - A view could not be loaded.
 */
export class Include extends FacetryElement {
  static override tag = 'x-include';
  static override events = ['navigate', 'error'];
  static override styles = [
    spinnerStyles,
    css`
      :host {
        display: block;
      }
      [role] {
        display: flex;
        align-items: center;
        gap: calc(0.5 * var(--x-spacing));
        margin-block: 0.5em;
        color: var(--x-muted-text-color);
        font-family: var(--x-general-family-font);
        font-size: var(--x-general-size-font);
      }
      svg {
        flex: none;
        color: var(--x-error-color);
      }
      button {
        ${button}
        flex: none;
      }
    `,
  ];

  /** The address of the first view. It is a fragment, or a page with an element of this tag's id. */
  @attr.string({ alias: 'src' }) viewId?: string;

  /** Reloads the current view after each request from outside this element, unless that request has `limit-render`. */
  @attr.boolean() ajaxRendered = false;

  /** The address of the view that shows. */
  #url?: string;
  /** The address that is being loaded, or that failed to load. */
  #wanted?: string;
  #submitting = false;
  readonly #loader = new FragmentLoader(this);
  readonly #queue = `@include ${++includes}`;

  constructor() {
    super();
    register(this);
    whileConnected(this, () => {
      // The listener is on the window, so that every other listener has had the chance to handle or cancel the submit.
      const stop = listen<SubmitEvent>(
        this.getRootNode() instanceof ShadowRoot ? this.getRootNode() : window,
        'submit',
        (event) => this.#submit(event),
      );
      if (this.#wanted && !this.#loader.loading && !this.#loader.failure) void this.navigate(this.#wanted);
      return stop;
    });
    whenRemoved(this, () => this.#loader.loading && this.#loader.cancel());
  }

  /**
   * Loads another view. A relative address is resolved against the current view's. Resolves to the request's detail.
   */
  async navigate(url: string): Promise<RequestDetail> {
    this.#wanted = url;
    this.requestUpdate();
    const options = { url: this.#resolve(url), method: 'get', execute: '@none', queue: this.#queue } as const;
    const { detail, current } = await this.#loader.load(this.#outlet(false), (origin, own, intercept) =>
      send({ ...origin, sender: this, target: this }, { ...options, ...own }, intercept),
    );
    if (current && !this.#loader.failure) this.#wanted = undefined;
    return detail;
  }

  /** Reloads the current view. What the user has typed stays. */
  refresh(): Promise<RequestDetail> {
    return this.navigate(this.#url ?? this.viewId ?? location.href);
  }

  /** @internal */
  get hasView(): boolean {
    return !!this.#url;
  }

  /**
   * Sends a request from inside to the view's address.
   *
   * @param isNamed - The request names this element in `render`.
   * @internal
   */
  intercept(request: RequestSetup, isNamed: boolean): RequestChanges {
    const { options, command } = request;
    const pressed = pressedFor(request);
    const form = formOf(pressed);
    const setting = (name: string): string | null | undefined =>
      native(pressed).getAttribute(`form${name}`) ??
      (this.contains(form) ? native(form)?.getAttribute(name) : undefined);
    const link = linkOf(pressed);
    const reads = onlyReads(request);
    const formGets = !options.url && !link && !reads && setting('method')?.toLowerCase() === 'get';
    const url = this.#resolve(options.url || link || (!reads && setting('action')) || '');
    const changes: RequestChanges = {
      // The fields of a GET form replace the whole query. Otherwise a checkbox that is no longer ticked would still be
      // sent.
      options: { url: formGets ? url.replace(/\?[^#]*/, '') : url },
      base: this.contains(form) ? this.#url : undefined,
      defaults: options.url ? undefined : { method: link || reads || formGets ? 'get' : 'post' },
    };

    const submits = command || link || native(pressed).matches('form,button,[type=submit],[type=image]');
    if (!isNamed && (!submits || [options.render ?? []].flat().length)) return changes;
    return {
      ...changes,
      handler: viewHandler(this.#outlet(true)),
      observers: [{ onStep: (step, { detail }) => step === 'error' && void this.emit('error', { detail }) }],
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('viewId') && this.viewId) void this.navigate(resolve(this.viewId, native(document).baseURI));
    const { loading, failure } = this.#loader;
    setState(this, 'loading', loading);
    setState(this, 'error', !!failure);
    internalsOf(this).ariaBusy = loading ? 'true' : null;
  }

  protected override view(): unknown {
    const retry = html`<button @click=${() => this.navigate(this.#wanted!)}>${text(this, 'ajax.retry')}</button>`;
    const { loading, failure } = this.#loader;
    const waiting = loading && !this.firstElementChild && !this.textContent.trim();
    return html`${failure ? html`<div role="alert">${icon(ALERT_ICON)}<span>${failure}</span>${retry}</div>` : nothing}
      ${waiting ? html`<div role="status">${spinner()}${text(this, 'ajax.loading')}</div>` : nothing}<slot></slot>`;
  }

  #resolve(address: string): string {
    return resolve(address, this.#url ?? (address ? native(document).baseURI : location.href));
  }

  #outlet(byUser: boolean): ViewOutlet {
    return {
      owner: this,
      prepare: () => this,
      shown: (response, { detail }) => {
        const old = this.#url;
        this.#url = resolve(response.headers.get('Content-Location') ?? '', response.url);
        this.#loader.failure = undefined;
        selfFilling.add(this);
        this.requestUpdate();
        if (byUser) enterView(this, detail.invalid);
        if (!detail.invalid && (byUser || old !== this.#url)) this.emit('navigate', { detail: { url: this.#url } });
      },
    };
  }

  #submit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    if (
      event.defaultPrevented ||
      native(form).closest('x-include') !== this ||
      isLeftToBrowser(submitter ?? form, form)
    )
      return;
    event.preventDefault();
    // A second click would send this step's fields on to the next.
    if (this.#submitting) return;
    this.#submitting = true;
    void send({ sender: form, target: form }, { event }).finally(() => (this.#submitting = false));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-include': Include;
  }
}
