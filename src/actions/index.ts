export { CCAction, CCActionInstant, CCActionInterval, CCFiniteTimeAction } from './action.js';
export { CCAnimate } from './animate.js';
export { CCBezierBy, CCBezierTo, type ccBezierConfig } from './bezier.js';
export { CCActionEase, CCEaseCustom, CCEaseElastic, CCEaseRateAction } from './ease.js';
export {
  CCEaseBackIn,
  CCEaseBackInOut,
  CCEaseBackOut,
  CCEaseBounceIn,
  CCEaseBounceInOut,
  CCEaseBounceOut,
  CCEaseElasticIn,
  CCEaseElasticInOut,
  CCEaseElasticOut,
  CCEaseExponentialIn,
  CCEaseExponentialInOut,
  CCEaseExponentialOut,
  CCEaseIn,
  CCEaseInOut,
  CCEaseOut,
  CCEaseSineIn,
  CCEaseSineInOut,
  CCEaseSineOut,
} from './easing.js';
export { CCBlink, CCFadeIn, CCFadeOut, CCFadeTo } from './fade.js';
export { CCFollow } from './follow.js';
export {
  CCCallFunc,
  CCCallFuncN,
  CCCallFuncND,
  CCCallFuncO,
  CCFlipX,
  CCFlipY,
  CCHide,
  CCPlace,
  CCRemoveSelf,
  CCShow,
  CCToggleVisibility,
} from './instant.js';
export { CCJumpBy, CCJumpTo } from './jump.js';
export { CCMoveBy, CCMoveTo } from './move.js';
export { CCProgressFromTo, CCProgressTo } from './progress.js';
export { CCRepeat, CCRepeatForever } from './repeat.js';
export { CCRotateBy, CCRotateTo } from './rotate.js';
export { CCScaleBy, CCScaleTo } from './scale.js';
export { CCSequence, CCSpawn } from './sequence.js';
export { CCSkewBy, CCSkewTo } from './skew.js';
export { CCTargetedAction } from './targeted.js';
export { CCDelayTime, CCReverseTime, CCSpeed } from './time.js';
export { CCTintBy, CCTintTo } from './tint.js';
export { CCActionTween } from './tween.js';
