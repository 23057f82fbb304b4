"use strict";
// Paints and animates the shapes that KeyframeWriter encodes, for the recorded page and the practice page alike.
// A pose is the list of shapes at one moment.
const element = id => document.getElementById(id);
const readAll = kind => Array.from(document.querySelectorAll("script." + kind), block => JSON.parse(block.textContent));

// ---- Reading: a pose is stored as its difference from the pose before it.

function readColour(hex) {
  const pair = at => parseInt(hex.slice(at, at + 2), 16);
  return hex ? [pair(1), pair(3), pair(5), hex.length > 7 ? pair(7) / 255 : 1] : [0, 0, 0, 0];
}

function readShape([tag, key, numbers, fill, [stroke, width = 0, dash = 0] = [], content, face]) {
  return { tag, key, numbers, fill: readColour(fill), stroke: readColour(stroke), width, dash, content, face, opacity: 1 };
}

const readPose = (items, before) =>
  items.flatMap(item => typeof item[0] === "number" ? before.slice(item[0], item[0] + item[1]) : [readShape(item)]);

// ---- Motion: shapes with the same key move, and the others fade out and then in.

const between = (a, b, t) => a + (b - a) * t;
const leaving = t => Math.max(0, 1 - 2 * t);
const arriving = t => Math.max(0, 2 * t - 1);

function mix(a, b, t) {
  // An invisible colour has no hue of its own to pass through.
  const from = a[3] ? a : b, to = b[3] ? b : a;
  return a.map((_, part) => part < 3 ? between(from[part], to[part], t) : between(a[3], b[3], t));
}

const overlap = ([x, y, width, size], [otherX, otherY, otherWidth]) =>
  x < otherX + otherWidth && otherX < x + width && Math.abs(y - otherY) < size;

function blend(a, b, t) {
  const shown = t < 0.5 ? a : b;
  if (a === b || shown.tag === "image") return shown;
  const swapped = { ...shown, opacity: leaving(t) + arriving(t) };
  if (a.tag !== b.tag || a.numbers.length !== b.numbers.length) return swapped;
  const numbers = a.numbers.map((number, index) => between(number, b.numbers[index], t));
  if (a.content !== b.content) {
    if (overlap(a.numbers, b.numbers)) return swapped;
    // Moving by the centre keeps a name inside its chip, even if the words change on the way.
    const [, , width, size] = shown.numbers;
    return { ...swapped, numbers: [numbers[0] + (numbers[2] - width) / 2, numbers[1], width, size] };
  }
  const width = between(a.width, b.width, t);
  return { ...shown, numbers, width, fill: mix(a.fill, b.fill, t), stroke: mix(a.stroke, b.stroke, t) };
}

function tween(from, to, t) {
  const places = new Map(from.map((shape, place) => [shape.key, place]));
  const staying = new Set(to.map(shape => shape.key));
  const shapes = [];
  const addLeavers = place => {
    while (place < from.length && !staying.has(from[place].key)) shapes.push({ ...from[place++], opacity: leaving(t) });
  };
  addLeavers(0);
  for (const shape of to) {
    const place = places.get(shape.key);
    shapes.push(place === undefined ? { ...shape, opacity: arriving(t) } : blend(from[place], shape, t));
    if (place !== undefined) addLeavers(place + 1);
  }
  return shapes;
}

/** Returns the shapes at time t, from 0 to 1, on the way through some poses. */
function poseAt(poses, t) {
  const beat = Math.min(poses.length - 2, Math.floor(t * (poses.length - 1)));
  const within = t * (poses.length - 1) - beat;
  return tween(poses[beat], poses[beat + 1], within * within * (3 - 2 * within));
}

// ---- Drawing: one SVG element for each key, touched only when its shape changes.

const geometry = {
  rect: ([x, y, width, height, rx]) => ({ x, y, width, height, rx }),
  path: numbers => ({ d: `M${numbers.slice(0, 2)}C${numbers.slice(2)}` }),
  polygon: numbers => ({ points: numbers }),
  text: ([x, y, width, size], shape) =>
    ({ x, y, class: shape.face, "font-size": size, textLength: width, lengthAdjust: "spacingAndGlyphs" }),
  image: ([x, y, width, height, opacity], shape) =>
    ({ x, y, width, height, opacity: opacity * shape.opacity, href: shape.content, preserveAspectRatio: "none" }),
};
const paint = colour => colour[3] ? `rgba(${colour.slice(0, 3).map(Math.round)},${colour[3]})` : "none";
let drawn = new Map();

function update(node, shape) {
  const attributes = {
    fill: paint(shape.fill), stroke: paint(shape.stroke), "stroke-width": shape.width, "stroke-dasharray": shape.dash,
    opacity: shape.opacity, ...geometry[shape.tag](shape.numbers, shape),
  };
  for (const name in attributes) node.setAttribute(name, attributes[name]);
  if (shape.tag === "text") node.textContent = shape.content;
}

function draw(shapes) {
  const slide = element("slide");
  const next = new Map(shapes.map(shape => [shape.tag + shape.key, { shape }]));
  drawn.forEach(({ node }, id) => next.has(id) || node.remove());
  let cursor = slide.firstChild;
  next.forEach((entry, id) => {
    const old = drawn.get(id);
    entry.node = old ? old.node : document.createElementNS(slide.namespaceURI, entry.shape.tag);
    if (!old || old.shape !== entry.shape) update(entry.node, entry.shape);
    if (entry.node === cursor) cursor = cursor.nextSibling;
    else slide.insertBefore(entry.node, cursor);
  });
  drawn = next;
}

// ---- Time

const speed = () => Number(element("speed").value);
const prefersStillness = matchMedia("(prefers-reduced-motion: reduce)");
let frame = 0;

/** Draws the shapes of each time from 0 up to 1, which takes the given seconds at normal speed. */
function animate(shapesAt, seconds, whenDone) {
  const start = performance.now();
  const advance = () => {
    const t = (performance.now() - start) / 1000 * speed() / seconds;
    if (t >= 1) return whenDone();
    draw(shapesAt(t));
    frame = requestAnimationFrame(advance);
  };
  advance();
}

const stopAnimation = () => cancelAnimationFrame(frame);

function changeSpeed(by) {
  const menu = element("speed");
  menu.selectedIndex = Math.max(0, Math.min(menu.length - 1, menu.selectedIndex + by));
}

function showPlaying(on) {
  element("play").classList.toggle("playing", on);
  element("play").setAttribute("aria-label", on ? "Pause" : "Play");
}

/** Returns what each key does, given what the play buttons do. */
const playbackKeys = actions => ({
  Home: actions.first, ArrowLeft: actions.back, PageUp: actions.back, " ": actions.play,
  End: actions.last, ArrowRight: actions.next, PageDown: actions.next,
  "+": () => changeSpeed(1), "=": () => changeSpeed(1), "-": () => changeSpeed(-1),
});
