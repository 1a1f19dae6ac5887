/** What the shop sells. The IDs are saved, so they must not change. */
export const hats = [
  { id: 'party', name: 'Party hat', price: 10, story: 'Every day is a birthday.' },
  { id: 'cap', name: 'Cap', price: 15, story: 'It points the way ahead.' },
  { id: 'beanie', name: 'Beanie', price: 20, story: 'Warm on all four corners.' },
  { id: 'bow', name: 'Bow', price: 25, story: 'You are the present.' },
  { id: 'fez', name: 'Fez', price: 30, story: 'Mind the tassel.' },
  { id: 'bowler', name: 'Bowler', price: 35, story: 'For serious hopping.' },
  { id: 'chef', name: 'Chef’s hat', price: 40, story: 'It smells of pancakes.' },
  { id: 'builder', name: 'Hard hat', price: 45, story: 'Made for low ceilings.' },
  { id: 'toadstool', name: 'Toadstool', price: 50, story: 'Picked in Fern Gully.' },
  { id: 'propeller', name: 'Propeller', price: 60, story: 'It does not help you fly.' },
  { id: 'cowboy', name: 'Cowboy hat', price: 70, story: 'The horse is sold apart.' },
  { id: 'top', name: 'Top hat', price: 80, story: 'The rabbit has moved out.' },
  { id: 'halo', name: 'Halo', price: 90, story: 'Hardly ever in stock.' },
  { id: 'viking', name: 'Helmet', price: 120, story: 'Sharp at both ends.' },
  { id: 'wizard', name: 'Wizard hat', price: 150, story: 'It makes coins vanish.' },
  { id: 'crown', name: 'Crown', price: 250, story: 'Heavy, but worth it.' },
];

export type Hat = (typeof hats)[number];

export function hatFrame(id: string): string {
  return `hat_${id}.png`;
}
