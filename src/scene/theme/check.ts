import { CocopixError } from '../../diagnostics/errors.js';
import { show } from '../checks.js';
import { hasStates, isShape, STATE_KEYS } from './art.js';
import type { Looks } from './looks.js';
import { DEFAULT_THEME } from './names.js';

/** Throws unless a value is right for its place, such as `button.hover`. Returns a copy, so the caller's may change. */
type Check = (value: unknown, path: string) => unknown;

const TEXT = 'font fontSize textColor';
const STATES = 'normal hover pressed focused disabled selected tint';
const MARK = `${STATES} ${TEXT} press sound size gap`;
const MODAL =
  'background backdropColor backdropBlur closeOnTapOutside entrance exit titleFont titleSize titleColor titleInset openSound closeSound';

const GROUPS: Record<keyof Looks, string> = {
  button: `${STATES} ${TEXT} press sound padding minWidth height textOffset`,
  circleButton: `${STATES} size iconSize iconColor iconOffset`,
  checkBox: MARK,
  radio: `${MARK} itemGap`,
  tab: `${STATES} ${TEXT} minWidth height padding gap textOffset sound`,
  slider: 'groove bar thumb width grooveHeight barHeight thumbSize',
  switch: `${STATES} ${TEXT} press sound gap width height thumb thumbSize`,
  stepper: `${STATES} ${TEXT} press sound gap width height padding arrow arrowSize`,
  colorPicker: `${TEXT} frame grooveHeight thumb thumbSize marker markerSize`,
  textInput: `${STATES} ${TEXT} height padding placeholderColor caretColor selectionColor labelFont labelSize labelColor`,
  text: `${TEXT} tagColors`,
  markdown: `${TEXT} background headingFont boldFont codeFont linkColor codeColor codeBackgroundColor quoteColor ruleColor`,
  popup: `${MODAL} closeButton closeButtonSize closeButtonAnchor closeButtonOffset padding`,
  alert: `${MODAL} ${TEXT} buttonVariants`,
  toast: `${TEXT} background padding iconSize successIcon warningIcon errorIcon infoIcon`,
  progress: `${TEXT} track fill width height padding`,
  loading: 'ring',
  scrollbar: 'track thumb thickness',
  list: `${TEXT} rowColors dividerColor`,
  pages: 'arrow arrowSize dot dotSize',
  focus: 'ring margin',
  dropdown: `${STATES} ${TEXT} width height padding arrow arrowSize placeholderColor background option optionColor optionHeight sound`,
  tooltip: `${TEXT} background padding maxWidth gap`,
  grid: `${STATES} gap padding sound`,
  drag: 'scale opacity target margin',
};

function refuse(path: string, expected: string, value: unknown): never {
  const given = value?.constructor === Object ? `{ ${Object.keys(value).join(', ')} }` : show(value);
  throw new CocopixError('invalid-argument', `The theme's ${path} must be ${expected}, not ${given}.`);
}

function unknownKey(owner: string, key: string, known: readonly string[]): never {
  throw new CocopixError('invalid-argument', `${owner} has no "${key}". It has ${known.join(', ')}.`);
}

/** Checks each field of an object, by default as its name says. `known` lists those that it may have. */
function fields(value: unknown, path: string, known?: string, check?: Check): object {
  if (typeof value !== 'object' || !value || Array.isArray(value)) refuse(path, 'an object', value);
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  const keys = known?.split(' ');
  for (const [key] of entries) if (keys && !keys.includes(key)) unknownKey(`The theme's ${path}`, key, keys);
  const checked = entries.map(([key, each]) => [key, (check ?? checkFor(key))(each, `${path}.${key}`)]);
  return Object.freeze(Object.fromEntries(checked) as object);
}

/** An object with a finite number for each of `keys`. */
function numbers(value: unknown, path: string, keys: string, expected: string): object {
  const given = value as Record<string, unknown> | null;
  if (!keys.split(' ').every((key) => Number.isFinite(given?.[key]))) refuse(path, expected, value);
  return Object.freeze({ ...given });
}

const name: Check = (value, path) => (typeof value === 'string' ? value : refuse(path, 'a name', value));
const amount: Check = (value, path) =>
  Number.isFinite(value) && (value as number) >= 0 ? value : refuse(path, 'a number from 0 up', value);
