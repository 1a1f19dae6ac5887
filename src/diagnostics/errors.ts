/** The base of every error that cocopix throws. `code` is stable; the message may change. */
export class CocopixError<Code extends string = string> extends Error {
  override name = 'CocopixError';
  readonly code: Code;

  constructor(code: Code, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
