import { CCDirector, CCScene, type DirectorOptions, setErrorHandler, setTheme } from 'cocopix';
import { loadDefaultSkin } from 'cocopix/skin';
import type { ApplicationOptions } from 'pixi.js';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { closeHost, host, IS_WEBGPU, openHost } from './host.js';

interface StageOptions extends DirectorOptions {
  skin?: boolean;
  /** Puts the director above a PixiJS application with these options. Under WebGPU it always is above one. */
  hosted?: Partial<ApplicationOptions>;
}

/**
 * Gives each test of a file a hand-stepped director with a running scene. A reported error or a warning fails the
 * test, unless the test takes it with `takeErrors` or `takeWarnings`. In a browser the canvas is 960x640 CSS pixels.
 */
export function useStage({ skin = false, hosted, ...options }: StageOptions = {}) {
  let errors: unknown[] = [];
  let warnings: string[] = [];
  const stage = {
    director: undefined as unknown as CCDirector,
    scene: undefined as unknown as CCScene,
    step(dt = 1 / 60, times = 1) {
      for (let i = 0; i < times; i++) stage.director.step(dt);
      host.app?.render();
    },
    takeErrors: () => errors.splice(0),
    takeWarnings: () => warnings.splice(0),
    /** Touches in points, through the same routing as the browser's events. */
    down: (point, id = 0) => stage.director.$engine.input.touches.$begin(id, point),
    move: (point, id = 0) => stage.director.$engine.input.touches.$move(id, point),
    up: (point, id = 0) => stage.director.$engine.input.touches.$end(id, point),
    cancel: (id = 0) => stage.director.$engine.input.touches.$cancel(id),
    tap(point) {
      stage.down(point);
      stage.up(point);
    },
  };
  beforeEach(async () => {
    [errors, warnings] = [[], []];
    setErrorHandler((error) => errors.push(error));
    vi.spyOn(console, 'warn').mockImplementation((...parts) => warnings.push(parts.join(' ')));
    const { parent, backgroundColor, ...others } = options;
    const background = backgroundColor ? `rgb(${backgroundColor.r}, ${backgroundColor.g}, ${backgroundColor.b})` : 0;
    const app = hosted || IS_WEBGPU ? await openHost(parent, { background, ...hosted }) : undefined;
    stage.director = await CCDirector.create({ autoStart: false, ...(app ? { ...others, app } : options) });
    if (skin) await loadDefaultSkin();
    stage.scene = CCScene.create();
    stage.director.runWithScene(stage.scene);
    stage.step(0);
  });
  afterEach(() => {
    stage.director.destroy();
    // PixiJS warns of its own filters' buffers when it destroys a WebGPU renderer.
    const heard = warnings.length;
    closeHost();
    warnings.length = heard;
    setTheme(null);
    setErrorHandler(null);
    expect(errors).toEqual([]);
    expect(warnings).toEqual([]);
  });
  return stage;
}

/** The middle of a node's content box, in world space. */
export function centreOf(node) {
  return node.convertToWorldSpace({ x: node.getContentWidth() / 2, y: node.getContentHeight() / 2 });
}
