import { CCTextureCache } from '../assets/texture-cache.js';
import { CocopixError } from '../diagnostics/errors.js';
import { CCDirector } from '../director/director.js';
import type { CCPoint } from '../geometry/point.js';
import { isInsideClips } from '../input/reach.js';
import type { CCNode } from '../scene/node.js';
import { TaskScheduler } from '../tasks/scheduler.js';
import { explainTouch, nameOf } from '../widgets/explain-touch.js';
import { element, section, setText, styledRoot } from './dom.js';

/** An open inspector. */
export interface Inspector {
  /** Removes the panel. Destroying the director does so too. */
  close(): void;
}

const NUMBERS = [
  'PositionX',
  'PositionY',
  'ContentWidth',
  'ContentHeight',
  'ScaleX',
  'ScaleY',
  'Rotation',
  'ZOrder',
] as const;
const MAX_ROWS = 300;

function nodeAt(node: CCNode, point: CCPoint): CCNode | undefined {
  if (!node.isVisible()) return undefined;
  const children = node.$children();
  for (let i = children.length - 1; i >= 0; i--) {
    const found = nodeAt(children[i]!, point);
    if (found) return found;
  }
  const isInside = node.$view.transform.contains(node.convertToNodeSpace(point));
  return isInside && isInsideClips(node.$view, point) ? node : undefined;
}

