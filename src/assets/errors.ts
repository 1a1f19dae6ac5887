import { CocopixError } from '../diagnostics/errors.js';

/** Why an asset could not be loaded or found. */
export type AssetErrorCode =
  | 'not-loaded'
  | 'not-found'
  | 'missing-image'
  | 'http-error'
  | 'network-error'
  | 'timeout'
  | 'html-page'
  | 'truncated'
  | 'malformed'
  | 'wrong-kind'
  | 'unsupported'
  | 'limit-exceeded'
  | 'bad-image'
  | 'image-too-large'
  | 'frame-outside-image'
  | 'no-loader'
  | 'invalid-source'
  | 'invalid-option';

/** Where a fault lies. */
export interface AssetErrorDetails {
  url?: string;
  frame?: string;
  line?: number;
  status?: number;
  cause?: unknown;
}

/** A file could not be loaded, or a name was asked for that is not loaded. */
export class AssetError extends CocopixError<AssetErrorCode> {
  override name = 'AssetError';
  /** The file at fault, or the name that was asked for. */
  readonly url: string;
  /** The frame at fault, where there is one. */
  readonly frame: string | undefined;
  /** The line at fault, from 1, where there is one. */
  readonly line: number | undefined;
  /** The HTTP status, where a server answered. */
  readonly status: number | undefined;

  constructor(code: AssetErrorCode, message: string, details: AssetErrorDetails = {}) {
    super(code, message, details.cause === undefined ? undefined : { cause: details.cause });
    this.url = details.url ?? '';
    this.frame = details.frame;
    this.line = details.line;
    this.status = details.status;
  }
}
