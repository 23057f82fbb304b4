// Plays the recorded steps of the html export. It follows painting.js in the page.
const [layouts] = readAll("layouts"); // each is [width, height, pixels to a unit of text, name]
const steps = readAll("step");
const lastIndex = steps.length - 1;

layouts.forEach((_, layout) => {
  let pose = [];
  for (const step of steps) {
    step.poses[layout] = step.poses[layout].map(items => pose = readPose(items, pose));
  }
});

const restingPose = index => steps[index].poses[layout].slice(-1)[0];

// ---- Playing

let layout = 0, phoneView = 1, current = 0, playing = false, timer = 0;

/** Goes to a step: with its motion if that is wanted and the step is a neighbour, and otherwise at once. */
function show(wanted, moving) {
  const from = current;
  current = Math.max(0, Math.min(lastIndex, wanted));
  stopAnimation();
  clearTimeout(timer);
  describe();
  if (!moving || Math.abs(current - from) !== 1 || prefersStillness.matches) return rest();
  const later = Math.max(current, from), poses = [restingPose(later - 1), ...steps[later].poses[layout]];
  animate(t => poseAt(poses, current > from ? t : 1 - t), steps[later].seconds, rest);
}

function rest() {
  draw(restingPose(current));
  if (current === lastIndex) setPlaying(false);
  if (playing) timer = setTimeout(() => show(current + 1, true), 1000 * steps[current].pause / speed());
}

function describe() {
  const step = steps[current];
  element("heading").textContent = step.heading;
  element("text").textContent = step.text;
  element("rule-text").textContent = step.rule;
  element("rule").hidden = !step.rule;
  const noun = element("timeline").getAttribute("aria-label");
  element("position").textContent = `${noun} ${step.number} of ${steps[lastIndex].number}`;
  element("timeline").value = current;
  element("timeline").setAttribute("aria-valuetext", step.heading);
  for (const id of ["first", "back"]) element(id).setAttribute("aria-disabled", current === 0);
  for (const id of ["next", "last"]) element(id).setAttribute("aria-disabled", current === lastIndex);
}

function setPlaying(on) {
  playing = on;
  clearTimeout(timer);
  showPlaying(on);
}

function togglePlay() {
  setPlaying(!playing);
  if (playing) show(current === lastIndex ? 0 : current + 1, true);
}

function go(index, moving) {
  setPlaying(false);
  show(index, moving);
}

function move(direction, event) {
  let index = current + direction;
  while (event.shiftKey && steps[index] && !steps[index].landmark) index += direction;
  go(index, !event.repeat);
}

/** Shows the first layout, which has every panel, unless a phone's view makes the text much larger. */
function fit() {
  const { clientWidth, clientHeight } = element("stage");
  const textSize = ([width, height, scale]) => scale * Math.min(clientWidth / width, clientHeight / height);
  const cramped = layouts.length > 1 && textSize(layouts[0]) < Math.min(0.75, textSize(layouts[1]) / 1.15);
  layout = cramped ? phoneView : 0;
  element("view").hidden = !cramped || layouts.length < 3;
  if (!element("view").hidden) element("view").textContent = layouts[otherView()][3];
  element("slide").setAttribute("viewBox", `0 0 ${layouts[layout][0]} ${layouts[layout][1]}`);
  show(current, false);
}

const otherView = () => phoneView === 1 ? 2 : 1;

function switchView() {
  phoneView = otherView();
  fit();
}

const actions = {
  first: () => go(0), back: event => move(-1, event), play: togglePlay,
  next: event => move(1, event), last: () => go(lastIndex), view: switchView,
};
const keys = playbackKeys(actions);
for (const id in actions) element(id).addEventListener("click", actions[id]);
document.addEventListener("keydown", event => {
  if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  keys[event.key](event);
});
// Space plays wherever the focus is, so it must not press the focused button as well.
document.addEventListener("keyup", event => event.key === " " && event.preventDefault());
element("timeline").addEventListener("input", event => go(Number(event.target.value)));
new ResizeObserver(fit).observe(element("stage"));

element("timeline").max = lastIndex;
element("position").style.minWidth = 7 + 2 * String(steps[lastIndex].number).length + "ch";
// An address that ends in #12 opens at step 12.
current = Math.max(0, steps.findIndex(step => "#" + step.number === location.hash));
fit();
