// The plots of one event.
import {chart, decades, extent} from './chart.js';
import {html, list, note, svg} from './dom.js';
import {HOUR, figure, metres, millis, probability, utc} from './format.js';

const SIGMAS = [3, 2, 1];
const PLANE_ASPECT = 396 / 234;
const powerOfTen = value => value.toExponential(0);

export function planePlot(event) {
  const [x, y, major, minor, radius] = ['miss_major_m', 'miss_minor_m', 'sigma_major_m', 'sigma_minor_m', 'hbr_m'].map(name => event[name]);
  const ranges = [extent([-radius, radius, x - 3 * major, x + 3 * major]), extent([-radius, radius, y - 3 * minor, y + 3 * minor])];
  const stretch = (ranges[0][1] - ranges[0][0]) / (ranges[1][1] - ranges[1][0]) / PLANE_ASPECT;
  const trueShape = stretch < 3 && stretch > 1 / 3;
  if (trueShape) ranges[stretch > 1 ? 1 : 0] = extent(ranges[stretch > 1 ? 1 : 0], (Math.max(stretch, 1 / stretch) - 1) / 2);
  const plot = chart('Encounter plane', {range: ranges[0], title: 'Along the major axis, m'}, {range: ranges[1], title: 'Along the minor axis, m'});
  const ellipse = (kind, cx, cy, rx, ry) => svg('ellipse', {
    class: kind, cx: plot.across(cx), cy: plot.up(cy),
    rx: Math.max(1.5, plot.across(rx) - plot.across(0)), ry: Math.max(1.5, plot.up(0) - plot.up(ry))});
  plot.plot.append(...SIGMAS.map(n => ellipse('sigma', x, y, n * major, n * minor)), ellipse('body', 0, 0, radius, radius));
  plot.dot(x, y, '', `Predicted miss: ${metres(Math.hypot(x, y))}`);
  return [plot.root, note(
    `The hard body, of radius ${metres(radius)}, is red. The ellipses are 1, 2 and 3 sigmas (${metres(major)} by ${metres(minor)}) `,
    `about the predicted miss, which is ${figure(event.mahalanobis, 1)} sigmas away.`, trueShape ? '' : ' The axes differ in scale.')];
}

/** Returns the Pc and the miss, by the time of each message or, where one lacks it, by their order. */
export function historyPlots(updates, threshold) {
  const dated = updates.every(update => update.created);
  const places = updates.map((update, i) => dated ? (millis(update.tca) - millis(update.created)) / (24 * HOUR) : i + 1);
  const x = dated
    ? {range: extent([0, ...places]).reverse(), title: 'Days before TCA'}
    : {range: [0.5, places.length + 0.5], title: 'Message', text: value => Number.isInteger(value) ? String(value) : ''};
  const draw = (label, y, field, text) => {
    const plot = chart(label, x, y, 480, 160);
    const known = updates.map((update, i) => [places[i], update[field], update]).filter(point => point[1] != null);
    plot.line(known);
    known.forEach(([a, b, update]) => plot.dot(a, b, update.level, `${utc(update.created)}: ${text(b)}`));
    return plot;
  };
  const pcs = draw('Pc by message', {range: decades([threshold, ...updates.map(update => update.pc)], 6), log: true, title: 'Pc', text: powerOfTen}, 'pc', probability);
  if (threshold) pcs.level(threshold, 'red');
  const widest = Math.max(1, ...updates.map(update => update.miss_distance_m));
  return [pcs.root, draw('Miss by message', {range: [0, 1.15 * widest], title: 'Miss, m'}, 'miss_distance_m', metres).root];
}

export function ratePlot(assessment) {
  const curve = assessment.rate_curve;
  if (!curve || !(assessment.pc > 0)) return note(assessment.error ?? 'The rate is too small to draw.');
  const peak = curve.reduce((a, b) => b.rate_per_s > a.rate_per_s ? b : a);
  const matter = curve.filter(point => point.rate_per_s >= 1e-4 * peak.rate_per_s).map(point => point.seconds_from_tca);
  const plot = chart('Pc rate', {range: extent(matter, 0.05), title: 'Seconds from TCA'}, {range: [0, 1.08 * peak.rate_per_s || 1], title: 'Pc per second'});
  plot.line(curve.map(point => [point.seconds_from_tca, point.rate_per_s]));
  plot.line(curve.map(point => [point.seconds_from_tca, peak.rate_per_s * point.cumulative_pc / assessment.pc]), 'second');
  plot.upright(0);
  return [plot.root, note(`The rate peaks ${peak.seconds_from_tca.toPrecision(2)} s from TCA. The dashed line is its sum, which ends at ${probability(assessment.pc)}.`),
    list(assessment.warnings)];
}

export function dilutionPlot(event) {
  const curve = event.pc_by_scale.map(point => [point.scale, point.pc]);
  const plot = chart('Pc against the size of the covariance',
    {range: [curve[0][0], curve.at(-1)[0]], log: true, title: 'Factor on all sigmas'},
    {range: decades([event.alarm_threshold, ...curve.map(point => point[1])], 6), log: true, title: 'Pc', text: powerOfTen});
  plot.line(curve);
  plot.level(event.alarm_threshold, 'red');
  if (event.pc != null) plot.dot(1, event.pc, event.level, `As given: ${probability(event.pc)}`);
  return [plot.root, note(event.diluted
    ? 'Diluted: smaller sigmas would give a greater Pc, so better tracking may raise it.'
    : 'Not diluted: smaller sigmas would give a smaller Pc.')];
}

export function forecastPlot(forecast) {
  const scales = forecast.grid.map(cell => cell.present_scale);
  const asGiven = scales.reduce((a, b) => Math.abs(Math.log(b)) < Math.abs(Math.log(a)) ? b : a);
  const share = forecast.future_sigma_major_m / forecast.sigma_major_m;
  const curve = forecast.grid.filter(cell => cell.present_scale === asGiven).map(cell => [share * cell.future_scale, 100 * cell.confidence]);
  const plot = chart('Confidence by the size of the next covariance',
    {range: extent(curve.map(point => point[0]), 0), title: 'Next sigmas, as a share of the present ones'},
    {range: [0, 104], title: 'Confidence, %'}, 480, 240);
  plot.line(curve);
  plot.dot(share, 100 * forecast.confidence, '', 'As assumed');
  return [forecast.error && html('p', {class: 'notice red'}, `Do not rely on this: ${forecast.error}.`), html('p', {}, 'If the next update has sigmas of ', figure(share, 1), ` times these, its Pc will be below ${powerOfTen(forecast.threshold)} with a confidence of `,
    html('strong', {}, `${figure(100 * forecast.confidence, 1)} %`), '.'), plot.root, list(forecast.warnings)];
}
