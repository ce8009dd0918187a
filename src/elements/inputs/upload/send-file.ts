import type { Exchange } from '../../../ajax/exchange.js';
import { Patch } from '../../../ajax/patch.js';
import { isAccepted } from '../../../ajax/is-accepted.js';
import type { RequestOptions } from '../../../ajax/types.js';
import type { FacetryElement } from '../../../core/element.js';
import { emit } from '../../../core/events.js';
import { report } from '../../../core/report.js';
import { sendFrom, type Requester } from '../../ajax/requesting.js';
import { text } from './text.js';
import type { Standing } from './types.js';
import { fetchWithProgress } from './xhr.js';

/** The element that files are sent for. */
export interface Sender extends FacetryElement, Requester {
  name: string;
  sizeExceededLabel?: string;
  serverErrorLabel?: string;
}

/** What one file's request has to do with the others. */
export interface Passage {
  signal: AbortSignal;
  /** The name of a queue in which nothing else waits. */
  lane: string;
  progress(loaded: number): void;
  isFollowed(): boolean;
  leave(go: () => void): void;
  expired(): void;
}

const MAX_MESSAGE = 300;

const typeOf = (response?: Response): string => response?.headers.get('Content-Type') ?? '';

/** The server's own words in a 422. */
function refusalIn({ detail, reply }: Exchange): string | undefined {
  const { message, error } = Object(detail.result) as Record<string, unknown>;
  const plain = /^text\/plain/i.test(typeOf(reply?.[0])) && reply?.[1];
  const words = [message, error, detail.result, plain].find((each) => typeof each === 'string');
  return words?.trim().slice(0, MAX_MESSAGE);
}

/** A browser tells of a file that was changed or deleted as it does of a broken connection. */
const isReadable = (file: File): Promise<boolean> =>
  file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );

async function standingAfter(exchange: Exchange, sender: Sender, file: File): Promise<Standing> {
  const { outcome, invalid, status, reason, message = '' } = exchange.detail;
  const failed = (words: () => string): Standing => ({ state: 'failed', words });
  // A redirect may follow a save or lead to a login, and nothing tells which.
  if (outcome === 'redirect') return { state: 'done', words: () => text(sender, 'upload.redirected') };
  if (outcome === 'expired') return failed(() => message);
  if (invalid) {
    const refusal = refusalIn(exchange);
    return failed(() => refusal || sender.serverErrorLabel || text(sender, 'upload.server-refused'));
  }
  // Also if the page could not use the reply: to offer a retry would be to send the file twice.
  if (isAccepted(exchange.detail) && reason !== 'server') return { state: 'done' };
  if (outcome === 'cancelled') return { state: 'cancelled' };
  if (status === 413) return failed(() => sender.sizeExceededLabel || text(sender, 'upload.server-too-large'));
  if (reason === 'network' && !(await isReadable(file))) return failed(() => text(sender, 'upload.unreadable'));
  return failed(() => sender.serverErrorLabel || message);
}

function advise(exchange: Exchange, file: File, passage: Passage): void {
  const { options, detail } = exchange;
  Object.assign(detail, { file });
  options.queue ||= passage.lane;
  exchange.leave = passage.leave;
  // The file's row tells of its failure. The notice is left for a reply that could not be applied.
  exchange.handlesErrors.push(() => !isAccepted(detail));
  exchange.watchers.push((step) => {
    if (step === 'expired') passage.expired();
    return step === 'beforedomupdate' && options.ignoreDupResponses && passage.isFollowed() && 'cancel';
  });
  exchange.fetch = async (request, { signal }) => {
    // Firefox would wait for good for a file that is gone.
    if (!(await isReadable(file))) throw new TypeError('The file cannot be read.');
    const progress = (share: number): void => passage.progress(Math.round(share * file.size));
    const response = await fetchWithProgress(request, exchange.sent!.entries, signal, progress);
    // A large file leaves first and arrives last, so the age of a reply counts from now.
    const present = new Patch(new Set());
    present.end();
    exchange.number = present.number;
    // A refusal in words alone lacks no fragment.
    if (response.status === 422 && !/html|xml/i.test(typeOf(response))) exchange.plan!.render = [];
    return response;
  };
}

/** Sends one file as the request of an element, and tells how it then stands. */
export async function sendFile(sender: Sender, file: File, passage: Passage): Promise<Standing> {
  const options: RequestOptions = { signal: passage.signal, params: { [sender.name || 'file']: file } };
  if (sender.method === 'get') {
    report(sender, 'method="get" cannot carry a file, so it is a POST. Use post, put or patch.');
    options.method = 'post';
  }
  const handler = (event: Event): void => void (options.event = event);
  let exchange: Exchange | undefined;
  if (emit(sender, 'filesubmit', { detail: { file }, cancelable: true, handler }))
    await sendFrom(sender, { target: sender }, options, (own) => advise((exchange = own), file, passage));
  return exchange ? standingAfter(exchange, sender, file) : { state: 'cancelled' };
}
