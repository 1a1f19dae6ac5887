/** The direction in which an `AxisLayout` lines its children up. */
export const Axis = { Row: 'row', Column: 'column' } as const;

/** A direction: `Axis.Row`, or just `'row'`. */
export type Axis = (typeof Axis)[keyof typeof Axis];

/** Where things go when there is room to spare. */
export const AxisAlignment = {
  /** At the left, or at the **bottom**. */
  Start: 'start',
  Center: 'center',
  /** At the right, or at the top. */
  End: 'end',
  /** Each in the middle of an equal share of the room. */
  Even: 'even',
  /** The first and last at the edges, with equal spaces between all. */
  Between: 'between',
} as const;

/** An alignment: `AxisAlignment.Start`, or just `'start'`. */
export type AxisAlignment = (typeof AxisAlignment)[keyof typeof AxisAlignment];
