import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** The files that add code to a bundle of these exports, each with its bytes. `externals` says what stays outside. */
export async function bundledFiles(
  names: string,
  entry = './src/index.ts',
  externals: object = { external: ['pixi.js'] },
): Promise<[file: string, bytes: number][]> {
  const { metafile } = await build({
    stdin: {
      contents: `export { ${names} } from '${entry}';`,
      resolveDir: fileURLToPath(new URL('../..', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    ...externals,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return inputs.flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? [[file, bytesInOutput]] : []));
}
