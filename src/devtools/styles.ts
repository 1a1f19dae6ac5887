/** The height of a row of the tree, in CSS pixels. */
export const ROW_HEIGHT = 20;
/** The most rows of the tree that show at once. */
export const TREE_ROWS = 12;

const CSS = `
:host { all: initial !important }
* { box-sizing: border-box; scrollbar-width: thin }
[hidden] { display: none !important }
.root {
  --line: #333b4a; --dim: #9ba6b9; --accent: #6cc7ff; --mono: 11.5px ui-monospace, Menlo, Consolas, monospace;
  position: fixed; inset: 0; z-index: 2147483647; width: auto; height: auto; margin: 0; padding: 0; border: 0;
  overflow: hidden; background: none; pointer-events: none; direction: ltr;
  color: #e6eaf2; color-scheme: dark; font: 12px/1.45 system-ui, sans-serif }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
button, input, textarea { margin: 0; border: 0; background: none; color: inherit; font: inherit }
button { padding: 0; cursor: pointer }
p, h2, h3, ul { margin: 0; padding: 0 }

.overlay { position: absolute; inset: 0; width: 100%; height: 100%; fill: none }
.picking .overlay { pointer-events: auto; cursor: crosshair; touch-action: none }
.halo { stroke: #000a; stroke-width: 4; stroke-linejoin: round }
.bounds { fill: #6cc7ff26; stroke: var(--accent); stroke-width: 1.5 }
.anchor { stroke: #ffd24a; stroke-width: 1.5 }
.point { stroke: #ff7ad9; stroke-width: 2 }
.caption { fill: #fff; stroke: #10141b; stroke-width: 4; stroke-linejoin: round; paint-order: stroke; font: var(--mono) }

.panel { position: absolute; top: 8px; right: 8px; display: flex; flex-direction: column;
  width: min(320px, 100% - 16px); max-height: calc(100% - 16px); overflow: hidden; pointer-events: auto; outline: 0;
  border: 1px solid var(--line); border-radius: 8px; background: #1a1f29; box-shadow: 0 4px 18px #0007 }
.left .panel { right: auto; left: 8px }
.folded .panel, .picking .panel { width: auto; max-width: calc(100% - 16px) }
:is(.folded, .picking) .body, .root:not(.picking) .hint { display: none }
.bar { display: flex; align-items: center; gap: 2px; padding: 4px; background: #222936 }
h2 { flex: 1; padding: 0 6px; font-size: 12px }
.hint { padding: 4px 10px 6px; color: var(--dim) }
.icon { display: grid; place-items: center; width: 26px; height: 26px; border-radius: 5px }
.icon svg { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round;
  stroke-linejoin: round }
.icon:hover { background: var(--line) }
.icon[aria-pressed=true] { background: #1c5f9e }
.icon[aria-expanded=false] svg { rotate: 180deg }
.body { display: flex; flex-direction: column; min-height: 0 }
[role=tablist] { display: flex; border-bottom: 1px solid var(--line); background: #222936 }
[role=tab] { flex: 1; padding: 5px 0; border-bottom: 2px solid transparent; color: var(--dim) }
[role=tab]:hover { color: inherit }
[role=tab][aria-selected=true] { border-color: var(--accent); color: #fff }
[role=tabpanel] { min-height: 0; overflow: auto; overscroll-behavior: contain }
.note { padding: 4px 10px; color: var(--dim); overflow-wrap: anywhere }
.note:empty, [role=alert]:empty { padding: 0 }

input:not([type=checkbox], [type=color]), textarea { width: 100%; min-width: 0; height: 22px; padding: 3px 6px;
  border: 1px solid var(--line); border-radius: 4px; background: #10141b; font: var(--mono) }
textarea { height: auto; min-height: 22px; max-height: 64px; resize: none; field-sizing: content }
input[type=color] { width: 100%; height: 22px; padding: 0; cursor: pointer }
input[type=checkbox] { justify-self: start; accent-color: var(--accent) }
::placeholder { color: var(--dim) }
[aria-invalid=true] { border-color: #ff8f87 !important; outline-color: #ff8f87 }
.search { padding: 6px 8px }

[role=tree] { height: clamp(120px, 100vh - 520px, ${ROW_HEIGHT * TREE_ROWS}px); overflow: hidden auto;
  overflow-anchor: none; overscroll-behavior: contain; font: var(--mono); user-select: none }
.spacer { display: block }
[role=treeitem] { display: flex; gap: 0; height: ${ROW_HEIGHT}px; padding-right: 6px; line-height: ${ROW_HEIGHT}px;
  white-space: pre; cursor: default }
[role=treeitem]:hover { background: #252d3b }
[role=treeitem][aria-selected=true] { background: #1d4266 }
[role=treeitem] svg { flex: none; max-width: 45% }
.twisty { flex: none; display: grid; place-items: center; width: 18px }
[aria-expanded] > .twisty::before { content: ''; width: 6px; height: 8px; background: var(--dim);
  clip-path: polygon(0 0, 100% 50%, 0 100%) }
[aria-expanded=true] > .twisty::before { rotate: 90deg }
.id { color: #ffd98a }
.extra { padding-left: 6px; overflow: hidden; text-overflow: ellipsis; color: #b3bdce }
.unseen .class { color: #b3bdce; font-style: italic }

.properties { border-top: 1px solid var(--line) }
h3 { padding: 6px 10px 2px; font-size: 12px; overflow-wrap: anywhere }
.fields { display: grid; grid-template-columns: 56px 1fr 1fr; gap: 3px 6px; align-items: center; padding: 4px 10px 8px }
.field { display: contents }
.field > span { grid-column: 1; color: var(--dim) }
.wide { grid-column: span 2 }
.field > label { display: flex; gap: 6px; align-items: center }
[role=alert] { position: sticky; bottom: 0; padding: 5px 10px; background: #4a1d1d; color: #ffd2ce; overflow-wrap: anywhere }

ul { list-style: none }
li { display: grid; grid-template-columns: 1fr auto; column-gap: 10px; padding: 3px 10px; overflow-wrap: anywhere }
li + li { border-top: 1px solid #252d3b }
li > :first-child { font: var(--mono); line-height: 17px; text-align: left }
li > button:enabled { color: var(--accent) }
li > button:enabled:hover { text-decoration: underline }
li > button:disabled { cursor: default }
.figure { font-variant-numeric: tabular-nums; white-space: nowrap }
.detail { grid-column: span 2; color: var(--dim) }

.meter { display: flex; align-items: center; gap: 8px; padding: 5px 10px; border-top: 1px solid var(--line);
  background: #222936; font-variant-numeric: tabular-nums }
.meter div { flex: 1 }
.meter p + p { color: var(--dim) }
.meter svg { flex: none; width: 60px; height: 30px; border-radius: 3px; background: #10141b }
.drawn { stroke: #67dd8b }
.skipped { stroke: #7c879a }
`;

/** A shadow root with a constructed sheet, which a strict Content Security Policy allows. */
export function styledRoot(host: HTMLElement): ShadowRoot {
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(CSS);
  root.adoptedStyleSheets = [sheet];
  return root;
}
