import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { CCLabelBMFont, type CCNode, ccp } from 'cocopix';
import { FAILURES, RECORDS } from './screens.js';

/** The most that a side may be off, in points. It covers the rounding of the record. */
const TOLERANCE = 0.01;

interface NodeBox {
  /** The node's index among its siblings, after those of its ancestors. */
  path: string;
  /** It is there for the reader and is not compared, so a class may be renamed. */
  name: string;
  /** The left, bottom, right and top of the upright box around the node's content, in world space. */
  box: number[];
  hidden?: true;
}

function boxesOf(node: CCNode, path = 'scene'): NodeBox[] {
  const { width, height } = node.getContentSize();
  const corners = [ccp(0, 0), ccp(width, 0), ccp(0, height), ccp(width, height)].map((corner) =>
    node.convertToWorldSpace(corner),
  );
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const sides = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const own: NodeBox = {
    path,
    name: node.constructor.name + (node instanceof CCLabelBMFont ? ` '${node.getString()}'` : ''),
    box: sides.map((side) => Number(side.toFixed(3))),
    hidden: node.isVisible() ? undefined : true,
  };
  return [own, ...node.getChildren().flatMap((child, i) => boxesOf(child, `${path}/${i}`))];
}

function write(folder: string, name: string, boxes: NodeBox[]): string {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${name}.json`, `[\n${boxes.map((box) => JSON.stringify(box)).join(',\n')}\n]\n`);
  return `${folder}/${name}.json`;
}

function differences(recorded: NodeBox[], actual: NodeBox[]): string[] {
  const describe = ({ box, hidden }: NodeBox) => `[${box.join(', ')}]${hidden ? ' and hidden' : ''}`;
  const unmatched = new Map(actual.map((node) => [node.path, node]));
  const changed = recorded.flatMap((before) => {
    const now = unmatched.get(before.path);
    unmatched.delete(before.path);
    if (!now) return `${before.path} (${before.name}) is gone.`;
    const isSame =
      now.hidden === before.hidden && now.box.every((side, i) => Math.abs(side - before.box[i]) <= TOLERANCE);
    return isSame ? [] : `${before.path} (${before.name}) was ${describe(before)}, and is ${describe(now)}.`;
  });
  return [...changed, ...[...unmatched.values()].map((node) => `${node.path} (${node.name}) is new.`)];
}

export function recordBoxes(name: string, scene: CCNode): void {
  write(RECORDS, name, boxesOf(scene));
}

/** Throws unless the nodes of a scene have the recorded boxes. What was found is then written under `failureName`. */
export function expectBoxes(name: string, scene: CCNode, failureName = name): void {
  const actual = boxesOf(scene);
  const lines = differences(JSON.parse(readFileSync(`${RECORDS}/${name}.json`, 'utf8')), actual);
  if (lines.length === 0) return;
  const heading = `${lines.length} boxes differ from ${RECORDS}/${name}.json. See ${write(FAILURES, failureName, actual)}.`;
  throw new Error([heading, ...lines.slice(0, 20)].join('\n'));
}
