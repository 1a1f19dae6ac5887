/** The most particles that a system may have. */
export const MOST_PARTICLES = 100_000;
/** The magnitude of any other setting. Products of three such numbers still fit a 32-bit float. */
export const LARGEST_SETTING = 1e9;
/** The longest side, in pixels, of an image inside a particle file. */
export const LONGEST_SIDE = 2048;
/** The most bytes to which such an image may unpack. The largest uncompressed TIFF fits. */
export const MOST_IMAGE_BYTES = 20 * 1024 * 1024;
