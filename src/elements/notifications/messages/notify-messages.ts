// This tag has a folder of its own, so that the other notifications load without the code of validation.
import { css, type PropertyValues } from 'lit';
import { listen, rootOf } from '../../../core/dom/dom.js';
import { native } from '../../../core/dom/native.js';
import { watchRerender } from '../../../core/dom/rerender.js';
import { attr } from '../../../core/element/attributes.js';
import { whileConnected } from '../../../core/element/lifetime.js';
import { report } from '../../../core/element/report.js';
import { Message } from '../../validation/message.js';
import { Messages } from '../../validation/messages.js';
import { isBlocking, shownTexts, type Problem } from '../../validation/problem.js';
import type { ToastBox } from '../toast-box.js';
import { showToast } from '../toasts.js';

interface Entry {
  problem: Problem;
  /** The message is about a field, and so its error ends when that field is mended. */
  ofField: boolean;
  /** The tag that the server has written the message into. */
  writtenIn?: Message;
}

const keyOf = ({ summary, detail = '', level }: Problem): string => JSON.stringify([summary, detail, level]);

/**
 * Shows as toasts what `x-messages` would list: the messages of a field, of its form or of the page, and each
 * `x-message` that the server writes into this tag. The toast of a field's error closes when the field is mended.
 */
export class NotifyMessages extends Messages {
  static override tag = 'x-notify-messages';
  static override uses = [Message, Messages];
  static override styles = [
    css`
      :host {
        display: none !important;
      }
    `,
  ];

  /** The milliseconds for which a toast shows. The default is 5,000, or more for a long text. An error stays. */
  @attr.number({ min: 0 }) stayTime?: number;

  /** Keeps each toast until it is dismissed. */
  @attr.boolean() sticky = false;

  /** The id of an `x-notify-stack`. The default is the page's first. */
  @attr.string() stack?: string;

  /** The current messages that have had their toast. */
  readonly #shown = new Map<string, Entry & { toast: ToastBox }>();

  constructor() {
    super();
    whileConnected(this, () => {
      const stops = [
        // Another attempt brings back the errors that the user has dismissed.
        listen(rootOf(this), 'invalid', () => this.#forget(({ ofField, toast }) => ofField && toast.isClosed), true),
        watchRerender(this, {
          after: (target) =>
            this.#forget(({ ofField, writtenIn }) => !ofField && native(target).contains(writtenIn ?? null)),
        }),
      ];
      return () => {
        for (const stop of stops) stop();
        // The tag may only be moving.
        queueMicrotask(() => this.isConnected || this.#show([]));
      };
    });
  }

  protected override view(): unknown {
    return undefined;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isConnected) this.#show(this.#entries());
  }

  #entries(): Entry[] {
    const tags = [this, ...this.querySelectorAll('x-message,x-messages')].filter((each) => each instanceof Message);
    const written = tags.flatMap((tag) =>
      tag.serverMessages().map((problem) => ({ problem, ofField: !!tag.field(), writtenIn: tag })),
    );
    const keys = new Set(written.map(({ problem }) => keyOf(problem)));
    const found = this.lines().filter((line) => !keys.has(keyOf(line)));
    return [...written, ...found.map((problem) => ({ problem, ofField: true }))];
  }

  #show(entries: Entry[]): void {
    const current = new Map(entries.map((entry) => [keyOf(entry.problem), entry]));
    for (const [key, { problem, ofField, toast }] of this.#shown) {
      if (current.has(key)) continue;
      this.#shown.delete(key);
      if (ofField && isBlocking(problem)) toast.close();
    }
    const { stayTime, sticky, stack } = this;
    for (const [key, entry] of current) {
      const [first, second] = shownTexts(entry.problem, this);
      if (this.#shown.has(key) || !(first || second)) continue;
      const options = { detail: first && second, level: entry.problem.level, stayTime, sticky, stack };
      const toast = showToast(first || second, options, (problem) => report(this, problem));
      this.#shown.set(key, { ...entry, toast });
    }
  }

  /** Lets the messages that match show again, if they are still current. */
  #forget(matches: (entry: Entry & { toast: ToastBox }) => boolean): void {
    for (const [key, entry] of this.#shown) if (matches(entry)) this.#shown.delete(key);
    this.requestUpdate();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'x-notify-messages': NotifyMessages;
  }
}
