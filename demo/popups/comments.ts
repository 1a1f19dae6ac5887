import { MASCOTS } from '../app/save.js';

export interface Comment {
  author: string;
  mascot: number;
  text: string;
  minutesOld: number;
  likes: number;
  isLiked: boolean;
}

const FIRST = ['Turbo', 'Pixel', 'Neon', 'Fuzzy', 'Mega', 'Cosmic', 'Tiny'];
const SECOND = ['Cube', 'Hopper', 'Bot', 'Blob', 'Comet'];
const LINES = [
  'Got every coin on Sky Steps!',
  'The last jump of Ember Run needs the second hop right at the top, or you sail under the coin.',
  'gg',
  'Candy Lane has the best colours.',
  'Tip: hop early and let the coin come to you. It took me far too many tries to work that out.',
  'One more try, then I stop.',
  'Fern Gully is harder than it looks.',
  'More levels, please!',
  'Ten seconds is all I have anyway.',
];

export function handle(n: number): string {
  return `${FIRST[n % FIRST.length]}${SECOND[n % SECOND.length]}${n + 1}`;
}

/** Generated comments, newest first. */
export function makeComments(count: number): Comment[] {
  return Array.from({ length: count }, (_, n) => ({
    author: handle(n),
    mascot: (n * 5) % MASCOTS,
    text: LINES[n % LINES.length]!,
    minutesOld: 2 + n * 9,
    likes: (n * 37 + 12) % 90,
    isLiked: false,
  }));
}

export function age(minutes: number): string {
  if (minutes < 1) return 'just now';
  if (minutes < 60) return `${minutes} min ago`;
  return minutes < 24 * 60 ? `${Math.floor(minutes / 60)} h ago` : `${Math.floor(minutes / (24 * 60))} d ago`;
}
