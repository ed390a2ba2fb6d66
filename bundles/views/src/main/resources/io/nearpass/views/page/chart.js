// Axes and marks in SVG, which scales, prints and follows the theme.
import {svg} from './dom.js';

const MARGIN = {left: 70, right: 14, top: 12, bottom: 44};

/** Returns the range of some values with a margin, which is never empty. */
export function extent(values, margin = 0.08) {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const room = (high - low) * margin || (high > low ? 0 : Math.abs(high) * 1e-3 || 1);
  return [low - room, high + room];
}

/** Returns whole powers of ten around some values, at most so many apart. */
export function decades(values, most) {
  const logs = values.filter(value => value > 0).map(Math.log10);
  const top = Math.ceil(Math.max(-290, ...logs) + 0.05);
  return [10 ** Math.max(top - most, Math.floor(Math.min(top - 1, ...logs) - 0.05)), 10 ** top];
}

function ticks({range, log}, wanted) {
  const [low, high] = (log ? range.map(Math.log10) : [...range]).sort((a, b) => a - b);
  const rough = (high - low) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(log ? 1 : 0, power * [1, 2, 5, 10].find(factor => factor * power >= rough));
  const first = log ? Math.ceil(low - 1e-9) : step * Math.ceil(low / step - 1e-9);
  const values = Array.from({length: Math.floor((high - first) / step + 1e-9) + 1}, (_, i) => first + i * step);
  return values.map(value => log ? 10 ** value : Number((step * Math.round(value / step)).toPrecision(12)));
}

function tickText(value) {
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? Number(value.toPrecision(3)).toExponential() : String(value);
}

/** On a logarithmic axis, what is too small lies on the edge. */
function scale({range, log}, from, to) {
  const map = log ? value => Math.log10(Math.max(value, range[0])) : value => value;
  return value => from + (to - from) * (map(value) - map(range[0])) / (map(range[1]) - map(range[0]));
}

/** Each axis has a range and a title, and may have log, ticks and text. */
export function chart(label, x, y, width = 480, height = 290) {
  const box = {x: MARGIN.left, y: MARGIN.top, width: width - MARGIN.left - MARGIN.right, height: height - MARGIN.top - MARGIN.bottom};
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const across = scale(x, box.x, right);
  const up = scale(y, bottom, box.y);
  const text = (content, attributes) => svg('text', attributes, content);
  const plot = svg('svg', {...box, viewBox: Object.values(box).join(' ')});
  const root = svg('svg', {class: 'chart', viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': label},
    (x.ticks ?? ticks(x, width / 90)).map(value => [
      svg('line', {class: 'grid', x1: across(value), x2: across(value), y1: box.y, y2: bottom}),
      text((x.text ?? tickText)(value), {x: across(value), y: bottom + 17, 'text-anchor': 'middle'})]),
    (y.ticks ?? ticks(y, height / 50)).map(value => [
      svg('line', {class: 'grid', x1: box.x, x2: right, y1: up(value), y2: up(value)}),
      text(`${y.log && up(value) > bottom - 0.5 ? '≤' : ''}${(y.text ?? tickText)(value)}`, {x: box.x - 6, y: up(value) + 4, 'text-anchor': 'end'})]),
    text(x.title, {x: box.x + box.width / 2, y: height - 6, 'text-anchor': 'middle'}),
    text(y.title, {transform: `translate(12 ${box.y + box.height / 2}) rotate(-90)`, 'text-anchor': 'middle'}),
    svg('rect', {class: 'frame', ...box}),
    plot);
  return {
    root, plot, across, up,
    line: (points, kind = '') =>
      plot.append(svg('polyline', {class: `line ${kind}`, points: points.map(([a, b]) => `${across(a).toFixed(1)},${up(b).toFixed(1)}`).join(' ')})),
    dot: (a, b, kind, title) => root.append(svg('circle', {class: `dot ${kind}`, cx: across(a), cy: up(b), r: 4.5}, svg('title', {}, title))),
    upright: (a, kind = '') => plot.append(svg('line', {class: `rule ${kind}`, x1: across(a), x2: across(a), y1: box.y, y2: bottom})),
    level: (b, kind = '') => plot.append(svg('line', {class: `rule ${kind}`, x1: box.x, x2: right, y1: up(b), y2: up(b)})),
  };
}
