/** The groups of the controls that edit a value. */
export interface ValueLooks {}
