import { fetchModule } from '../core/element/fetch-module.js';
import { translator } from '../core/i18n/messages.js';
import type { FailureReason } from './types.js';

export const text = translator({
  'ajax.status': 'The request failed: the server answered with status {0}.',
  'ajax.network': 'The request failed: the server could not be reached.',
  'ajax.timeout': 'The request failed: the server took too long to answer.',
  'ajax.too-large': 'The reply is larger than the limit of {0} MB.',
  'ajax.bad-reply': 'The reply could not be read: {0}',
  'ajax.missing-fragment': 'Part of the page was not updated: “{0}” is missing from the page or the reply.',
  'ajax.bad-request': 'The request could not be sent: {0}',
  'ajax.waiting': 'Still waiting for the server.',
  'ajax.stop': 'Stop',
  'ajax.stopped': 'The request was stopped. The server may have carried it out, so check before you repeat it.',
  'ajax.server': 'The request failed on the server: {0}',
});

/** Why a request failed. `cause` fills the message for that reason, and `words` replaces that message. */
export class Failure extends Error {
  constructor(
    readonly reason: FailureReason,
    cause: string | number = '',
    readonly words?: string,
  ) {
    super(String(cause));
  }
}

/** Fetches a module that a request needs. If that fails, the request fails with a network error. */
export const load = <Module>(module: () => Promise<Module>): Promise<Module> =>
  fetchModule(module).catch(() => Promise.reject(new Failure('network')));
