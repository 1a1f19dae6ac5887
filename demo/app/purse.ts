// The player's coins and hats as signals. Each change is saved in one piece.
import { computed, signal } from '@preact/signals-core';
import type { Hat } from './hats.js';
import { MAX_COINS, save, saved } from './save.js';

const state = signal({ ...saved });

const change: typeof save = (changes) => {
  save(changes);
  state.value = { ...saved };
};

export const coins = computed(() => state.value.coins);
export const owned = computed(() => state.value.ownedHats);
export const worn = computed(() => state.value.wornHat);

export function earn(amount: number): void {
  change({ coins: Math.min(saved.coins + amount, MAX_COINS) });
}

export function payFor({ id, price }: Hat): void {
  change({ coins: saved.coins - price, ownedHats: [...saved.ownedHats, id] });
}

export function wear(hat: Hat | null): void {
  change({ wornHat: hat?.id ?? null });
}
