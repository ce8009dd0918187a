import type { PropertyValues } from 'lit';
import { hasContent } from '../../core/dom/copies.js';
import { native } from '../../core/dom/native.js';
import { isGenerated } from '../../core/dom/rerender.js';
import { isBehavior } from '../../core/element/attach-rule.js';
import { CONTEXT, FacetryElement } from '../../core/element/element.js';
import { whenRemoved } from '../../core/element/lifetime.js';
import { report } from '../../core/element/report.js';
import { bindScope, scopeAt, type Scope } from '../../core/template/scope.js';
import { sameData } from './items.js';
import { givePage, takeFromPage } from './page-variables.js';
import type { Drawing } from './rows.js';
import { JSON_SCRIPT } from './source.js';
import { Stamper } from './stamper.js';

/** Has our elements inside `root` evaluate their expressions again, those in the page's own components too. */
function updateInside(root: ParentNode): void {
  for (const element of native(root).querySelectorAll('*')) {
    // Its own states are where the value comes from, and would hand the update back.
    if (native(element).localName === 'x-state' && native(element).parentNode === root) continue;
    if (element instanceof FacetryElement) element.requestUpdate(CONTEXT, true);
    else if (native(element).shadowRoot) updateInside(element.shadowRoot!);
  }
}

const isSetting = (node: Node): boolean =>
  isGenerated(node) ||
  (node instanceof Element && (native(node).matches(`${JSON_SCRIPT},x-state`) || isBehavior(node)));

/** Gives a variable to the expressions inside it or, when it has no content, to the page. It stamps its template once. */
export abstract class Provider extends Stamper {
  abstract var?: string;

  /** It is no row of its own, so it stands for the row around it, which a table may give to another key at any time. */
  readonly #scope: Scope = {
    variables: {},
    get row() {
      return this.parent?.row;
    },
    get key() {
      return this.parent?.key;
    },
    get idPrefix() {
      return this.parent?.idPrefix;
    },
  };
  /** The scope of the row that has this element at its top, whose place this one's scope has taken. */
  #rowScope?: Scope;
  #given?: { name: string; value: unknown; toPage: boolean };
  #force = false;
  #stamped = false;

  constructor() {
    super();
    whenRemoved(this, () => this.#withdraw());
  }

  /**
   * Whether its variable is the whole page's.
   * @internal
   */
  get servesPage(): boolean {
    return !hasContent([...this.childNodes].filter((node) => !isSetting(node)));
  }

  /** The variable's value. `outer` is the scope around this element. */
  protected abstract read(outer: Scope): unknown;

  /** Whether the first value is still on its way. The template waits for it. */
  protected get pending(): boolean {
    return false;
  }

  /** Has the users of the variable updated, although its value may be the same object. */
  protected announce(): void {
    this.#force = true;
    this.requestUpdate();
  }

  protected plan(changed: PropertyValues): Drawing | undefined {
    const outer = this.#outerScope();
    const moved = outer !== this.#scope.parent;
    const value = this.read(outer);
    const { var: name, servesPage: toPage } = this;
    const old = this.#given;
    const renamed = old?.name !== name || old?.toPage !== toPage;
    // An expression may make an equal value anew each time, and telling the page of that would never end.
    const same = toPage && changed.has(CONTEXT) && changed.size === 1 ? sameData : Object.is;
    const differs = this.#force || renamed || !same(old?.value, value);
    const fresh = this.#force || (this.hasUpdated && !changed.has(CONTEXT));
    this.#force = false;

    if (renamed) this.#withdraw();
    if (!name && value !== undefined) report(this, 'it has no var, so no expression can use it.');
    if (name && differs) this.#given = { name, value, toPage };
    if (name && toPage && differs) givePage(this, name, value, fresh);
    const variables = name && !toPage ? { [name]: value } : {};
    Object.assign(this.#scope, { parent: outer, variables });
    if (!toPage && (differs || moved)) updateInside(this);

    const content = this.templates.get();
    if (!this.#stamped && (!content || this.pending)) return undefined;
    this.#stamped = true;
    const scope = { ...this.#scope, variables: {}, parent: this.#scope, ids: new Set(content?.ids) };
    return { pieces: [{ content }], rounds: [{ key: '', item: null, index: 0, scope }] };
  }

  #outerScope(): Scope {
    const [here, above] = [scopeAt(this), scopeAt(this.parentNode!)];
    if (here !== this.#scope && here !== above) this.#rowScope = here;
    bindScope(this, this.#scope);
    return this.#rowScope ?? above;
  }

  #withdraw(): void {
    if (this.#given?.toPage) takeFromPage(this, this.#given.name);
    this.#given = undefined;
  }
}
