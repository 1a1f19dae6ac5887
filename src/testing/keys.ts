import type { InputRouter } from '../input/router.js';
import { charactersOf } from '../text/characters.js';
import { HeadlessInput } from '../widgets/text-input/headless-input.js';
import { badArgument } from './messages.js';

/** The modifiers that are held during `press`, the key's `code` if it is not the usual one, and how long it is held. */
export type PressOptions = Partial<Pick<KeyboardEvent, 'code' | 'shiftKey' | 'ctrlKey' | 'altKey' | 'metaKey'>> & {
  seconds?: number;
};

const MISNAMED = /^(?:Esc|Return|Del|Up|Down|Left|Right|Spacebar|Key[A-Z]|Digit\d)$/;

function codeOf(key: string): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  return /^\d$/.test(key) ? `Digit${key}` : key === ' ' ? 'Space' : key;
}

function isKey(key: unknown): boolean {
  if (typeof key !== 'string') return false;
  return charactersOf(key).length === 1 || (/^[A-Z][A-Za-z\d]+$/.test(key) && !MISNAMED.test(key));
}

export function pressKey({ keyboard }: InputRouter, name: string, options: PressOptions, wait: () => void): void {
  if (!isKey(name)) {
    const wanted = "one key as KeyboardEvent.key names it, such as 'a', 'Escape' or 'ArrowUp', and then its modifiers";
    throw badArgument('press', wanted, name);
  }
  const key = name === 'Space' ? ' ' : name;
  const modifiers = { shiftKey: false, ctrlKey: false, altKey: false, metaKey: false };
  const details = { code: codeOf(key), repeat: false, ...modifiers, ...options };
  if (HeadlessInput.active) return HeadlessInput.active.press(key, details);
  keyboard.down(key, details);
  try {
    wait();
  } finally {
    keyboard.up(key, details);
  }
}
