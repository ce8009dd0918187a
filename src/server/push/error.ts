const STATUSES = {
  'bad-address': 400,
  'bad-data': 400,
  'too-many-addresses': 400,
  forbidden: 403,
  'bad-origin': 403,
  'bad-method': 405,
  'too-slow': 408,
  'too-large': 413,
  'too-many-connections': 503,
  unavailable: 503,
};

/** Why a push hub refused a client or a message. Its message is fit for the client. */
export class PushError extends Error {
  override readonly name = 'PushError';
  /** The cause, for a program to test. */
  readonly reason: keyof typeof STATUSES;
  /** The HTTP status that goes with it. */
  readonly status: number;

  constructor(reason: PushError['reason'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.reason = reason;
    this.status = STATUSES[reason];
  }
}
