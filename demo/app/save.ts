import { CCDirector } from 'cocopix';
import { hats } from './hats.js';

const KEY = 'cocopix-demo';
const VERSION = 1;

export const MASCOTS = 12;
export const NAME_LENGTH = 16;
export const MAX_COINS = 99_999;
const FIRST_COINS = 100;

/** What is stored. Storage may be missing, blocked, corrupt or of another version, and then there is nothing. */
function read(): Record<string, unknown> {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return stored.version === VERSION ? stored : {};
  } catch {
    return {};
  }
}

function inRange(value: unknown, max: number, fallback: number): number {
  return typeof value === 'number' && value >= 0 && value <= max ? value : fallback;
}

const stored = read();
const ownedHats = hats
  .map(({ id }) => id)
  .filter((id) => Array.isArray(stored.ownedHats) && stored.ownedHats.includes(id));
const state = {
  name: typeof stored.name === 'string' ? stored.name.slice(0, 4 * NAME_LENGTH) : '',
  mascot: Math.floor(inRange(stored.mascot, MASCOTS - 1, 0)),
  musicVolume: inRange(stored.musicVolume, 1, 0.5),
  effectsVolume: inRange(stored.effectsVolume, 1, 0.8),
  musicMuted: stored.musicMuted === true,
  effectsMuted: stored.effectsMuted === true,
  lessMotion: stored.lessMotion === true,
  /** The most coins collected, by the level's index. */
  best: Array.isArray(stored.best) ? stored.best.map((coins) => Math.floor(inRange(coins, 99, 0))) : [],
  // A record of this version may lack these three.
  coins: Math.floor(inRange(stored.coins, MAX_COINS, FIRST_COINS)),
  ownedHats,
  wornHat: ownedHats.find((id) => id === stored.wornHat) ?? null,
};

/** The player's settings, scores and belongings. Change them with `save`. */
export const saved: Readonly<typeof state> = state;

export function save(changes: Partial<typeof state>): void {
  Object.assign(state, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...state }));
  } catch {
    // Storage is blocked or full, so the changes last for this visit only.
  }
}

export function playerName(): string {
  return saved.name.trim() || 'Player';
}

/** Without the player's tick, the system's setting decides. */
export function applyMotion(): void {
  CCDirector.get().setMotionReduced(saved.lessMotion || null);
}

/** Whether decoration should hold still. */
export function isCalm(): boolean {
  return CCDirector.get().isMotionReduced();
}
