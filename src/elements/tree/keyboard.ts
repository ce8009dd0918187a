import { inlineStep, TypeAhead } from '../../core/input/roving.js';
import { textMatcher } from '../../data/match.js';
import type { Outline } from './outline.js';
import type { Item } from './rows.js';

/** The keys of the ARIA tree pattern. The selection does not follow the focus, since selecting may send a request. */
export class Keyboard {
  readonly #outline: Outline;
  readonly #typeAhead = new TypeAhead();

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  /** Acts on a key in the row at a place. Returns whether the key was one of the tree's. */
  hear(event: KeyboardEvent, at: number): boolean {
    const { rows, tree, selection } = this.#outline;
    const { key, altKey, ctrlKey, metaKey } = event;
    const node = rows[at]!;
    const typing = key === ' ' && this.#typeAhead.isTyping(event);
    // AltGr types a character.
    if (altKey) return ctrlKey && this.#seek(event, at);
    if (this.#walk(event, at) || this.#cross(event, node, at)) return true;
    if (key === 'Enter') this.#activate(node);
    else if (key === ' ' && !typing) this.#pick(event, node, at);
    else if (key === '*') this.#openSiblings(node);
    else if (!ctrlKey && !metaKey) return this.#seek(event, at);
    else if (tree.selectionMode === 'multiple' && (/^[a-z]$/i.test(key) ? /a/i.test(key) : event.code === 'KeyA'))
      selection.all();
    else return false;
    return true;
  }

  /** Up and down the rows. */
  #walk({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, at: number): boolean {
    const { rows, tree, focus, selection, view } = this.#outline;
    const page = (): number =>
      Math.max(Math.floor(Math.min(tree.clientHeight, innerHeight) / view.elementOf(rows[at]!)!.offsetHeight) - 1, 1);
    const step = { ArrowDown: 1, ArrowUp: -1, End: Infinity, Home: -Infinity, PageDown: 1, PageUp: -1 }[key];
    if (!step) return false;
    const to = Math.max(Math.min(at + step * (key.startsWith('Page') ? page() : 1), rows.length - 1), 0);
    focus.move(to);
    if (!shiftKey || tree.selectionMode !== 'multiple') return true;
    if (key.startsWith('Arrow') && to !== at) selection.flip(rows[to]!);
    else if (!key.startsWith('Arrow') && (ctrlKey || metaKey)) selection.range(to, true, at);
    return true;
  }

  /** Into a branch and out of it. */
  #cross(event: KeyboardEvent, node: Item, at: number): boolean {
    const outline = this.#outline;
    const { rows, focus, toggling } = outline;
    const step = event.metaKey ? 0 : inlineStep(event);
    if (step > 0) {
      if (node.failed) outline.retry(node);
      else if (!node.expanded) toggling.toggle(node, true);
      else if (rows[at + 1]?.parent === node) focus.move(at + 1);
    } else if (step < 0) {
      if (node.expanded) toggling.toggle(node, false);
      else if (node.parent) focus.move(rows.lastIndexOf(node.parent, at));
    }
    return !!step;
  }

  #activate(node: Item): void {
    const outline = this.#outline;
    const { tree, selection, toggling, view, source } = outline;
    if (node.failed) return outline.retry(node);
    const holder = source.isStatic ? (node.data as Element) : view.elementOf(node)!;
    const own = (each: Element): boolean => each.closest('x-tree-node,.x-node') === holder && each.checkVisibility();
    const link = [...holder.querySelectorAll<HTMLElement>('a[href]')].find(own);
    // A click, so that the behaviours on the row work from the keyboard too.
    if (link) link.click();
    else view.elementOf(node)!.click();
    if (link && tree.selectionMode !== 'none') selection.only(node);
    else if (!link && tree.selectionMode === 'none' && outline.toggleEvent !== 'click') toggling.toggle(node);
  }

  #pick({ shiftKey }: KeyboardEvent, node: Item, at: number): void {
    const { tree, selection, toggling } = this.#outline;
    if (tree.selectionMode === 'none') toggling.toggle(node);
    else if (tree.selectionMode === 'single') selection.only(node);
    else if (shiftKey) selection.range(at, true);
    else selection.flip(node);
  }

  #openSiblings(node: Item): void {
    const outline = this.#outline;
    for (const sibling of (node.parent ?? outline.model.top).shown ?? []) outline.toggling.toggle(sibling, true, false);
    outline.flush();
    outline.focus.move(outline.focus.at);
  }

  #seek(event: KeyboardEvent, at: number): boolean {
    const { rows, looks, focus } = this.#outline;
    const [word, next] = this.#typeAhead.read(event) ?? [];
    if (!word) return false;
    const matches = textMatcher(word, 'beginsWith');
    for (let step = 0; step < rows.length; step++) {
      const to = (at + Number(next) + step) % rows.length;
      if (matches(looks.labelOf(rows[to]!).trimStart())) return (focus.move(to), true);
    }
    return true;
  }
}
