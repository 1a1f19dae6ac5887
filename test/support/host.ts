import { Application, type ApplicationOptions } from 'pixi.js';

/** Whether this is the "webgpu" project, which runs the pixel tests above an application that draws with WebGPU. */
export const IS_WEBGPU = import.meta.env.VITE_RENDERER === 'webgpu';

/** The application that hosts the present test's director, if one does. */
export const host: { app?: Application } = {};

/** Starts an application that fills `parent`, and draws only when it is told to. */
export async function openHost(parent: HTMLElement | undefined, options: Partial<ApplicationOptions> = {}) {
  const app = new Application();
  const [width, height] = parent ? [parent.clientWidth, parent.clientHeight] : [innerWidth, innerHeight];
  // As an array, the preference forbids a fallback.
  await app.init({ width, height, autoStart: false, preference: [IS_WEBGPU ? 'webgpu' : 'webgl'], ...options });
  app.canvas.style.display = 'block';
  (parent ?? document.body).append(app.canvas);
  return (host.app = app);
}

export function closeHost(): void {
  host.app?.destroy({ removeView: true });
  host.app = undefined;
}
