import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { ArtFolder } from './art-folder.js';
import { checkOptions, type CocopixOptions } from './options.js';
import { DevSession } from './serving/dev-session.js';
import { MODULE_ID, MODULE_NAME, moduleCode } from './serving/virtual-module.js';

/**
 * A Vite plugin that makes each folder of art a bundle for `loadAssets`. It packs loose pictures into sheets at each
 * quality, types their names, and updates them in the running game. It needs `sharp` and `maxrects-packer`.
 *
 * @example
 * // vite.config.ts
 * export default defineConfig({ plugins: [cocopix({ art: 'art' })] });
 *
 * // The game
 * import { bundles } from 'virtual:cocopix';
 * await loadAssets(bundles.menu);
 */
export function cocopix(options: CocopixOptions = {}): Plugin {
  checkOptions(options);
  let art: ArtFolder;
  let session: DevSession | undefined;
  return {
    name: 'cocopix',
    configResolved(config) {
      art = new ArtFolder(options, config);
      session = undefined;
    },
    configureServer(server) {
      session = new DevSession(art, server);
    },
    resolveId: (id) => (id === MODULE_NAME ? MODULE_ID : undefined),
    async load(id) {
      if (id !== MODULE_ID) return undefined;
      if (session) return session.load();
      if (this.meta.watchMode && existsSync(art.path)) {
        art.touchAll();
        const paths = readdirSync(art.path, { recursive: true, encoding: 'utf8' });
        for (const path of ['', ...paths]) this.addWatchFile(join(art.path, path));
      }
      // The bundler gives each file its hash, and writes a URL that starts from the script's own.
      return moduleCode(await art.build(), ({ name, bytes }) => {
        return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name, source: bytes })}`;
      });
    },
  };
}
