import type { RequestDetail } from '../../ajax/types.js';
import { rowsIn } from '../../data/files/json.js';
import { wantsRequest } from '../ajax/request-attributes.js';
import { sendFrom } from '../ajax/requesting.js';
import { submitForm } from '../ajax/switching.js';
import type { TreeController } from './tree-controller.js';
import type { Item } from './rows.js';

type Fields = [name: string, value: string][];

/** Is thrown when the request for a branch's children has failed. The request has already reported the failure. */
export class RequestFailed extends Error {}

/** Sends toggles and selections to the server, in the modes `ajax` and `server`. */
export class Requests {
  readonly #controller: TreeController;
  /** The keys of the nodes whose toggle requests are still in progress. */
  readonly #toggling: string[] = [];

  constructor(controller: TreeController) {
    this.#controller = controller;
  }

  isToggling(key: string): boolean {
    return this.#toggling.includes(key);
  }

  get selectionType(): string {
    const { tree } = this.#controller;
    return tree.selectionType ?? (wantsRequest(tree) ? 'ajax' : 'client');
  }

  /** Sends the selection to the server. In the mode `ajax`, returns the request's promise. */
  selected(): Promise<RequestDetail> | undefined {
    const { tree } = this.#controller;
    const mode = this.selectionType;
    if (mode === 'server') this.#submit([], this.#openKeys(), tree.immediate);
    if (mode !== 'ajax') return undefined;
    const origin = { target: tree, params: this.#unnamed(), yieldsToNewer: true };
    return sendFrom(tree, origin, { event: new Event('selectedchange') });
  }

  toggled(node: Item): void {
    const { tree, source } = this.#controller;
    // If the children are missing, the request that loads them already reports the toggle.
    if (tree.toggleType === 'ajax' && !(source.loadsByToggle && node.loading)) void this.#send(node.key, node.expanded);
  }

  submitToggle({ key }: Item, open: boolean): void {
    const others = this.#openKeys().filter((each) => each !== key);
    this.#submit(this.#toggleFields(key, open), open ? [...others, key] : others, true);
  }

  /** Loads a branch's children through its toggle request. They arrive as JSON, or in the tree's new markup. */
  async children({ key }: Item): Promise<readonly unknown[] | undefined> {
    const { tree, model, source } = this.#controller;
    const { outcome, result, message } = await this.#send(key, true);
    if (outcome !== 'success') throw new RequestFailed(message);
    await tree.updateComplete;
    if (model.find(key)?.children?.length) return undefined;
    return result === undefined || source.isStatic ? [] : rowsIn(result);
  }

  get #name(): string {
    const { name, id } = this.#controller.tree;
    return name || id || 'tree';
  }

  /** Returns the selection as fields if the tree has no `name`, since the form then does not submit it. */
  #unnamed(): Fields {
    const { tree, selection } = this.#controller;
    return tree.name ? [] : selection.keys.map((key) => [this.#name, key]);
  }

  #toggleFields(key: string, open: boolean): Fields {
    return [
      [`${this.#name}.node`, key],
      [`${this.#name}.open`, String(open)],
    ];
  }

  #openKeys(): string[] {
    return this.#controller.rows.flatMap((node) => (node.expanded ? node.key : []));
  }

  async #send(key: string, open: boolean): Promise<RequestDetail> {
    const { tree } = this.#controller;
    const origin = { target: tree, params: [...this.#unnamed(), ...this.#toggleFields(key, open)], isGesture: true };
    this.#toggling.push(key);
    // Each node has its own request group, so that a toggle never replaces another node's waiting toggle.
    const options = { event: new Event('nodetoggle'), requestGroupingId: `${this.#name} ${key}` };
    const detail = await sendFrom(tree, origin, options, () => ({ alsoRender: [tree] }));
    this.#toggling.splice(this.#toggling.indexOf(key), 1);
    this.#controller.invalidate();
    return detail;
  }

  /** Submits the form. The open branches are sent too, so that the server can restore them in the next page. */
  #submit(fields: Fields, openKeys: string[], immediate: boolean): void {
    const { tree, selection } = this.#controller;
    const open = openKeys.map((key): Fields[0] => [`${this.#name}.expanded`, key]);
    selection.publish([...this.#unnamed(), ...open]);
    submitForm(tree, fields, tree.url, immediate);
    selection.publish();
  }
}