/** Opens a panel over the page that shows the running scene's nodes, touches, tasks and textures. */
export function openInspector(): Inspector {
  if (typeof document === 'undefined')
    throw new CocopixError('invalid-argument', 'openInspector needs a browser page.');
  const director = CCDirector.get();
  const unfolded = new WeakSet<CCNode>();
  let selected: WeakRef<CCNode> | undefined;
  let rows: WeakRef<CCNode>[] = [];
  let draws = director.getTotalDraws();

  const [frame, error, touch, tasks, textures] = [
    element('p'),
    element('p'),
    element('p', 'Pick a point.'),
    element('p'),
    element('p'),
  ];
  const [pick, side, shut] = [element('button', 'Pick'), element('button', 'Other side'), element('button', 'Close')];
  const tree = Object.assign(element('select'), { size: 12, ariaLabel: 'Nodes' });
  const overlay = document.createElementNS('http://www.w3.org/2000/svg', 'svg');
  const outline = overlay.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'path'));
  const fields = NUMBERS.map((name) => ({ name, input: element('input') }));
  const labels = fields.map(({ name, input }) => element('label', name.replace('Content', ''), input));
  const panel = element(
    'aside',
    element('header', pick, side, shut),
    frame,
    section('Nodes', tree),
    section('Properties', ...labels, error),
    section('Touch', touch),
    section('Tasks', tasks),
    section('Textures', textures),
  );
  const host = element('div');
  const root = styledRoot(host);
  root.append(overlay, panel);
  panel.ariaLabel = 'Inspector';
  error.role = 'alert';

  function showTree(current: CCNode | undefined): void {
    rows = [];
    const addRow = (text: string, node: CCNode) => {
      setText(tree.options[rows.length] ?? tree.appendChild(element('option')), text);
      rows.push(new WeakRef(node));
    };
    const visit = (node: CCNode, indent: string): void => {
      const children = node.$children();
      const isOpen = !indent || unfolded.has(node);
      const mark = children.length === 0 ? '\u00a0' : isOpen ? '▾' : '▸';
      addRow(`${indent}${mark} ${node.constructor.name}${node.getID() && `#${node.getID()}`}`, node);
      if (!isOpen) return;
      // A long list shows the part around the selection, and slides as that moves.
      const at = children.findIndex((child) => child === current || current?.hasAncestor(child));
      const start = Math.max(0, Math.min(at - MAX_ROWS / 2, children.length - MAX_ROWS));
      for (const child of children.slice(start, start + MAX_ROWS)) visit(child, `${indent}\u00a0\u00a0`);
    };
    const scene = director.getRunningScene();
    if (scene) visit(scene, '');
    tree.length = rows.length;
    const index = rows.findIndex((row) => row.deref() === current);
    if (tree.selectedIndex !== index) tree.selectedIndex = index;
  }

  function pathOf(node: CCNode): string {
    const place = (x: number, y: number) => {
      const client = director.convertToUI(node.convertToWorldSpace({ x, y }));
      return `${client.x} ${client.y}`;
    };
    const { width, height } = node.getContentSize();
    const { x, y } = node.getAnchorPointInPoints();
    return `M${place(0, 0)}L${place(width, 0)} ${place(width, height)} ${place(0, height)}ZM${place(x, y)}m-6 0h12m-6 -6v12`;
  }

  function showNodes(): void {
    if (!selected?.deref()?.isRunning()) selected = undefined;
    const node = selected?.deref();
    showTree(node);
    outline.setAttribute('d', node ? pathOf(node) : '');
    for (const { name, input } of fields) {
      input.disabled = !node;
      if (root.activeElement !== input) input.value = node ? String(+node[`get${name}`]().toFixed(3)) : '';
    }
  }

  function refresh(): void {
    showNodes();
    const state = director.getTotalDraws() === draws ? 'not drawing' : 'drawing';
    draws = director.getTotalDraws();
    setText(frame, `${(director.getDeltaTime() * 1000).toFixed(1)} ms between frames, ${state}`);
    const lines = TaskScheduler.get()
      .getPendingTasks()
      .slice(0, MAX_ROWS)
      .map(({ name, age, owners }) => `${name}, ${age.toFixed(1)} s, ${owners.join(', ') || 'no owner'}`);
    setText(tasks, lines.join('\n') || 'None pending.');
    setText(textures, CCTextureCache.get().getCachedTextureInfo());
  }

  function setPicking(isPicking: boolean): void {
    overlay.classList.toggle('picking', isPicking);
    pick.ariaPressed = String(isPicking);
  }

  function fold(shouldOpen: (isOpen: boolean) => boolean): void {
    const node = selected?.deref();
    if (node) unfolded[shouldOpen(unfolded.has(node)) ? 'add' : 'delete'](node);
    showNodes();
  }

  function close(): void {
    clearInterval(timer);
    director.$engine.onDestroy.delete(close);
    host.remove();
  }

  for (const { name, input } of fields) {
    input.addEventListener('change', () => {
      try {
        const value = input.value.trim() ? Number(input.value) : NaN;
        if (!Number.isFinite(value))
          throw new CocopixError('invalid-argument', `${name} must be a number, not "${input.value}".`);
        selected?.deref()?.[`set${name}`](value);
        setText(error, '');
      } catch (thrown) {
        setText(error, thrown instanceof Error ? thrown.message : String(thrown));
      }
    });
  }
  overlay.addEventListener('click', ({ clientX, clientY }) => {
    setPicking(false);
    const point = director.convertToGL({ x: clientX, y: clientY });
    const scene = director.getRunningScene();
    const node = scene && nodeAt(scene, point);
    selected = node ? new WeakRef(node) : undefined;
    for (let above = node?.getParent(); above; above = above.getParent()) unfolded.add(above);
    const { receiver, asked, missed } = explainTouch(point);
    setText(
      touch,
      [
        ...asked.map((target) => `Asked first: ${nameOf(target)}`),
        `Goes to: ${receiver ? nameOf(receiver) : 'no control'}`,
        ...missed.slice(0, MAX_ROWS).map(({ target, reason }) => `${nameOf(target)}: ${reason}`),
      ].join('\n'),
    );
    showNodes();
  });
  tree.addEventListener('change', () => {
    selected = rows[tree.selectedIndex];
    showNodes();
  });
  tree.addEventListener('dblclick', () => fold((isOpen) => !isOpen));
  tree.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    fold(() => event.key === 'ArrowRight');
  });
  panel.addEventListener('keydown', (event) => {
    event.stopPropagation();
    if (event.key === 'Escape') setPicking(false);
  });
  pick.addEventListener('click', () => setPicking(pick.ariaPressed !== 'true'));
  side.addEventListener('click', () => panel.classList.toggle('left'));
  shut.addEventListener('click', close);

  setPicking(false);
  refresh();
  document.body.append(host);
  const timer = setInterval(refresh, 200);
  director.$engine.onDestroy.add(close);
  return { close };
}
