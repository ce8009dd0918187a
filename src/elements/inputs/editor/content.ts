import type { Node } from 'prosemirror-model';
import { EditorState, Selection } from 'prosemirror-state';
import { TooLarge } from './limits.js';
import { createPlugins } from './plugins.js';
import { readHtml, type Origin } from './read-html.js';
import { isBlank, nodes, textLength } from './schema.js';
import { HtmlWriter } from './write-html.js';

/** The key of a message that tells the user what was left out. */
export type Loss = 'editor.media-dropped' | 'editor.paste-too-large' | 'editor.value-too-large';

function documentOf(blocks: readonly Node[]): Node {
  const needsLine = !blocks.length || blocks.at(-1)!.type === nodes.table;
  return nodes.doc.create(null, needsLine ? [...blocks, nodes.paragraph.create()] : blocks);
}

/** Holds an editor's document, with its selection and its undo history. It needs no view. */
export class Content {
  state = EditorState.create({ doc: documentOf([]), plugins: createPlugins() });
  loss?: Loss;
  /** Says which limit the value that was last set is past, until the user enters another. */
  refusal?: string;

  readonly #writer = new HtmlWriter();
  #written = { doc: this.state.doc, html: '' };

  /** The document as HTML. It is serialised when it is first read after a change. */
  get html(): string {
    const { doc } = this.state;
    if (this.#written.doc !== doc) this.#written = { doc, html: this.htmlOf(doc) };
    return this.#written.html;
  }

  get isEmpty(): boolean {
    return isBlank(this.state.doc);
  }

  /** Whether there is nothing to see, not even a bullet or a second line. */
  get isPristine(): boolean {
    const { childCount, firstChild } = this.state.doc;
    return childCount === 1 && firstChild!.type === nodes.paragraph && !firstChild!.childCount;
  }

  get length(): number {
    return textLength(this.state.doc);
  }

  htmlOf(doc: Node): string {
    return this.#writer.write(doc);
  }

  /** Takes a value. One that means the same as the present document leaves the caret and the undo history alone. */
  set(html: string, origin: Origin = 'value'): void {
    if (html === this.html && !this.refusal) return;
    try {
      const { blocks, lostMedia } = readHtml(html, origin);
      const doc = documentOf(blocks);
      if (!this.#means(doc, origin)) this.#replace(doc);
      this.loss = lostMedia ? 'editor.media-dropped' : undefined;
      this.refusal = undefined;
    } catch (error) {
      if (!(error instanceof TooLarge)) throw error;
      this.clear();
      this.loss = 'editor.value-too-large';
      this.refusal = error.message;
    }
  }

  clear(): void {
    this.#replace(documentOf([]));
    this.loss = this.refusal = undefined;
  }

  /** Returns a function that brings back the present document, selection and history. */
  remember(): () => void {
    const { state, loss, refusal } = this;
    return () => Object.assign(this, { state, loss, refusal });
  }

  /** A server may spell the same HTML in another way, and reading it loses a space that the user has just typed. */
  #means(doc: Node, origin: Origin): boolean {
    if (doc.eq(this.state.doc)) return true;
    if (this.isEmpty || isBlank(doc)) return false;
    try {
      return doc.eq(documentOf(readHtml(this.html, origin).blocks));
    } catch (error) {
      // The present document may have grown past a limit, which is no reason to refuse the new one.
      if (error instanceof TooLarge) return false;
      throw error;
    }
  }

  #replace(doc: Node): void {
    const { plugins, selection: old } = this.state;
    const selection = Selection.near(doc.resolve(Math.min(old.head, doc.content.size)));
    this.state = EditorState.create({ doc, plugins, selection });
  }
}
