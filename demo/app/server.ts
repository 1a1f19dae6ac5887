import { Task } from 'cocopix';
import type { Hat } from './hats.js';

/** A pretend server, which takes a moment. It gives its reason for refusing the order, or null if it agrees. */
export async function order({ id, name, price }: Hat, coins: number, signal: AbortSignal): Promise<string | null> {
  try {
    await Task.delay(0.8).cancelOn(signal);
    const response = await fetch('sold-out-hats.json', { signal });
    const soldOut: string[] = await response.json();
    if (soldOut.includes(id)) return `The ${name} is sold out.`;
    return coins < price ? `You have ${coins} of the ${price} coins.` : null;
  } catch {
    return 'The shop did not answer.';
  }
}
