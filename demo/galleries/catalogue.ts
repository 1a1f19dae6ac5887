import * as cc from 'cocopix';

export const EASINGS = {
  In: cc.CCEaseIn,
  Out: cc.CCEaseOut,
  InOut: cc.CCEaseInOut,
  SineIn: cc.CCEaseSineIn,
  SineOut: cc.CCEaseSineOut,
  SineInOut: cc.CCEaseSineInOut,
  ExponentialIn: cc.CCEaseExponentialIn,
  ExponentialOut: cc.CCEaseExponentialOut,
  ExponentialInOut: cc.CCEaseExponentialInOut,
  ElasticIn: cc.CCEaseElasticIn,
  ElasticOut: cc.CCEaseElasticOut,
  ElasticInOut: cc.CCEaseElasticInOut,
  BounceIn: cc.CCEaseBounceIn,
  BounceOut: cc.CCEaseBounceOut,
  BounceInOut: cc.CCEaseBounceInOut,
  BackIn: cc.CCEaseBackIn,
  BackOut: cc.CCEaseBackOut,
  BackInOut: cc.CCEaseBackInOut,
};

export const TRANSITIONS = {
  Fade: cc.CCTransitionFade,
  CrossFade: cc.CCTransitionCrossFade,
  MoveInL: cc.CCTransitionMoveInL,
  MoveInR: cc.CCTransitionMoveInR,
  MoveInT: cc.CCTransitionMoveInT,
  MoveInB: cc.CCTransitionMoveInB,
  SlideInL: cc.CCTransitionSlideInL,
  SlideInR: cc.CCTransitionSlideInR,
  SlideInT: cc.CCTransitionSlideInT,
  SlideInB: cc.CCTransitionSlideInB,
};
