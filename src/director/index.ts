export { isFullScreen, setFullScreen } from './access/full-screen.js';
export { CCDirector } from './director.js';
export type { DirectorOptions } from './options.js';
export {
  CCRenderTexture,
  type RenderTextureOptions,
  type RenderTexturePixels,
} from './render-texture/render-texture.js';
export { SceneManager } from './scene-manager.js';
export { CCTransitionScene } from './transition-scene.js';
export {
  CCTransitionCrossFade,
  CCTransitionFade,
  CCTransitionMoveInB,
  CCTransitionMoveInL,
  CCTransitionMoveInR,
  CCTransitionMoveInT,
  CCTransitionSlideInB,
  CCTransitionSlideInL,
  CCTransitionSlideInR,
  CCTransitionSlideInT,
} from './transitions.js';
export type { ResolutionPolicy } from './viewport.js';
