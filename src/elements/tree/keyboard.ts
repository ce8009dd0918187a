import { inlineStep, TypeAhead } from '../../core/input/roving.js';
import { textMatcher } from '../../data/match.js';
import type { TreeController } from './tree-controller.js';
import type { Item } from './rows.js';

/**
 * Implements the keys of the ARIA tree pattern. The selection does not follow the focus, since selecting may send a
 * request.
 */
export class Keyboard {
  readonly #controller: TreeController;
  readonly #typeAhead = new TypeAhead();

  constructor(controller: TreeController) {
    this.#controller = controller;
  }

  /** Handles a key in the row at index `at`. Returns true if the tree uses that key. */
  handleKeydown(event: KeyboardEvent, at: number): boolean {
    const { rows, tree, selection } = this.#controller;
    const { key, altKey, ctrlKey, metaKey } = event;
    const node = rows[at]!;
    const typing = key === ' ' && this.#typeAhead.isTyping(event);
    // AltGr, which types characters, is reported as Ctrl and Alt together.
    if (altKey) return ctrlKey && this.#findByTyping(event, at);
    if (this.#moveVertically(event, at) || this.#moveHorizontally(event, node, at)) return true;
    if (key === 'Enter') this.#activate(node);
    else if (key === ' ' && !typing) this.#pick(event, node, at);
    else if (key === '*') this.#openSiblings(node);
    else if (!ctrlKey && !metaKey) return this.#findByTyping(event, at);
    else if (tree.selectionMode === 'multiple' && (/^[a-z]$/i.test(key) ? /a/i.test(key) : event.code === 'KeyA'))
      selection.all();
    else return false;
    return true;
  }

  /** Handles the keys that move up and down the rows. */
  #moveVertically({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, at: number): boolean {
    const { rows, tree, focus, selection, view } = this.#controller;
    const page = (): number =>
      Math.max(Math.floor(Math.min(tree.clientHeight, innerHeight) / view.elementOf(rows[at]!)!.offsetHeight) - 1, 1);
    const step = { ArrowDown: 1, ArrowUp: -1, End: Infinity, Home: -Infinity, PageDown: 1, PageUp: -1 }[key];
    if (!step) return false;
    const to = Math.max(Math.min(at + step * (key.startsWith('Page') ? page() : 1), rows.length - 1), 0);
    focus.move(to);
    if (!shiftKey || tree.selectionMode !== 'multiple') return true;
    if (key.startsWith('Arrow') && to !== at) selection.toggle(rows[to]!);
    else if (!key.startsWith('Arrow') && (ctrlKey || metaKey)) selection.range(to, true, at);
    return true;
  }

  /** Handles the keys that move into and out of a branch. */
  #moveHorizontally(event: KeyboardEvent, node: Item, at: number): boolean {
    const controller = this.#controller;
    const { rows, focus, toggling } = controller;
    const step = event.metaKey ? 0 : inlineStep(event);
    if (step > 0) {
      if (node.failed) controller.retry(node);
      else if (!node.expanded) toggling.toggle(node, true);
      else if (rows[at + 1]?.parent === node) focus.move(at + 1);
    } else if (step < 0) {
      if (node.expanded) toggling.toggle(node, false);
      else if (node.parent) focus.move(rows.lastIndexOf(node.parent, at));
    }
    return !!step;
  }

  #activate(node: Item): void {
    const controller = this.#controller;
    const { tree, selection, toggling, view, source } = controller;
    if (node.failed) return controller.retry(node);
    const holder = source.isStatic ? (node.data as Element) : view.elementOf(node)!;
    const own = (each: Element): boolean => each.closest('x-tree-node,.x-node') === holder && each.checkVisibility();
    const link = [...holder.querySelectorAll<HTMLElement>('a[href]')].find(own);
    // Enter clicks, so that behaviours on the row work from the keyboard too.
    if (link) link.click();
    else view.elementOf(node)!.click();
    if (link && tree.selectionMode !== 'none') selection.only(node);
    else if (!link && tree.selectionMode === 'none' && controller.toggleEvent !== 'click') toggling.toggle(node);
  }

  #pick({ shiftKey }: KeyboardEvent, node: Item, at: number): void {
    const { tree, selection, toggling } = this.#controller;
    if (tree.selectionMode === 'none') toggling.toggle(node);
    else if (tree.selectionMode === 'single') selection.only(node);
    else if (shiftKey) selection.range(at, true);
    else selection.toggle(node);
  }

  #openSiblings(node: Item): void {
    const controller = this.#controller;
    for (const sibling of (node.parent ?? controller.model.top).shown ?? [])
      controller.toggling.toggle(sibling, true, false);
    controller.flush();
    controller.focus.move(controller.focus.at);
  }

  #findByTyping(event: KeyboardEvent, at: number): boolean {
    const { rows, templates, focus } = this.#controller;
    const [word, next] = this.#typeAhead.read(event) ?? [];
    if (!word) return false;
    const matches = textMatcher(word, 'beginsWith');
    for (let step = 0; step < rows.length; step++) {
      const to = (at + Number(next) + step) % rows.length;
      if (matches(templates.labelOf(rows[to]!).trimStart())) {
        focus.move(to);
        return true;
      }
    }
    return true;
  }
}
