export { LazySprite, type LazySpriteOptions } from './lazy-sprite.js';
export { LoadingSpinner, type LoadingSpinnerOptions } from './loading-spinner.js';
export { type FollowTexts, Notification, NotificationIcon, type NotificationOptions } from './notification.js';
export { type FollowedProgress, ProgressBar, type ProgressBarOptions } from './progress-bar.js';
