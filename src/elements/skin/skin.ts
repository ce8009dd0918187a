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

/** Through the style object, so that no value of a file can end its rule. */
function addRule(group: CSSStyleSheet | CSSGroupingRule, selector: string, tokens: Tokens, scheme?: string): void {
  const { style } = group.cssRules[group.insertRule(`${selector}{}`, group.cssRules.length)] as CSSStyleRule;
  const { [SCHEME]: only = scheme, ...others } = tokens;
  for (const [name, value] of Object.entries(others)) style.setProperty(`--x-${name}`, value);
  // A page that follows the system says so in a rule of its own.
  if (only) style.setProperty(SCHEME, only, 'important');
}

const groupIn = (parent: CSSStyleSheet | CSSGroupingRule, rule: string): CSSGroupingRule =>
  parent.cssRules[parent.insertRule(`${rule}{}`, parent.cssRules.length)] as CSSGroupingRule;

/**
 * Skins its content or, while it is empty, the page. With `src` and a `name` it also gives that name a meaning, for
 * `data-skin` and `base-skin`.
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

  /** Defining the tag is what makes `data-skin` and its kin work in a page that links no skin's file. */
  static override get observedAttributes(): string[] {
    if (typeof document !== 'undefined') for (const sheet of [builtIn, controls]) adopt(document, sheet);
    return super.observedAttributes;
  }

  /** The skin: `DEFAULT`, `plain`, `emeraldTown`, `blueSky`, `wine`, `japanCherry`, `ruby`, `classic` or `deepMarine`. With `src`, a name for that. */
  @attr.string() name?: string;

  /** The address of a `.skin.properties` file. */
  @attr.string() src?: string;

  /** The skin to take from whatever this one does not give, in place of the file's `baseSkin`. */
  @attr.string() baseSkin?: string;

  /** Which form of the skin shows. `auto` follows the user's system. By default it is the scheme around it. */
  @attr.oneOf(['light', 'dark', 'auto']) colorScheme?: 'light' | 'dark' | 'auto';

  /** How much room the widgets take. By default as much as around it. */
  @attr.oneOf(['normal', 'compact']) density?: 'normal' | 'compact';

  /** Styles native fields, buttons and links to match. */
  @attr.boolean() controlSkinning = false;

  /** Skins nothing: it only gives `name` a meaning. */
  @attr.boolean() standalone = false;

  /** For the tree that it is in, and for its own shadow root. */
  readonly #outer = new CSSStyleSheet();
  readonly #inner = new CSSStyleSheet();
  readonly #told = new Set<string>();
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

  /** The custom properties that its skin sets, by their names. */
  get tokens(): Record<string, string> {
    const given = Object.entries(this.#tokens ?? {}).filter(([name, value]) => name !== SCHEME && value !== 'initial');
    return Object.fromEntries(given.map(([name, value]) => [`--x-${name}`, value]));
  }

  protected override view(): unknown {
    return html`<slot></slot>`;
  }

  protected override firstUpdated(): void {
    this.shadowRoot!.adoptedStyleSheets.push(this.#inner);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (!this.isConnected) return;
    const { src, name, baseSkin } = this;
    const wanted = src ? baseSkin : ([name, baseSkin].find((each) => each && skinNamed(each)) ?? name ?? baseSkin);
    const found = wanted ? skinNamed(wanted) : undefined;
    // Another tag may be about to give that name a meaning.
    const awaited =
      !found && !!wanted && (isParsing() || [...connected].some((each) => each !== this && each.#isLoading));
    if (wanted && !found && !awaited) this.#fail(`there is no skin "${wanted}". There are ${skinNames().join(', ')}.`);
    if (!src) {
      this.#forgetLoad();
      if (!awaited) this.#take(found);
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
    this.#take(tokens);
    for (const other of connected) other.requestUpdate();
  }

  #take(tokens?: Tokens): void {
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
    // Twice, to outweigh a `data-skin` on the root.
    const [group, selector] = whole ? [layer, ':root:root'] : [this.#inner, ':host'];
    addRule(
      group,
      selector,
      { ...tokens, ...(density && DENSITIES[density]) },
      colorScheme?.replace('auto', 'light dark'),
    );
    if (density)
      addRule(groupIn(group, '@media (pointer: coarse)'), selector, { 'control-height': TOUCH_HEIGHTS[density] });
    if (!(src && name && tokens)) return void named.delete(this);
    named.set(this, { name, tokens });
    addRule(layer, selectorOf(name), tokens);
  }

  #fail(message: string): void {
    report(this, message);
    if (!this.#told.has(message)) this.emit('error', { detail: { message } });
    this.#told.add(message);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-skin': Skin;
  }
}