const color: Check = (value, path) => numbers(value, path, 'r g b', 'a colour such as ccc3(255, 0, 0)');
const point: Check = (value, path) => numbers(value, path, 'x y', 'a point such as ccp(0, 2)');

function art(value: unknown, path: string): unknown {
  if (value === null || typeof value === 'string' || isShape(value)) return value;
  if (typeof (value as { picture?: unknown }).picture !== 'string') {
    refuse(path, "a picture's name, an object with a picture, a drawnShape() or null", value);
  }
  return fields(value, path, 'picture scale borders tint opacity icon iconOffset');
}

function byState(value: unknown, path: string, check: Check): unknown {
  if (!hasStates(value)) return check(value, path);
  return fields(value, path, STATE_KEYS.join(' '), (each, at) => byState(each, at, check));
}

function list(value: unknown, path: string, check: Check): unknown {
  return Array.isArray(value) ? value.map((each) => check(each, path)) : refuse(path, 'an array', value);
}

function motion(value: unknown, path: string, names: string, keys: string): unknown {
  if (typeof value === 'object') return fields(value, path, keys);
  return names.split(', ').includes(value as string) ? value : refuse(path, `${names} or an object`, value);
}

/** A key means the same in every group, so its name says what it takes. */
function checkFor(key: string): Check {
  return (value, path) => {
    if (value === null && /sound$|^(backdropColor|dividerColor|rowColors)$/i.test(key)) return value;
    if (/(font|sound|^picture|^variant)$/i.test(key)) return name(value, path);
    if (/^(text|icon|option)Color$|^tint$/.test(key)) return byState(value, path, color);
    if (key.endsWith('Color')) return color(value, path);
    if (/offset$/i.test(key)) return byState(value, path, point);
    if (key === 'rowColors') return list(value, path, color);
    if (key === 'tagColors') return fields(value, path, undefined, color);
    if (key === 'buttonVariants') return list(value, path, name);
    if (key === 'closeOnTapOutside') return typeof value === 'boolean' ? value : refuse(path, 'true or false', value);
    if (key === 'closeButtonAnchor') {
      const isAnchor = /^(center|top|bottom|((top|bottom)-)?(left|right|start|end))$/.test(value as string);
      return isAnchor ? value : refuse(path, "an anchor such as 'top-right'", value);
    }
    if (key === 'press') return motion(value, path, 'bounce, none', 'scale duration');
    if (/^(entrance|exit)$/.test(key)) {
      return motion(value, path, 'spring, fade, zoom, slide, none', 'scale opacity offset duration');
    }
    if (typeof value === 'object' && key === 'borders') {
      return numbers(value, path, 'top right bottom left', 'a number, or have a top, right, bottom and left');
    }
    if (typeof value === 'object' && /^(button|popup)\b.*padding$/.test(path)) return point(value, path);
    const isAmount = /(size|width|height|inset|blur|padding|gap|thickness|margin|scale|opacity|duration|borders)$/i;
    return isAmount.test(key) ? amount(value, path) : byState(value, path, art);
  };
}

/** The keys of a group, without those for its variants. */
export function keysOf(group: keyof Looks): string[] {
  return GROUPS[group].split(' ');
}

/** Checks the changes to a theme, and returns a copy of them. */
export function checkTheme<T extends object>(changes: T): T {
  const checked = Object.entries(fields(changes, 'changes', undefined, (value) => value)).map(([key, value]) => {
    if (Object.hasOwn(DEFAULT_THEME, key))
      return [key, key.endsWith('Sound') && value === null ? null : name(value, key)];
    if (!Object.hasOwn(GROUPS, key)) unknownKey('A theme', key, Object.keys({ ...DEFAULT_THEME, ...GROUPS }));
    const known = GROUPS[key as keyof Looks];
    const variants: Check = (all, path) => fields(all, path, undefined, (each, at) => fields(each, at, known));
    const inGroup: Check = (each, path) =>
      (path === `${key}.variants` ? variants : checkFor(path.slice(key.length + 1)))(each, path);
    return [key, value === null ? null : fields(value, key, `${known} variant variants`, inGroup)];
  });
  return Object.fromEntries(checked) as T;
}
