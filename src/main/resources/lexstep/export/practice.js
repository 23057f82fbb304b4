// Shows the screens of lexstep.practice.Practice, and reports to it what the student does. It follows painting.js and
// the compiled Java, whose functions are in `core`, in the page.
const [files] = readAll("files");

/** Gives the compiled core one of the files that it finds on the class path on the desktop. */
function bundledFile(path) {
  return Int8Array.from(atob(files[path]), letter => letter.charCodeAt(0));
}

const DRAG_THRESHOLD = 8, NOTICE_SECONDS = 7, ADDRESS_RETRY_SECONDS = 1;
let view, pose = [], reportedSize, playing = false, playTimer = 0, noticeTimer = 0, addressTimer = 0;

// ---- Talking to the core

function measure() {
  const { clientWidth, clientHeight } = element("stage");
  return [clientWidth, clientHeight, innerWidth < 700 || innerHeight < 600].join();
}

const act = (id, value = "", moving = true) => ask(() => core.act(id, String(value)), moving);

function ask(call, moving) {
  try {
    show(JSON.parse(call()), moving);
  } catch (failure) {
    setPlaying(false);
    tell("Something went wrong in this page. Please send its address to your teacher.");
    throw failure;
  }
  fit();
}

/** The room for the picture is known only once the rest of a screen has been laid out. */
function fit() {
  if (!element("stage").hidden && measure() !== reportedSize) act("resize", reportedSize = measure(), false);
}

// ---- Showing a screen

function show(next, moving) {
  const pageChanged = JSON.stringify(view?.text) !== JSON.stringify(next.text);
  view = next;
  document.body.className = view.layout;
  for (const place in view.controls) showControls(element(place), view.controls[place]);
  if (pageChanged) showText(view.text);
  showNarration(view.narration);
  showTimeline(view.timeline);
  element("bar").hidden = Boolean(view.text);
  if (view.notice) tell(view.notice);
  showAddress();
  showPicture(view.picture, moving);
}

const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const tags = { menu: "select", field: "input", live_field: "input", note: "span" };

/** Keeps the element of a control that stays, so that it keeps the focus. */
function showControls(parent, controls) {
  const ids = new Set(controls.map(control => control.id));
  for (const node of [...parent.children]) if (!ids.has(node.id)) node.remove();
  controls.forEach((control, index) => {
    const node = [...parent.children].find(child => child.id === control.id) ?? makeControl(control);
    if (parent.children[index] !== node) parent.insertBefore(node, parent.children[index]);
    updateControl(node, control);
    node.control = control;
  });
}

function makeControl({ id, kind }) {
  const node = make(tags[kind] ?? "button", { id });
  const event = { menu: "change", field: "change", live_field: "input" }[kind] ?? "click";
  if (kind !== "note") node.addEventListener(event, () => act(id, node.value));
  if (node.tagName === "INPUT") {
    Object.assign(node, { autocapitalize: "off", autocomplete: "off", spellcheck: false, enterKeyHint: "done" });
    node.setAttribute("autocorrect", "off");
  }
  return node;
}

function updateControl(node, { kind, label, value, options, tone, key }) {
  node.className = `${kind} ${tone}`;
  if (kind === "menu") {
    if (String(node.control?.options) !== String(options)) {
      node.replaceChildren(make("option", { value: -1, textContent: label, disabled: true }),
        ...options.map((option, index) => make("option", { value: index, textContent: option })));
    }
    node.value = value;
    node.title = label;
  } else if (node.tagName === "INPUT") {
    // Text that the student is still typing is replaced only if the core has a new one.
    if (node.control?.value !== value && node.value !== value) node.value = value;
    node.placeholder = node.title = label;
  } else if (kind === "card") {
    node.replaceChildren(make("b", { textContent: label }), value);
  } else if (node.textContent !== label) {
    node.textContent = label;
  }
  if (kind === "toggle") node.setAttribute("aria-pressed", value);
  if (node.tagName === "BUTTON") {
    node.setAttribute("aria-disabled", tone === "disabled");
    node.title = key && `Key: ${key[0].toUpperCase() + key.slice(1)}`;
  }
}

function showText(text) {
  const fill = (node, spans) => {
    node.append(...spans.map(span => make("span", {
      textContent: span.text, className: ["bold", "italic", "code"].filter(style => span[style]).join(" "),
    })));
    return node;
  };
  const makeBlock = ({ kind, depth, marker, quoted, spans }) => {
    const node = make({ heading: "h3", code: "pre" }[kind] ?? "p", { className: quoted ? "listed quoted" : "listed" });
    node.style.setProperty("--depth", depth);
    if (marker) node.dataset.marker = marker;
    return fill(node, spans);
  };
  element("page").hidden = !text;
  element("page").replaceChildren(...text ? [fill(make("h2"), text.title), ...text.blocks.map(makeBlock)] : []);
  element("page").scrollTop = 0;
}

function showNarration(narration) {
  element("narration").hidden = !narration;
  if (!narration) return;
  element("narration").className = "shown " + narration.tone;
  for (const id of ["heading", "text", "footnote"]) {
    if (element(id).textContent === narration[id]) continue;
    element(id).textContent = narration[id];
    element("narration").scrollTop = 0;
  }
}

function showTimeline(timeline) {
  element("playback").hidden = !timeline;
  if (!timeline) return;
  Object.assign(element("timeline"), { max: timeline.last, value: timeline.position });
  element("timeline").setAttribute("aria-valuetext", timeline.label);
  element("position").textContent = timeline.label;
  element("position").style.minWidth = 7 + 2 * String(timeline.last).length + "ch";
}

