import type { RequestContext, RequestObserver, Transport } from '../../../ajax/context.js';
import { isAccepted } from '../../../ajax/is-accepted.js';
import { refusalIn } from '../../../ajax/refusal.js';
import type { RequestOptions } from '../../../ajax/types.js';
import type { FacetryElement } from '../../../core/element/element.js';
import { emit } from '../../../core/element/events.js';
import { report } from '../../../core/element/report.js';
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

/** A browser tells of a file that was changed or deleted as it does of a broken connection. */
const isReadable = (file: File): Promise<boolean> =>
  file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );

async function standingAfter(request: RequestContext, sender: Sender, file: File): Promise<Standing> {
  const { outcome, invalid, status, reason, message = '' } = request.detail;
  const failed = (words: () => string): Standing => ({ state: 'failed', words });
  // A redirect may follow a save or lead to a login, and nothing tells which.
  if (outcome === 'redirect') return { state: 'done', words: () => text(sender, 'upload.redirected') };
  if (outcome === 'expired') return failed(() => message);
  if (invalid) {
    const refusal = refusalIn(request);
    return failed(() => refusal || sender.serverErrorLabel || text(sender, 'upload.server-refused'));
  }
  // Also if the page could not use the reply: to offer a retry would be to send the file twice.
  if (isAccepted(request.detail)) return { state: 'done' };
  if (outcome === 'cancelled') return { state: 'cancelled' };
  if (status === 413) return failed(() => sender.sizeExceededLabel || text(sender, 'upload.server-too-large'));
  if (reason === 'network' && !(await isReadable(file))) return failed(() => text(sender, 'upload.unreadable'));
  return failed(() => sender.serverErrorLabel || message);
}

const transportOf =
  (file: File, passage: Passage): Transport =>
  async (request, { signal }, entries) => {
    // Firefox would wait for good for a file that is gone.
    if (!(await isReadable(file))) throw new TypeError('The file cannot be read.');
    return fetchWithProgress(request, entries, signal, (share) => passage.progress(Math.round(share * file.size)));
  };

const observerOf = (file: File, passage: Passage): RequestObserver => ({
  // The file's row tells of its failure. The notice is left for a reply that could not be applied.
  showsError: ({ detail }) => !isAccepted(detail),
  onStep(step, { detail, options }) {
    if (step === 'requestqueue') Object.assign(detail, { file });
    if (step === 'expired') passage.expired();
    return step === 'beforedomupdate' && options.ignoreDupResponses && passage.isFollowed() && 'cancel';
  },
});

/** Sends one file as the request of an element, and tells how it then stands. */
export async function sendFile(sender: Sender, file: File, passage: Passage): Promise<Standing> {
  const options: RequestOptions = { signal: passage.signal, params: { [sender.name || 'file']: file } };
  if (sender.method === 'get') {
    report(sender, 'method="get" cannot carry a file, so it is a POST. Use post, put or patch.');
    options.method = 'post';
  }
  const handler = (event: Event): void => void (options.event = event);
  if (!emit(sender, 'filesubmit', { detail: { file }, cancelable: true, handler })) return { state: 'cancelled' };
  let request: RequestContext | undefined;
  await sendFrom(sender, { target: sender, transport: transportOf(file, passage) }, options, (setup) => ({
    options: { queue: setup.options.queue || passage.lane },
    // A large file leaves first and arrives last, so the age of its reply counts from its arrival.
    handler: { navigate: passage.leave, ordersByArrival: true, showsRefusal: true },
    observers: [observerOf(file, passage), { onStep: (_, context) => void (request = context) }],
  }));
  return request ? standingAfter(request, sender, file) : { state: 'cancelled' };
}
