/** A request that cannot be read. Its message is fit for the client. */
export class RequestError extends Error {
  override readonly name: string = 'RequestError';
  /** The HTTP status that goes with it. */
  readonly status: number;

  constructor(message: string, status = 400, options?: ErrorOptions) {
    super(message, options);
    this.status = status;
  }
}
