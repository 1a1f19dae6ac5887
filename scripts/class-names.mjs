// Errors and the inspector name a node by its class, so the published classes must keep their names in a user's dev server.
//
// Rolldown writes `var CCMenu = class {}`. Before version 8, Vite passes dependencies through esbuild, which makes that
// `var CCMenu = (_a = class {}, ...)` to lower its private members, and the class is then called `_a`. So each class
// becomes a declaration. esbuild still calls one `_CCMenu` if its body has to refer to it, so those state their names.
// The others do not, because a stated name is a string that stays in every minified game.

/** A build plugin that rewrites the classes at the top level of each output file. */
export function keepClassNames() {
  return { name: 'keep-class-names', renderChunk: { order: 'post', handler: rewrite } };
}

function rewrite(code) {
  return this.parse(code).body.reduceRight((result, statement) => {
    const { id, init } = statement.declarations?.length === 1 ? statement.declarations[0] : {};
    if (init?.type !== 'ClassExpression' || (init.id && init.id.name !== id.name)) return result;
    const heritage = code.slice(init.id?.end ?? init.start + 'class'.length, init.body.start);
    const name = refersToItself(init.body, id.name) ? `\n\tstatic name = "${id.name}";` : '';
    const declaration = `class ${id.name}${heritage}{${name}${code.slice(init.body.start + 1, init.end)}`;
    return result.slice(0, statement.start) + declaration + result.slice(statement.end);
  }, code);
}

/** A private method is moved out of its class when it is lowered, and then finds `super` through the class. */
function refersToItself(body, name) {
  return (
    has(body, (node) => node.type === 'Identifier' && node.name === name) ||
    body.body.some((member) => member.key?.type === 'PrivateIdentifier' && has(member, ({ type }) => type === 'Super'))
  );
}

function has(node, matches) {
  return (
    matches(node) || Object.values(node).some((child) => child && typeof child === 'object' && has(child, matches))
  );
}
