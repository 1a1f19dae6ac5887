const tone = (light, mid, deep, dark) => ({ light, mid, deep, dark });

/** Each colour of the skin, from its lit top to its shaded lip. */
export const tones = {
  green: tone('#c2fb4e', '#7fdf20', '#54bd14', '#2f860f'),
  cyan: tone('#8ffcff', '#2fdcf2', '#14b0e0', '#0b76ad'),
  pink: tone('#ffb1f2', '#fb6fdc', '#e342c0', '#9f2190'),
  grey: tone('#e2e4ea', '#b4b8c3', '#9195a3', '#5f6372'),
  darkGrey: tone('#868a98', '#5d616f', '#484b58', '#2b2d37'),
  red: tone('#ff9478', '#fa4a3d', '#dc2630', '#941427'),
  blue: tone('#84c2ff', '#3b8bff', '#2762e8', '#193ca6'),
  gold: tone('#fff875', '#ffd21f', '#ff9410', '#d9600a'),
  orange: tone('#ffc768', '#ff9426', '#f56c14', '#b04209'),
  purple: tone('#d3a0ff', '#a35bfa', '#8038e0', '#521ea3'),
  darkPurple: tone('#75539f', '#4d3175', '#38225a', '#211238'),
  darkAqua: tone('#3c8796', '#225e70', '#174658', '#0c2a39'),
  mint: tone('#b0ffdc', '#48edb0', '#1fc794', '#0e8a6c'),
  silver: tone('#ffffff', '#edf1f8', '#c3cbdc', '#8791ab'),
  brown: tone('#cf8a50', '#ab6538', '#995533', '#66331c'),
  darkBrown: tone('#8f5230', '#733f23', '#61331c', '#3f1f10'),
};
