// Objects with element sets, and one object's history.
import {get} from './api.js';
import {chart, extent} from './chart.js';
import {badge, card, html, list, note, table} from './dom.js';
import {HOUR, count, figure, fromNow, millis, named, utc} from './format.js';
import {empty, heading, paged, searchBox, uploader} from './widgets.js';

const isManoeuvre = anomaly => anomaly.kind.endsWith('plane');

export async function objectList(query) {
  const objects = await paged('objects', query, [searchBox(query)], (page, filtered) => page.total === 0
    ? empty(filtered ? 'No object matches.' : 'There are no element sets yet. Upload TLEs or OMMs, or configure a feed.')
    : table([
      ['Object', row => html('a', {href: `#/objects/${encodeURIComponent(row.object_id)}`}, named(row, 'object'))],
      ['Sets', row => figure(row.sets), 'number'],
      ['First epoch, UTC', row => utc(row.first_epoch), 'number wide'],
      ['Last epoch, UTC', row => utc(row.last_epoch), 'number wide'],
      ['Last epoch', row => fromNow(row.last_epoch), 'number']], page.items), 10);
  return [heading('Objects', uploader('Upload element sets', 'element-sets', 'element set', objects.refresh)), objects.element];
}

function elementPlot(object, title, value) {
  const points = object.elements.map(set => [millis(set.epoch), value(set)]);
  const range = points.length > 1 ? extent(points.map(point => point[0]), 0.02) : [points[0][0] - 48 * HOUR, points[0][0] + 48 * HOUR];
  const ticks = [0.1, 0.37, 0.63, 0.9].map(share => range[0] + share * (range[1] - range[0]));
  const plot = chart(title, {range, ticks, title: 'Epoch, UTC', text: time => new Date(time).toISOString().slice(0, 10)},
    {range: extent(points.map(point => point[1])), title: ''}, window.innerWidth < 700 ? 480 : 680, 300);
  object.anomalies.filter(isManoeuvre).forEach(anomaly => plot.upright(millis(anomaly.time), 'red'));
  plot.line(points);
  plot.dot(...points.at(-1), '', 'The latest set');
  return card(title, plot.root);
}

export async function objectView(id) {
  const object = await get(`objects/${id}`);
  const verdict = object.manoeuvres == null ? '' : ` and ${count(object.manoeuvres, 'manoeuvre')}, marked in red, by the method ${object.method}`;
  return [heading(named(object, 'object')), html('div', {class: 'cards pair'},
    elementPlot(object, 'Semi-major axis, km', set => set.semi_major_axis_m / 1000),
    elementPlot(object, 'Inclination, degrees', set => set.inclination_deg),
    card('Manoeuvres and anomalies', [
      object.anomalies.length > 0 && table([
        ['Time, UTC', row => utc(row.time)],
        ['Kind', row => badge(isManoeuvre(row) ? 'red' : 'plain', row.kind)],
        ['Δa, m', row => figure(row.delta_a_m, 1), 'number'],
        ['Δi, degrees', row => figure(row.delta_i_deg, 4), 'number wide'],
        ['Delta-v, m/s', row => figure(row.delta_v_mps, 4), 'number'],
        ['Score', row => figure(row.score, 1), 'number wide']], [...object.anomalies].reverse()),
      note(`${count(object.sets, 'element set')}${verdict}.`),
      list([...object.warnings, object.error].filter(Boolean))], 'full'))];
}