function showPicture(picture, moving) {
  stopAnimation();
  clearTimeout(playTimer);
  element("stage").hidden = !picture;
  if (!picture) return rest();
  const poses = [pose, ...picture.poses.map(items => pose = readPose(items, pose))];
  for (const shape of poses.flat()) if (Array.isArray(shape.content)) shape.content = imageOf(...shape.content);
  element("slide").setAttribute("viewBox", `0 0 ${picture.width} ${picture.height}`);
  if (moving && picture.seconds && !prefersStillness.matches) animate(t => poseAt(poses, t), picture.seconds, rest);
  else rest();
}

/** Returns the address of a picture, given its pixels row by row as numbers 0xRRGGBB. */
function imageOf(columns, pixels) {
  const canvas = make("canvas", { width: columns, height: pixels.length / columns });
  const bytes = Uint8ClampedArray.from(pixels.flatMap(rgb => [rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 255]));
  canvas.getContext("2d").putImageData(new ImageData(bytes, columns), 0, 0);
  return canvas.toDataURL();
}

function tell(message) {
  element("notice").textContent = message;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => element("notice").textContent = "", 1000 * NOTICE_SECONDS);
}

// A notice goes when the student does the next thing.
for (const event of ["pointerdown", "keydown"]) addEventListener(event, () => element("notice").textContent = "", true);

// ---- The address

const hashOfView = () => "#" + Object.entries(view.address)
  .map(([name, value]) => name + "=" + new URLSearchParams({ v: value }).toString().slice(2).replaceAll("%2C", ","))
  .join("&");

/** Browsers ignore or refuse a page that changes its address very often, so it is tried again until it holds. */
function showAddress() {
  clearTimeout(addressTimer);
  if (location.hash === hashOfView()) return;
  addressTimer = setTimeout(showAddress, 1000 * ADDRESS_RETRY_SECONDS);
  try {
    if (!drag?.moving) history.replaceState(null, "", hashOfView());
  } catch {
    // The timer tries again.
  }
}

function openAddress() {
  setPlaying(false);
  ask(() => core.open([...new URLSearchParams(location.hash.slice(1))].flat()), false);
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href.split("#")[0] + hashOfView());
    tell("The link is copied. It opens this page just as you see it now.");
  } catch {
    tell("Copy the address from the browser's address bar. It opens this page just as you see it now.");
  }
}

// ---- Playing

const atEnd = () => view.layout === "run" && !view.waiting && view.timeline.position === view.timeline.last;

function rest() {
  draw(pose);
  if (!view.timeline || atEnd()) setPlaying(false);
  if (playing && view.pause) playTimer = setTimeout(() => act("next"), 1000 * view.pause / speed());
}

function setPlaying(on) {
  playing = on;
  clearTimeout(playTimer);
  showPlaying(on);
}

function togglePlay() {
  setPlaying(!playing);
  if (playing && atEnd()) act("jump", 0);
  else if (playing && (view.pause || view.text)) act("next");
}

function move(id, value, moving) {
  setPlaying(false);
  act(id, value, moving);
}

const step = id => event => move(id, event.shiftKey ? "iteration" : "", !event.repeat);
const actions = {
  first: () => move("jump", 0), back: step("back"), play: togglePlay, next: step("next"),
  last: () => move("jump", view.timeline.last), link: copyLink,
};
for (const id in actions) element(id).addEventListener("click", actions[id]);
element("timeline").addEventListener("input", event => move("jump", event.target.value, false));
element("tabs").addEventListener("click", () => setPlaying(false));

// ---- Keys, taps and drags

const playKeys = playbackKeys(actions);

document.addEventListener("keydown", event => {
  const focused = event.target;
  if (focused.matches("#fields input")) return event.key === "Escape" && focused.blur();
  const isOwnKey = focused.matches("select") ? /^(Arrow(Up|Down)|Home|End|Enter|.)$/.test(event.key)
    : focused.matches("button") && /^(Enter| )$/.test(event.key);
  if (isOwnKey || event.altKey || ((event.ctrlKey || event.metaKey) && event.key !== "z")) return;
  const control = Object.values(view.controls).flat().find(({ key }) => key.toLowerCase() === event.key.toLowerCase());
  if (control) act(control.id);
  else if (event.key === "Escape") act("escape");
  else if (view.timeline && playKeys[event.key]) playKeys[event.key](event);
  else return;
  event.preventDefault();
});

let drag;

function placeOf({ clientX, clientY }) {
  const point = new DOMPoint(clientX, clientY).matrixTransform(element("slide").getScreenCTM().inverse());
  return [Math.round(point.x), Math.round(point.y)];
}

element("stage").addEventListener("pointerdown", event => {
  drag = event.isPrimary && event.button === 0 ? { start: event, moving: false } : undefined;
  if (drag) element("stage").setPointerCapture(event.pointerId);
});
element("stage").addEventListener("pointermove", event => {
  if (!drag || view.layout !== "edit") return;
  if (!drag.moving && Math.hypot(event.clientX - drag.start.clientX, event.clientY - drag.start.clientY) > DRAG_THRESHOLD) {
    drag.moving = true;
    act("grab", placeOf(drag.start));
  }
  if (drag.moving) act("drag", placeOf(event));
});
element("stage").addEventListener("pointerup", () => {
  const ended = drag;
  drag = undefined;
  if (ended && !ended.moving) act("tap", placeOf(ended.start));
  else showAddress();
});
element("stage").addEventListener("pointercancel", () => drag = undefined);

// ---- Starting

core.start(readAll("material")[0], Math.floor(Math.random() * 2 ** 31), reportedSize = measure());
openAddress();
addEventListener("hashchange", openAddress);
new ResizeObserver(fit).observe(element("stage"));
