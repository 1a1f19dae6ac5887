/** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
function markedEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array, encoding: string): string {
  // Streaming keeps Node off a short cut that takes windows-1252 for Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: encoding !== 'utf-8' });
}

function attempt(read: () => string): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The start of a file as text, without leading blanks: enough to tell what it is. */
export function headOf(bytes: Uint8Array): string {
  return decode(bytes.subarray(0, 4096), markedEncoding(bytes) ?? 'utf-8').trimStart();
}

/** Whether a file is a web page, as many servers send in place of a file that they lack. */
export function isHtml(bytes: Uint8Array): boolean {
  const head = headOf(bytes).replace(/^(?:<\?xml[^>]*>\s*|<!--[^]*?-->\s*)+/, '');
  return /^<(?:!doctype\s+html|html|head|body|script|meta|title|link|div|h1)[\s>]/i.test(head);
}

/** Decodes by byte-order mark, else as UTF-8 where that is valid, else by the declared or given code page. */
export function decodeText(bytes: Uint8Array, codePage: string | undefined): { text: string; isGuess: boolean } {
  const marked = markedEncoding(bytes);
  if (marked) return { text: decode(bytes, marked), isGuess: false };
  const declared = /^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(headOf(bytes))?.[1];
  const text =
    attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)) ??
    (declared === undefined ? undefined : attempt(() => decode(bytes, declared)));
  if (text !== undefined) return { text, isGuess: false };
  return { text: decode(bytes, codePage ?? 'windows-1252'), isGuess: codePage === undefined };
}
