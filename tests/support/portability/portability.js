// Finds GLSL that a software rasteriser draws well, and that some real drivers refuse or draw wrongly.

const NUMBER = /^-?(\d+\.?\d*|\.\d+)(e-?\d+)?$/;
const DERIVATIVE = /\b(dFdx|dFdy|fwidth|texture|texture2D)\s*\(/;

/** The index just past the bracket that closes the one at `open`. */
function pastBracket(text, open) {
  for (let at = open, depth = 0; at < text.length; at++) {
    depth += Number('({'.includes(text[at])) - Number(')}'.includes(text[at]));
    if (depth === 0) return at + 1;
  }
  return text.length;
}

/** The arguments of each call to a function whose name matches. */
function callsTo(name, text) {
  return [...text.matchAll(new RegExp(`\\b(?:${name})\\s*\\(`, 'g'))].map((call) => {
    const open = call.index + call[0].length - 1;
    let inside = text.slice(open + 1, pastBracket(text, open) - 1);
    while (/\([^()]*\)/.test(inside)) inside = inside.replace(/\([^()]*\)/g, '[…]');
    return inside.split(',').map((argument) => argument.trim());
  });
}

/** The body of each function and macro, by its name. Overloads are joined. */
function bodiesIn(source) {
  const bodies = new Map();
  const add = (name, body) => bodies.set(name, (bodies.get(name) ?? '') + body);
  for (const [, name, body] of source.matchAll(/#define (\w+)\([^)]*\)(.*)/g)) add(name, body);
  for (const head of source.matchAll(/\b(?!else\b)\w+[ \t]+(\w+)\s*\([^(){};]*\)\s*\{/g)) {
    const open = head.index + head[0].length - 1;
    add(head[1], source.slice(open, pastBracket(source, open)));
  }
  return bodies;
}

/** `text`, and the bodies of all that it calls, at any depth. */
function reachedFrom(text, bodies, reached = new Set()) {
  reached.add(text);
  for (const [, name] of text.matchAll(/\b(\w+)\s*\(/g)) {
    if (bodies.has(name) && !reached.has(bodies.get(name))) reachedFrom(bodies.get(name), bodies, reached);
  }
  return [...reached];
}

/** The index just past the statement that starts at `from`, with any `else` that follows it. */
function pastStatement(text, from) {
  const stop = from + text.slice(from).search(/[{;]/);
  const end = text[stop] === '{' ? pastBracket(text, stop) : stop + 1;
  return /^\s*else\b/.test(text.slice(end)) ? pastStatement(text, end) : end;
}

/** Whether a condition names only uniforms, constants and its loop's own counter, and so is the same for every pixel. */
function isUniform(condition, uniforms) {
  const counter = /^\s*(\w+p )?(int|float) (\w+)/.exec(condition)?.[0].split(' ') ?? [];
  const names = condition.match(/(?<![.\w])(?!u[A-Z])[a-z]\w*/g) ?? [];
  return names.every((name) => counter.includes(name) || uniforms.includes(name));
}

/** The parts of a function that some pixels may run while their neighbours do not. */
function divergentParts(body, discards, uniforms) {
  const parts = [];
  for (const branch of body.matchAll(/\b(if|for|while)\s*\(/g)) {
    const start = pastBracket(body, branch.index + branch[0].length - 1);
    const taken = body.slice(start, pastStatement(body, start));
    const leftEarly = branch[1] !== 'if' && /\b(break|continue)\b/.test(taken);
    if (!leftEarly && isUniform(body.slice(branch.index + branch[0].length, start), uniforms)) continue;
    parts.push(/\breturn\b/.test(taken) ? body.slice(start) : taken);
  }
  for (const [, condition, choices] of body.matchAll(/([^;=(]*)\?([^;]*)/g)) {
    if (!isUniform(condition, uniforms)) parts.push(choices);
  }
  const statements = body.split(';');
  const firstDiscard = statements.findIndex(discards);
  return firstDiscard < 0 ? parts : [...parts, statements.slice(firstDiscard + 1).join(';')];
}

/** A line for each fault in the text of one stage, as it was given to WebGL. */
export function portabilityFaults(source) {
  const bodies = bodiesIn(source);
  const used = reachedFrom(bodies.get('main'), bodies);
  const reaches = (pattern) => (text) => reachedFrom(text, bodies).some((body) => pattern.test(body));
  const uniforms = [...source.matchAll(/\buniform\s[^;{[]*?(\w+)\s*[;[]/g)].map((match) => match[1]);
  const shadowMaps = [...source.matchAll(/\bsampler(?:2D|Cube|2DArray)Shadow\s+(\w+)/g)].map((match) => match[1]);

  // Direct3D 11 cannot compile this in a vertex shader, and ignores the level in a fragment shader.
  const levels = callsTo('texture(?:2D)?Lod', used.join()).filter(([sampler]) => shadowMaps.includes(sampler));
  // It takes the first vertex's value on Windows and Mac, and the last one's elsewhere.
  const flats = source.match(/\bflat\s[^;]*/g) ?? [];
  // The result is undefined unless the edges rise, and only numbers can be seen to.
  const steps = callsTo('smoothstep', used.join()).filter(
    ([from, to]) => !(NUMBER.test(from) && NUMBER.test(to) && Number(from) < Number(to)),
  );
  // A derivative needs the neighbouring pixels to have come the same way.
  const derivatives = used
    .flatMap((body) => divergentParts(body, reaches(/\bdiscard\b/), uniforms))
    .filter(reaches(DERIVATIVE));
  return [
    ...levels.map(([sampler]) => `a mip level is given for the shadow map ${sampler}`),
    ...flats.map((declaration) => `a flat varying: ${declaration}`),
    ...steps.map(([from, to]) => `smoothstep from ${from} to ${to}`),
    ...derivatives.map(
      (part) => `a derivative that some pixels skip: ${part.replace(/\s+/g, ' ').trim().slice(0, 80)}`,
    ),
  ];
}
