/** The `detail` of `dataavailable`. */
export interface PushMessageDetail {
  /** The address of the element that receives the message. */
  address: string;
  /** The message: parsed if it is JSON, and otherwise its text. */
  data: unknown;
  /** The last id that the server gave, or `''`. */
  id: string;
}

/** The `detail` of `reconnect`. */
export interface PushReconnectDetail {
  /** Whether messages may have been lost, so that the page should fetch its state anew. */
  missed: boolean;
}

/** The `detail` of an `error` of `x-push`. */
export interface PushErrorDetail {
  reason: 'network' | 'status' | 'refused' | 'expired' | 'bad-reply' | 'bad-request';
  /** The cause, in words. */
  message: string;
  /** The HTTP status, if the server gave one. */
  status?: number;
  /** Whether the element goes on trying. */
  retrying: boolean;
}

/** A receiver of the messages for one address. */
export interface Subscriber {
  readonly address: string;
  subscribed(): void;
  message(detail: PushMessageDetail): void;
  /** Is called when messages stop arriving. */
  interrupted(): void;
  reconnected(detail: PushReconnectDetail): void;
  /** Is called on a failure. Unless `retrying` is true, the subscription is over. */
  failed(failure: PushFailure, retrying: boolean): void;
}

/** Why a connection ended. `cause` completes the message for that reason. */
export class PushFailure extends Error {
  constructor(
    readonly reason: PushErrorDetail['reason'],
    cause = '',
    readonly status?: number,
    /** Milliseconds that the server asked us to wait. */
    readonly retryAfter = 0,
  ) {
    super(cause);
  }
}
