import type { RequestContext, RequestObserver, Transport } from '../../../ajax/context.js';
import { isAccepted } from '../../../ajax/is-accepted.js';
import { refusalIn } from '../../../ajax/refusal.js';
import type { RequestOptions } from '../../../ajax/types.js';
import type { FacetryElement } from '../../../core/element/element.js';
import { emit } from '../../../core/element/events.js';
import { report } from '../../../core/element/report.js';
import type { Requester } from '../../ajax/request-attributes.js';
import { sendFrom } from '../../ajax/requesting.js';
import { text } from './text.js';
import type { FileStatus } from './types.js';
import { fetchWithProgress } from './xhr.js';

/** The element on whose behalf files are sent. */
export interface Sender extends FacetryElement, Requester {
  name: string;
  sizeExceededLabel?: string;
  serverErrorLabel?: string;
}

/** Connects one file's request to the other transfers. */
export interface TransferContext {
  signal: AbortSignal;
  /** The name of a request queue that no other file is using. */
  queue: string;
  progress(loaded: number): void;
  hasWaitingFiles(): boolean;
  navigate(go: () => void): void;
  expired(): void;
}

/** A browser reports a changed or deleted file as a network error. Reading one byte tells the two apart. */
const isReadable = (file: File): Promise<boolean> =>
  file
    .slice(0, 1)
    .arrayBuffer()
    .then(
      () => true,
      () => false,
    );

async function statusAfter(request: RequestContext, sender: Sender, file: File): Promise<FileStatus> {
  const { outcome, invalid, status, reason, message = '' } = request.detail;
  const failed = (message: () => string): FileStatus => ({ state: 'failed', message });
  // A redirect may follow a save or lead to a login page, and the reply does not show which.
  if (outcome === 'redirect') return { state: 'done', message: () => text(sender, 'upload.redirected') };
  if (outcome === 'expired') return failed(() => message);
  if (invalid) {
    const refusal = refusalIn(request);
    return failed(() => refusal || sender.serverErrorLabel || text(sender, 'upload.server-refused'));
  }
  // The file counts as done even if the page could not apply the reply, since a retry would send it twice.
  if (isAccepted(request.detail)) return { state: 'done' };
  if (outcome === 'cancelled') return { state: 'cancelled' };
  if (status === 413) return failed(() => sender.sizeExceededLabel || text(sender, 'upload.server-too-large'));
  if (reason === 'network' && !(await isReadable(file))) return failed(() => text(sender, 'upload.unreadable'));
  return failed(() => sender.serverErrorLabel || message);
}

const transportOf =
  (file: File, transfer: TransferContext): Transport =>
  async (request, { signal }, entries) => {
    // Firefox would wait forever for a file that has been deleted.
    if (!(await isReadable(file))) throw new TypeError('The file cannot be read.');
    return fetchWithProgress(request, entries, signal, (share) => transfer.progress(Math.round(share * file.size)));
  };

const observerOf = (file: File, transfer: TransferContext): RequestObserver => ({
  // The file's row shows its failure. The page's notice is used only for a reply that could not be applied.
  showsError: ({ detail }) => !isAccepted(detail),
  onStep(step, { detail, options }) {
    if (step === 'requestqueue') Object.assign(detail, { file });
    if (step === 'expired') transfer.expired();
    return step === 'beforedomupdate' && options.ignoreDupResponses && transfer.hasWaitingFiles() && 'cancel';
  },
});

/** Sends one file as an element's request, and returns the file's status afterwards. */
export async function sendFile(sender: Sender, file: File, transfer: TransferContext): Promise<FileStatus> {
  const options: RequestOptions = { signal: transfer.signal, params: { [sender.name || 'file']: file } };
  if (sender.method === 'get') {
    report(sender, 'method="get" cannot carry a file, so it is a POST. Use post, put or patch.');
    options.method = 'post';
  }
  const handler = (event: Event): void => void (options.event = event);
  if (!emit(sender, 'filesubmit', { detail: { file }, cancelable: true, handler })) return { state: 'cancelled' };
  let request: RequestContext | undefined;
  await sendFrom(sender, { target: sender, transport: transportOf(file, transfer) }, options, (setup) => ({
    options: { queue: setup.options.queue || transfer.queue },
    // A large file starts first and finishes last, so replies are ordered by their arrival.
    handler: { navigate: transfer.navigate, ordersByArrival: true, showsRefusal: true },
    observers: [observerOf(file, transfer), { onStep: (_, context) => void (request = context) }],
  }));
  return request ? statusAfter(request, sender, file) : { state: 'cancelled' };
}
