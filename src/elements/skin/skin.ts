import { css, html, unsafeCSS, type PropertyValues } from 'lit';
import { hasContent } from '../../core/dom/copies.js';
import { rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { attr } from '../../core/element/attributes.js';
import { FacetryElement, setState } from '../../core/element/element.js';
import { isParsing, whenParsed, whileConnected } from '../../core/element/lifetime.js';
import { observeOwnText } from '../../core/element/observe-content.js';
import { messageOf, report } from '../../core/element/report.js';
import { adopt } from '../../core/styles/styles.js';
import { controlRules } from '../../skins/controls.js';
import { SKINS, type Tokens } from '../../skins/palettes.js';
import { DENSITIES, selectorOf, skinRules, TOUCH_HEIGHTS } from '../../skins/sheets.js';
import { LatestLoad } from '../shared/latest-load.js';
import { SCHEME } from './read-skin.js';
import { loadSkin, named, skinNamed, skinNames } from './registry.js';

const builtIn = unsafeCSS(skinRules(Object.keys(SKINS)));
const controls = unsafeCSS(controlRules('[data-control-skinning], x-skin:state(controls)'));
const pageControls = controlRules(':root');

const connected = new Set<Skin>();

/** Adds a rule through the CSS object model, so that a value from a file cannot break out of it. */
function addRule(group: CSSStyleSheet | CSSGroupingRule, selector: string, tokens: Tokens, scheme?: string): void {
  const { style } = group.cssRules[group.insertRule(`${selector}{}`, group.cssRules.length)] as CSSStyleRule;
  const { [SCHEME]: only = scheme, ...others } = tokens;
  for (const [name, value] of Object.entries(others)) style.setProperty(`--x-${name}`, value);
  // This is important, to override the rule with which a page follows the system's scheme.
  if (only) style.setProperty(SCHEME, only, 'important');
}

const groupIn = (parent: CSSStyleSheet | CSSGroupingRule, rule: string): CSSGroupingRule =>
  parent.cssRules[parent.insertRule(`${rule}{}`, parent.cssRules.length)] as CSSGroupingRule;

/**
 * Applies a skin to its content or, while it is empty, to the page. With `src` and `name`, it also registers the skin
 * under that name for `data-skin` and `base-skin`.
 *
 * @fires {CustomEvent<{ name?: string, tokens: Record<string, string> }>} skinchange - A skin applies.
 * @fires {CustomEvent<{ message: string }>} error - The file could not be read, or a parameter in it is unknown or cannot be used.
 */
export class Skin extends FacetryElement {
  static override tag = 'x-skin';
  static override events = ['skinchange', 'error'];
  static override styles = css`
    :host {
      display: contents;
    }
    /* In another scheme than the page's, its content needs a background of its own. */
    :host(:state(island)) {
      display: block;
      background: var(--x-general-background-color);
      color: var(--x-general-text-color);
    }
  `;

  /**
   * Adopts the built-in skins when the tag is defined, so that `data-skin` and the related attributes work without a
   * linked skin file.
   */
  static override get observedAttributes(): string[] {
    if (typeof document !== 'undefined') for (const sheet of [builtIn, controls]) adopt(document, sheet);
    return super.observedAttributes;
  }

  /**
   * The skin: `DEFAULT`, `plain`, `emeraldTown`, `blueSky`, `wine`, `japanCherry`, `ruby`, `classic` or `deepMarine`.
   * With `src`, this names the loaded skin.
   */
  @attr.string() name?: string;

  /** The address of a `.skin.properties` file. */
  @attr.string() src?: string;

  /** The skin that supplies whatever this one does not set. It overrides the file's `baseSkin`. */
  @attr.string() baseSkin?: string;

  /** The skin's colour scheme. `auto` follows the user's system. By default it is inherited. */
  @attr.oneOf(['light', 'dark', 'auto']) colorScheme?: 'light' | 'dark' | 'auto';

  /** How much room the widgets take. By default it is inherited. */
  @attr.oneOf(['normal', 'compact']) density?: 'normal' | 'compact';

  /** Styles native fields, buttons and links to match. */
  @attr.boolean() controlSkinning = false;

  /** Only registers the skin under `name`, without applying it. */
  @attr.boolean() standalone = false;

  /** `#outer` is adopted by the document, and `#inner` by this element's shadow root. */
  readonly #outer = new CSSStyleSheet();
  readonly #inner = new CSSStyleSheet();
  readonly #emittedErrors = new Set<string>();
  readonly #latest = new LatestLoad();
  #tokens?: Tokens;
  /** Identifies the file and the base skin that are being loaded, or were loaded last. */
  #loadKey?: string;

  constructor() {
    super();
    observeOwnText(this, () => this.requestUpdate());
    whileConnected(this, () => {
      const roots = [...new Set([document, rootOf(this)])];
      for (const root of roots) for (const sheet of [builtIn, controls]) adopt(root, sheet);
      native(document).adoptedStyleSheets.push(this.#outer);
      connected.add(this);
      whenParsed(() => this.requestUpdate());
      return () => {
        native(document).adoptedStyleSheets = native(document).adoptedStyleSheets.filter(
          (sheet) => sheet !== this.#outer,
        );
        connected.delete(this);
        named.delete(this);
        if (this.#latest.isRunning) this.#forgetLoad();
      };
    });
  }

  /** The custom properties that the skin sets, by name. */
  get tokens(): Record<string, string> {
    const given = Object.entries(this.#tokens ?? {}).filter(([name, value]) => name !== SCHEME && value !== 'initial');
    return Object.fromEntries(given.map(([name, value]) => [`--x-${name}`, value]));
  }

  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    const { src, name, baseSkin } = this;
    const wanted = src ? baseSkin : ([name, baseSkin].find((each) => each && skinNamed(each)) ?? name ?? baseSkin);
    const found = wanted ? skinNamed(wanted) : undefined;
    // Another `x-skin` may be about to register that name.
    const awaited =
      !found && !!wanted && (isParsing() || [...connected].some((each) => each !== this && each.#isLoading));
    if (wanted && !found && !awaited) this.#fail(`there is no skin "${wanted}". There are ${skinNames().join(', ')}.`);
    if (!src) {
      this.#forgetLoad();
      if (!awaited) this.#setTokens(found);
    } else if (!awaited) void this.#load(src, found);
    this.#apply();
  }

  get #isLoading(): boolean {
    return !!this.src && (this.#loadKey === undefined || this.#latest.isRunning);
  }

  #forgetLoad(): void {
    this.#latest.cancel();
    this.#loadKey = undefined;
  }

  async #load(src: string, base?: Tokens): Promise<void> {
    const key = JSON.stringify([src, base]);
    if (key === this.#loadKey) return;
    this.#loadKey = key;
    const signal = this.#latest.start();
    const problem = (words: string): unknown => signal.aborted || this.#fail(`${src}: ${words}`);
    const tokens = await loadSkin(src, { signal, base, problem }).catch((cause) => {
      if (!signal.aborted) this.#fail(messageOf(cause));
      return base ?? this.#tokens;
    });
    if (!this.#latest.finish(signal)) return;
    this.#setTokens(tokens);
    for (const other of connected) other.requestUpdate();
  }

  #setTokens(tokens?: Tokens): void {
    if (JSON.stringify(tokens) === JSON.stringify(this.#tokens)) return;
    this.#tokens = tokens;
    this.#apply();
    this.emit('skinchange', { detail: { name: this.name, tokens: this.tokens } });
  }

  #apply(): void {
    const { name, src, density, colorScheme, controlSkinning } = this;
    const tokens = this.#tokens;
    const whole = !this.standalone && !hasContent([...this.childNodes]);
    setState(this, 'island', !whole && !this.standalone && !!colorScheme);
    setState(this, 'controls', controlSkinning);
    this.#outer.replaceSync(whole && controlSkinning ? pageControls : '');
    this.#inner.replaceSync('');
    const layer = groupIn(this.#outer, '@layer facetry');
    // `:root` is doubled to override a `data-skin` on the root element.
    const [group, selector] = whole ? [layer, ':root:root'] : [this.#inner, ':host'];
    addRule(
      group,
      selector,
      { ...tokens, ...(density && DENSITIES[density]) },
      colorScheme?.replace('auto', 'light dark'),
    );
    if (density)
      addRule(groupIn(group, '@media (pointer: coarse)'), selector, { 'control-height': TOUCH_HEIGHTS[density] });
    if (this.shadowRoot) adopt(this.shadowRoot, { styleSheet: this.#inner });
    if (!(src && name && tokens)) return void named.delete(this);
    named.set(this, { name, tokens });
    addRule(layer, selectorOf(name), tokens);
  }

  #fail(message: string): void {
    report(this, message);
    if (!this.#emittedErrors.has(message)) this.emit('error', { detail: { message } });
    this.#emittedErrors.add(message);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-skin': Skin;
  }
}
