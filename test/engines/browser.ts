export type Point = [x: number, y: number];

export const KEYS = { Tab: '\ue004', Enter: '\ue006', Escape: '\ue00c', Backspace: '\ue003', ArrowLeft: '\ue012' };

/** What the suite needs of a browser. Its input comes from outside the page, so the page's events are trusted. */
export interface Browser {
  open(url: string): Promise<unknown>;
  /** The value of an expression in the page, awaited. */
  evaluate(expression: string): Promise<unknown>;
  /** Presses the mouse's button at the first point, moves through the others, and lets go. */
  stroke(...points: Point[]): Promise<void>;
  wheel(at: Point, pixels: number): Promise<void>;
  press(key: keyof typeof KEYS): Promise<void>;
  type(text: string): Promise<void>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Buffer>;
  close(): Promise<void>;
}

export interface Launch {
  path: string;
  env: Record<string, string>;
  /** Where requests for any other host go. */
  proxy: URL;
}

export const VIEWPORT = { width: 720, height: 480 };
