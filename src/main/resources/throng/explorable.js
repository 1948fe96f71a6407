"use strict";
// Plays what ExplorablePage has written. A stop is a point of the sweep, with its clip.
const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const canvas = byId("clip");
let stop;
let frames = [];
let shownFrame = -1;
let playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;

function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function nearest(stops, distanceOf) {
  return stops.reduce((best, other) => (distanceOf(other) < distanceOf(best) ? other : best));
}

// Outside a grid not every combination exists, so the other sliders move as little as they can.
function slide(moved, position) {
  const change = (other, i) => (other.at[i] - stop.at[i]) / data.sliders[i].values.length;
  select(nearest(
    data.stops.filter(other => other.at[moved] === position),
    other => Math.hypot(...other.at.map((_, i) => change(other, i)))));
}

const sliders = data.sliders.map((slider, index) => {
  const label = add(byId("sliders"), "label");
  const value = add(label, "b");
  add(label, "small", {textContent: " " + slider.help});
  const input = add(label, "input", {type: "range", min: 0, max: slider.values.length - 1});
  input.addEventListener("input", () => slide(index, Number(input.value)));
  return position => {
    input.value = position;
    input.setAttribute("aria-valuetext", slider.values[position]);
    value.textContent = slider.name + " = " + slider.values[position];
  };
});

const marks = data.charts.map((chart, index) => {
  const box = add(byId("charts"), "div");
  add(box, "img", {src: "data:image/png;base64," + chart.png, alt: "A chart of " + chart.label});
  box.addEventListener("click", click => {
    const area = box.getBoundingClientRect();
    const drawn = data.stops.filter(other => other.marks[index].length > 0);
    if (drawn.length > 0) {
      select(nearest(drawn, other => Math.hypot(
        area.left + other.marks[index][0] * area.width - click.clientX,
        area.top + other.marks[index][1] * area.height - click.clientY)));
    }
  });
  return add(box, "span", {className: "mark"});
});

function select(chosen) {
  stop = chosen;
  sliders.forEach((show, i) => show(stop.at[i]));
  marks.forEach((mark, i) => {
    mark.hidden = stop.marks[i].length === 0;
    mark.style.left = 100 * stop.marks[i][0] + "%";
    mark.style.top = 100 * stop.marks[i][1] + "%";
  });
  for (const text of ["results", "caption", "problem"]) {
    byId(text).textContent = stop[text];
  }
  // Only this clip is decoded, since a phone has no room for all.
  frames = stop.jpegs.map(jpeg => Object.assign(new Image(), {src: "data:image/jpeg;base64," + jpeg}));
  canvas.hidden = byId("play").hidden = frames.length === 0;
  shownFrame = -1;
}

function advance() {
  const next = (shownFrame + 1) % frames.length;
  const frame = frames[next];
  if ((playing || shownFrame < 0) && frame && frame.complete && frame.naturalWidth > 0) {
    canvas.width = frame.naturalWidth;
    canvas.height = frame.naturalHeight;
    canvas.getContext("2d").drawImage(frame, 0, 0);
    shownFrame = next;
  }
}

function play(on) {
  playing = on;
  byId("play").textContent = on ? "Pause" : "Play";
}

byId("play").addEventListener("click", () => play(!playing));
play(playing);
select(data.stops.find(other => other.jpegs.length > 0) || data.stops[0]);
setInterval(advance, 1000 / data.framesPerSecond);
