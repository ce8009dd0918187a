import type { ReplyHandler } from '../../ajax/context.js';
import { parseReply } from '../../ajax/reply.js';
import { send } from '../../ajax/request.js';
import { report } from '../../core/element/report.js';
import { toText } from '../../core/template/expression/operators.js';
import { Answers, keyOf } from './answers.js';
import type { Control } from './controls.js';
import type { Subject } from './members.js';
import { error, LEVELS, type Problem } from './problem.js';
import { messagesIn } from './served.js';
import { text } from './text.js';

const TIMEOUT = 15_000;

/** The server's messages, `false` for a refusal without any, or the key of why it has not answered. */
type Answer = Problem[] | false | 'validation.unreachable' | 'validation.unanswered';

function fromJson(result: unknown): Answer {
  if (typeof result === 'boolean') return result && [];
  if (typeof result === 'string') return !!result && [error(result)];
  const { valid, summary = '', detail = '', level } = Object(result) as Record<string, unknown>;
  if (!summary && !detail) return typeof valid === 'boolean' ? valid && [] : 'validation.unanswered';
  const usual = valid === true ? 'info' : 'error';
  return [{ summary: toText(summary), detail: toText(detail), level: LEVELS.find((each) => each === level) ?? usual }];
}

/** A page that has no place for the field's messages has not been about that field, and so does not pass it. */
function readAnswer(field: Control, response: Response, body: string): Answer {
  const { root, result } = parseReply(response, body);
  const found = messagesIn(root);
  const own = [field.id, field.getAttribute('name')].map((each) => (each ? found.get(each) : undefined)).find(Boolean);
  if (own) return own;
  const answer = result === undefined ? 'validation.unanswered' : fromJson(result);
  if (answer !== 'validation.unanswered') return answer;
  return response.status === 204 ? [] : response.status !== 422 && answer;
}

/** Asks a server about the values of fields, on behalf of one tag. */
export class ServerCheck {
  static #made = 0;

  readonly #owner: Element;
  readonly #answers = new Answers<Answer>((answer) => typeof answer === 'string');
  /** A check must neither wait behind the page's requests, nor hold them up. */
  readonly #queue = `x-validation-${++ServerCheck.#made}`;

  constructor(owner: Element) {
    this.#owner = owner;
  }

  /** @param refusal - What to say if the server refuses without a word. */
  check(url: string, { field, value, asked }: Subject, refusal: () => Problem): Problem[] | Promise<unknown> {
    const ask = (signal: AbortSignal): Promise<Answer> => this.#ask(url, field, value, signal);
    const answer = this.#answers.get(field, keyOf([url, value]), asked ? ask : undefined) ?? [];
    if (answer === false) return [refusal()];
    return typeof answer === 'string' ? [error(text(field, answer))] : answer;
  }

  clear(): void {
    this.#answers.clear();
  }

  async #ask(url: string, field: Control, value: unknown, signal: AbortSignal): Promise<Answer> {
    let answer: Answer = 'validation.unanswered';
    const read: ReplyHandler['read'] = (response, body) => {
      answer = readAnswer(field, response, body);
      const lost = answer === 'validation.unanswered';
      if (lost)
        report(this.#owner, `${url} gave no verdict. Answer with true, false, a message as JSON, or an x-message.`);
      return { missing: [] };
    };
    const { reason } = await send(
      { sender: this.#owner, target: field, background: true },
      {
        url,
        method: 'post',
        execute: '@this',
        params: field.getAttribute('name') ? {} : { value },
        bypassUpdates: true,
        queue: this.#queue,
        delay: 0,
        timeout: TIMEOUT,
        protocol: 'html',
        signal,
      },
      () => ({ handler: { read, showsRefusal: true }, observers: [{ showsError: () => true }] }),
    );
    return reason === 'network' || reason === 'timeout' ? 'validation.unreachable' : answer;
  }
}
