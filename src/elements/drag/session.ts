import { flatAncestry, rootOf } from '../../core/dom/dom.js';
import { native } from '../../core/dom/native.js';
import { emit } from '../../core/element/events.js';
import { announce } from '../../core/overlay/announce.js';
import { layerParent } from '../../core/overlay/layers.js';
import { adopt } from '../../core/styles/styles.js';
import { ROW } from './attached.js';
import type { DragSource } from './drag-source.js';
import type { DropTarget } from './drop-target.js';
import { Ghost, type Verdict } from './ghost.js';
import { itemAt, labelOf, locate, type Item, type Spot } from './item.js';
import { keepFocus } from './keep-focus.js';
import { Roster, rosterWatchers } from './roster.js';
import { dragStyles } from './styles.js';
import { text } from './text.js';
import type { DragDetail } from './types.js';

export const targets = new Roster<DropTarget>();

/** One drag, whatever moves it: what was picked up, which targets take it, and how that shows. */
export class Session {
  /** The drag that is under way. */
  static current?: Session;

  readonly item: Item<DragSource>;
  readonly label: string;
  readonly ghost: Ghost;
  /** Where the dragged item is drawn now, if anywhere. */
  home?: HTMLElement;
  /** The targets that would take it, by their elements. */
  accepting = new Map<HTMLElement, DropTarget>();
  /** Stops whatever moves it. */
  release?: () => void;

  readonly #sources: Roster<DragSource>;
  readonly #detail: DragDetail;
  readonly #params: [string, unknown][];
  readonly #marked = new Map<string, Set<HTMLElement>>();
  #over?: HTMLElement;
  #shown?: string;

  /** Starts a drag, unless one is under way or a listener refuses it. */
  static begin(spot: Spot<DragSource>, sources: Roster<DragSource>): Session | undefined {
    if (Session.current || spot.tag.disabled || !spot.tag.isConnected) return undefined;
    const item = itemAt(spot);
    const detail = { type: item.tag.type, dragValue: item.value, dragKey: item.key, dragElement: item.holder };
    if (!emit(item.tag, 'dragstart', { cancelable: true, detail })) return undefined;
    return (Session.current = new Session(item, detail, sources));
  }

  private constructor(item: Item<DragSource>, detail: DragDetail, sources: Roster<DragSource>) {
    this.item = item;
    this.#detail = detail;
    this.#sources = sources;
    this.#params = item.tag.readParams();
    this.label = labelOf(item) ?? text(item.tag, 'drag.item');
    this.ghost = new Ghost(item.holder, item.tag, this.label, item.tag.findIndicator());
    this.#survey();
    rosterWatchers.add(this.#changed);
  }

  /** Announces in the language of the source, which may have left the page. */
  say(key: Parameters<typeof text>[1], ...values: string[]): void {
    announce(text(this.home ?? this.#over ?? native(document).body, key, ...values));
  }

  /** The innermost target on a path that takes the item, and failing that whether one refuses it. */
  judge(path: readonly EventTarget[]): [Verdict, Spot<DropTarget>?] {
    const holder = path.find((node) => this.accepting.has(node as HTMLElement)) as HTMLElement | undefined;
    if (holder) return ['accept', { holder, tag: this.accepting.get(holder)! }];
    const refuses = (tag: DropTarget): boolean => !tag.disabled && !tag.accepts(this.#detail.type);
    // A drag starts over its own place, and should not start with a refusal.
    return [!path.includes(this.home!) && path.some((node) => targets.at(node).some(refuses)) ? 'reject' : 'none'];
  }

  show(verdict: Verdict, over?: HTMLElement, prompt?: string): void {
    const shown = `${verdict} ${prompt}`;
    if (over !== this.#over) this.#mark('x-drop-over', over ? [over] : []);
    if (shown !== this.#shown) this.ghost.show(verdict, prompt);
    [this.#over, this.#shown] = [over, shown];
  }

  /** Ends it: with a drop on a target, or with none. */
  end(spot?: Spot<DropTarget>): void {
    if (Session.current !== this) return;
    Session.current = undefined;
    rosterWatchers.delete(this.#changed);
    this.release?.();
    this.ghost.remove();
    for (const name of this.#marked.keys()) this.#mark(name, []);

    const { item } = this;
    const place = spot && itemAt(spot);
    const name = spot && (labelOf(spot) ?? text(spot.tag, 'drag.place'));
    const restoreFocus = keepFocus(item, this.#sources, place, targets);
    const handled = place?.tag.receive(place, item, this.#detail, this.#params);
    if (handled) this.say('drag.dropped', this.label, name!);
    else this.say('drag.cancelled', this.label);
    emit(item.tag, 'dragend', { detail: { ...this.#detail, dropped: !!handled } });
    // A frame later, so that what a listener or the reply changed has been drawn.
    void Promise.resolve(handled).then(() => requestAnimationFrame(restoreFocus));
  }

  readonly #changed = (): void => (this.#sources.tags.size || targets.tags.size ? this.#survey() : this.end());

  #survey(): void {
    const floor = layerParent();
    const home = (this.home = locate(this.item, this.#sources.tags)?.holder);
    const row = native(home)?.closest(ROW);
    // Nothing is dropped on itself or on its own row, nor behind a modal dialog.
    const open = (holder: HTMLElement): boolean =>
      holder !== row &&
      !native(home)?.contains(holder) &&
      (floor === native(document).body || flatAncestry(holder).includes(floor));
    this.accepting = new Map();
    for (const tag of targets.tags) {
      if (tag.disabled || !tag.accepts(this.#detail.type)) continue;
      for (const holder of tag.holders)
        if (open(holder) && !this.accepting.has(holder)) this.accepting.set(holder, tag);
    }
    for (const root of new Set([...this.accepting.keys()].map(rootOf))) adopt(root, dragStyles);
    this.#mark('x-dragged', home ? [home] : []);
    this.#mark('x-drop-ready', this.accepting.keys());
    this.#mark('x-drop-over', this.#over ? [this.#over] : []);
  }

  /** Makes these the elements that have a class. */
  #mark(name: string, elements: Iterable<HTMLElement>): void {
    const now = new Set(elements);
    for (const element of this.#marked.get(name) ?? []) if (!now.has(element)) native(element).classList.remove(name);
    for (const element of now) native(element).classList.toggle(name, true);
    this.#marked.set(name, now);
  }
}
