import { Task } from 'cocopix';
import type { Hat } from './hats.js';

/** A pretend server. It takes a moment, and rejects with a reason that the player can read. */
export async function order({ id, name, price }: Hat, coins: number, signal: AbortSignal): Promise<void> {
  await Task.delay(0.8).cancelOn(signal);
  const soldOut: string[] | null = await fetch('sold-out-hats.json', { signal })
    .then((response) => response.json())
    .catch(() => null);
  if (!soldOut) throw new Error('The shop did not answer.');
  if (soldOut.includes(id)) throw new Error(`The ${name} is sold out.`);
  if (coins < price) throw new Error(`You have ${coins} of the ${price} coins.`);
}
