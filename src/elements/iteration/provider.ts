import type { PropertyValues } from 'lit';
import { hasContent } from '../../core/dom/copies.js';
import { native } from '../../core/dom/native.js';
import { isGenerated } from '../../core/dom/rerender.js';
import { isBehavior } from '../../core/element/attach-rule.js';
import { CONTEXT, FacetryElement } from '../../core/element/element.js';
import { whenRemoved } from '../../core/element/placement.js';
import { report } from '../../core/element/report.js';
import { bindScope, scopeAt, type Scope } from '../../core/template/scope.js';
import { JSON_SCRIPT } from '../shared/value.js';
import { sameData } from './items.js';
import { setPageVariable, removePageVariable } from './page-variables.js';
import type { Drawing } from './rows.js';
import { TemplateHost } from './template-host.js';

/**
 * Makes the Facetry elements inside `root` evaluate their expressions again, including those in other components'
 * shadow roots.
 */
function updateInside(root: ParentNode): void {
  for (const element of native(root).querySelectorAll('*')) {
    // The provider's own `x-state` children are skipped. They would update the provider in turn, without end.
    if (native(element).localName === 'x-state' && native(element).parentNode === root) continue;
    if (element instanceof FacetryElement) element.requestUpdate(CONTEXT, true);
    else if (native(element).shadowRoot) updateInside(element.shadowRoot!);
  }
}

const isSetting = (node: Node): boolean =>
  isGenerated(node) ||
  (node instanceof Element && (native(node).matches(`${JSON_SCRIPT},x-state`) || isBehavior(node)));

/**
 * The base class of elements that give a variable to the expressions inside them or, if they have no content, to the
 * page. A child template is stamped once.
 */
export abstract class Provider extends TemplateHost {
  abstract var?: string;

  /**
   * A provider is not a row, so its scope forwards to the surrounding row. These are getters because a table may reuse
   * that row for another key at any time.
   */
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
  /**
   * If this element is at the top level of a row, its own scope has replaced the row's on this node. This keeps the
   * row's.
   */
  #rowScope?: Scope;
  #given?: { name: string; value: unknown; toPage: boolean };
  #force = false;
  #stamped = false;

  constructor() {
    super();
    whenRemoved(this, () => this.#withdraw());
  }

  /**
   * True if the variable is given to the whole page.
   * @internal
   */
  get servesPage(): boolean {
    return !hasContent([...this.childNodes].filter((node) => !isSetting(node)));
  }

  /** Returns the variable's value. `outer` is the scope around this element. */
  protected abstract read(outer: Scope): unknown;

  /** True while the value is loading. The template is not stamped until the first value has arrived. */
  protected get pending(): boolean {
    return false;
  }

  /** Updates whatever uses the variable, even if its value is the same object. */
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
    // An expression may create a new but equal value each time. Announcing that to the page would cause endless
    // updates.
    const same = toPage && changed.has(CONTEXT) && changed.size === 1 ? sameData : Object.is;
    const differs = this.#force || renamed || !same(old?.value, value);
    const fresh = this.#force || (this.hasUpdated && !changed.has(CONTEXT));
    this.#force = false;

    if (renamed) this.#withdraw();
    if (!name && value !== undefined) report(this, 'it has no var, so no expression can use it.');
    if (name && differs) this.#given = { name, value, toPage };
    if (name && toPage && differs) setPageVariable(this, name, value, fresh);
    const variables = name && !toPage ? { [name]: value } : {};
    Object.assign(this.#scope, { parent: outer, variables });
    if (!toPage && (differs || moved)) updateInside(this);

    const content = this.templates.get();
    if (!this.#stamped && (!content || this.pending)) return undefined;
    this.#stamped = true;
    const scope = { ...this.#scope, variables: {}, parent: this.#scope, ids: new Set(content?.ids) };
    return { pieces: [{ content }], iterations: [{ key: '', item: null, index: 0, scope }] };
  }

  #outerScope(): Scope {
    const [here, above] = [scopeAt(this), scopeAt(this.parentNode!)];
    if (here !== this.#scope && here !== above) this.#rowScope = here;
    bindScope(this, this.#scope);
    return this.#rowScope ?? above;
  }

  #withdraw(): void {
    if (this.#given?.toPage) removePageVariable(this, this.#given.name);
    this.#given = undefined;
  }
}
