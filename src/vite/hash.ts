import { createHash } from 'node:crypto';

/** A short digest of bytes, or of anything that JSON can hold. */
export function hashOf(content: unknown): string {
  const data = content instanceof Uint8Array ? content : JSON.stringify(content);
  return createHash('sha256').update(data).digest('hex').slice(0, 20);
}
