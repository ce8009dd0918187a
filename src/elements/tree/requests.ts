import type { RequestDetail } from '../../ajax/types.js';
import { rowsIn } from '../../data/files/json.js';
import { sendFrom, wantsRequest } from '../ajax/requesting.js';
import { submitForm } from '../ajax/switching.js';
import type { Outline } from './outline.js';
import type { Item } from './rows.js';

type Fields = [name: string, value: string][];

/** The request for a branch's children failed, and has said so itself. */
export class RequestFailed extends Error {}

/** Tells the server of toggles and of selection, in the modes `ajax` and `server`. */
export class Requests {
  readonly #outline: Outline;
  /** The key of each toggle whose request is not over. */
  readonly #toggling: string[] = [];

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  isToggling(key: string): boolean {
    return this.#toggling.includes(key);
  }

  get selectionType(): string {
    const { tree } = this.#outline;
    return tree.selectionType ?? (wantsRequest(tree) ? 'ajax' : 'client');
  }

  /** Tells the server of the selection. Returns the request, in the mode `ajax`. */
  selected(): Promise<RequestDetail> | undefined {
    const { tree } = this.#outline;
    const mode = this.selectionType;
    if (mode === 'server') this.#submit([], this.#openKeys(), tree.immediate);
    if (mode !== 'ajax') return undefined;
    const origin = { target: tree, params: this.#unnamed(), yieldsToNewer: true };
    return sendFrom(tree, origin, { event: new Event('selectedchange') });
  }

  toggled(node: Item): void {
    const { tree, source } = this.#outline;
    // Where the children are missing, the request for them is that of the toggle.
    if (tree.toggleType === 'ajax' && !(source.loadsByToggle && node.loading)) void this.#send(node.key, node.expanded);
  }

  submitToggle({ key }: Item, open: boolean): void {
    const others = this.#openKeys().filter((each) => each !== key);
    this.#submit(this.#toggleFields(key, open), open ? [...others, key] : others, true);
  }

  /** Gets the children of a branch by the request of its toggle: as JSON, or in the tree's new markup. */
  async children({ key }: Item): Promise<readonly unknown[] | undefined> {
    const { tree, model, source } = this.#outline;
    const { outcome, result, message } = await this.#send(key, true);
    if (outcome !== 'success') throw new RequestFailed(message);
    await tree.updateComplete;
    if (model.find(key)?.children?.length) return undefined;
    return result === undefined || source.isStatic ? [] : rowsIn(result);
  }

  get #name(): string {
    const { name, id } = this.#outline.tree;
    return name || id || 'tree';
  }

  /** The selection of a tree that has no name to submit it under. */
  #unnamed(): Fields {
    const { tree, selection } = this.#outline;
    return tree.name ? [] : selection.keys.map((key) => [this.#name, key]);
  }

  #toggleFields(key: string, open: boolean): Fields {
    return [
      [`${this.#name}.node`, key],
      [`${this.#name}.open`, String(open)],
    ];
  }

  #openKeys(): string[] {
    return this.#outline.rows.flatMap((node) => (node.expanded ? node.key : []));
  }

  async #send(key: string, open: boolean): Promise<RequestDetail> {
    const { tree } = this.#outline;
    const origin = { target: tree, params: [...this.#unnamed(), ...this.#toggleFields(key, open)], isGesture: true };
    this.#toggling.push(key);
    // No toggle may take the place of another that waits, as it would in one group.
    const options = { event: new Event('nodetoggle'), requestGroupingId: `${this.#name} ${key}` };
    const detail = await sendFrom(tree, origin, options, () => ({ alsoRender: [tree] }));
    this.#toggling.splice(this.#toggling.indexOf(key), 1);
    this.#outline.invalidate();
    return detail;
  }

  /** The page that comes back knows only what it is told, so the open branches go along. */
  #submit(fields: Fields, openKeys: string[], immediate: boolean): void {
    const { tree, selection } = this.#outline;
    const open = openKeys.map((key): Fields[0] => [`${this.#name}.expanded`, key]);
    selection.publish([...this.#unnamed(), ...open]);
    submitForm(tree, fields, tree.url, immediate);
    selection.publish();
  }
}
