import { CocopixError } from '../diagnostics/errors.js';

async function load<T>(name: string, loading: Promise<T>): Promise<T> {
  try {
    return await loading;
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    const remedy = 'Run "npm install --save-dev sharp maxrects-packer", and start Vite again.';
    throw new CocopixError('missing-package', `cocopix/vite needs the package "${name}". ${remedy}`, { cause });
  }
}

/** The image library, which is an optional peer. */
export async function loadSharp() {
  return (await load('sharp', import('sharp'))).default;
}

/** The rectangle packer, which is an optional peer. The file that its manifest names does not load in Node. */
export async function loadPacker() {
  return (await load('maxrects-packer', import('maxrects-packer/dist/maxrects-packer.mjs'))).MaxRectsPacker;
}
