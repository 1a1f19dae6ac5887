import type { LocalFileReader } from '../assets/loading/read-file.js';

interface Files {
  readFileSync(path: string | URL): Uint8Array;
}

/** Reads from a folder. Node's module is not imported, so that a bundler for browsers never sees it. */
export function diskReader(root: string): LocalFileReader | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): unknown } };
  const files = process?.getBuiltinModule?.('node:fs') as Files | undefined;
  if (!files) return undefined;
  return async (url) => {
    const path = url.startsWith('file:') ? new URL(url) : `${root}/${decodeURIComponent(url.replace(/[?#].*/, ''))}`;
    try {
      return files.readFileSync(path);
    } catch (error) {
      if ((error as { code?: string }).code === 'ENOENT') return undefined;
      throw error;
    }
  };
}
