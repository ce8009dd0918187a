import type { ReplyHandler } from '../../ajax/context.js';
import { parseReply } from '../../ajax/reply.js';
import { send } from '../../ajax/request.js';
import { report } from '../../core/element/report.js';
import { toText } from '../../core/template/expression/conversions.js';
import { AsyncResultCache, cacheKey } from './async-result-cache.js';
import { error, LEVELS, type Problem } from './problem.js';
import { messagesIn } from './server-messages.js';
import { text } from './text.js';
import type { RuleInput } from './types.js';

const TIMEOUT = 15_000;

/**
 * The server's messages, `false` for a rejection without a message, or the key of a text that says why there is no
 * result.
 */
type ServerResult = Problem[] | false | 'validation.unreachable' | 'validation.unanswered';

function fromJson(result: unknown): ServerResult {
  if (typeof result === 'boolean') return result && [];
  if (typeof result === 'string') return !!result && [error(result)];
  const { valid, summary = '', detail = '', level } = Object(result) as Record<string, unknown>;
  if (!summary && !detail) return typeof valid === 'boolean' ? valid && [] : 'validation.unanswered';
  const usual = valid === true ? 'info' : 'error';
  return [{ summary: toText(summary), detail: toText(detail), level: LEVELS.find((each) => each === level) ?? usual }];
}

/**
 * Reads the server's reply. An HTML page without a message tag for the field has not checked that field, so it does not
 * pass it.
 */
function readResult(
  { field, name = field ? undefined : 'value' }: RuleInput,
  response: Response,
  body: string,
): ServerResult {
  const { root, result } = parseReply(response, body);
  const found = messagesIn(root);
  const own = [field?.id, name].map((each) => (each ? found.get(each) : undefined)).find(Boolean);
  if (own) return own;
  const outcome = result === undefined ? 'validation.unanswered' : fromJson(result);
  if (outcome !== 'validation.unanswered') return outcome;
  return response.status === 204 ? [] : response.status !== 422 && outcome;
}

/** Asks a server whether values are valid, on behalf of one tag. */
export class ServerCheck {
  static #made = 0;

  readonly #owner: Element;
  readonly #results = new AsyncResultCache<ServerResult>((outcome) => typeof outcome === 'string');
  /** The checks have their own queue, so that they neither wait behind the page's requests nor delay them. */
  readonly #queue = `x-validation-${++ServerCheck.#made}`;

  constructor(owner: Element) {
    this.#owner = owner;
  }

  /** @param refusal - Returns the problem to show if the server rejects the value without a message. */
  check(url: string, input: RuleInput, refusal: () => Problem): Problem[] | Promise<unknown> {
    const { cacheOwner, element, value, requested } = input;
    const ask = (signal: AbortSignal): Promise<ServerResult> => this.#ask(url, input, signal);
    const outcome = this.#results.get(cacheOwner, cacheKey([url, value]), requested ? ask : undefined) ?? [];
    if (outcome === false) return [refusal()];
    return typeof outcome === 'string' ? [error(text(element, outcome))] : outcome;
  }

  clear(): void {
    this.#results.clear();
  }

  async #ask(url: string, input: RuleInput, signal: AbortSignal): Promise<ServerResult> {
    const { field, element, name, value } = input;
    let outcome: ServerResult = 'validation.unanswered';
    const read: ReplyHandler['read'] = (response, body) => {
      outcome = readResult(input, response, body);
      const isUnanswered = outcome === 'validation.unanswered';
      if (isUnanswered)
        report(this.#owner, `${url} gave no verdict. Answer with true, false, a message as JSON, or an x-message.`);
      return { missing: [] };
    };
    const { reason } = await send(
      { sender: this.#owner, target: element, background: true },
      {
        url,
        method: 'post',
        execute: field ? '@this' : '@none',
        // A named field submits its own value.
        params: field && name ? {} : { [name || 'value']: value },
        bypassUpdates: true,
        queue: this.#queue,
        delay: 0,
        timeout: TIMEOUT,
        protocol: 'html',
        signal,
      },
      () => ({ handler: { read, showsRefusal: true }, observers: [{ showsError: () => true }] }),
    );
    return reason === 'network' || reason === 'timeout' ? 'validation.unreachable' : outcome;
  }
}
