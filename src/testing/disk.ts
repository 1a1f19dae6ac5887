import type { LocalFileReader } from '../assets/loading/read-file.js';

interface Builtins {
  'node:fs': { readFileSync(path: string): Uint8Array };
  'node:path': { resolve(path: string): string };
  'node:url': { fileURLToPath(url: string): string };
}

interface Process {
  getBuiltinModule?<Name extends keyof Builtins>(name: Name): Builtins[Name];
}

/** Where Vite's dev server would look. An imported file has a URL such as `/src/icons.png` or `/@fs/...`. */
function placesOf(url: string, folder: string): string[] {
  const path = decodeURIComponent(url.replace(/[?#].*/, ''));
  if (path.startsWith('/@fs/')) return [path.replace(/^\/@fs(?:\/(?=[a-z]:))?/i, '')];
  return path.startsWith('/') ? [folder + path, `.${path}`] : [`${folder}/${path}`];
}

/** Reads from a folder. Node's modules are not imported, so that a bundler for browsers never sees them. */
export function diskReader(root: string): LocalFileReader | undefined {
  const { process } = globalThis as { process?: Process };
  if (!process?.getBuiltinModule) return undefined;
  const files = process.getBuiltinModule('node:fs');
  const urls = process.getBuiltinModule('node:url');
  const folder = process.getBuiltinModule('node:path').resolve(root);
  const read = async (url: string): Promise<Uint8Array | undefined> => {
    for (const path of url.startsWith('file:') ? [urls.fileURLToPath(url)] : placesOf(url, folder)) {
      try {
        return files.readFileSync(path);
      } catch (error) {
        if ((error as { code?: string }).code !== 'ENOENT') throw error;
      }
    }
    return undefined;
  };
  return Object.assign(read, { folder });
}
