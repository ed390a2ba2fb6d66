// The page of one event, for the console and for reports.
import {avoidance} from './avoidance.js';
import {badge, card, facts, html, later, list, note, table} from './dom.js';
import {NONE, count, figure, metres, millis, named, probability, risk, utc} from './format.js';
import {dilutionPlot, forecastPlot, historyPlots, planePlot, ratePlot} from './plots.js';

const STATUS_COLOURS = {good: 'green', doubtful: 'yellow', unknown: 'unknown'};

const verdict = event => [
  millis(event.tca) < Date.now() && html('p', {class: 'notice plain'}, 'The TCA has passed. This is how things stood at the last message.'),
  html('p', {class: 'verdict'}, event.summary),
  facts([
    ['Pc', html('span', {class: 'pc'}, risk(event))],
    ['TCA, UTC', utc(event.tca)],
    ['Miss', metres(event.miss_distance_m)],
    ['Radial, in-track, cross-track', `${[event.radial_m, event.in_track_m, event.cross_track_m].map(value => figure(value)).join(' / ')} m`],
    ['Relative speed', `${figure(event.relative_speed_mps, event.relative_speed_mps < 100 ? 2 : 0)} m/s`],
    ['Maximum Pc', probability(event.max_pc)],
    ['Stated Pc', probability(event.message_pc)],
    ['Estimator', event.estimator ?? NONE]]),
  list([...event.warnings, ...event.analysis_warnings])];

const estimators = compared => table([
  ['Estimator', row => row.estimator],
  ['Pc', row => [probability(row.pc), row.pc_standard_error > 0 && ` ± ${row.pc_standard_error.toExponential(0)}`], 'number'],
  ['Valid', row => row.valid ? 'yes' : badge('yellow', row.valid == null ? 'no Pc' : 'no')],
  ['Remark', row => row.remark, 'note long']], compared.items);

function quality(event) {
  const told = event.quality.filter(check => check.status !== 'unknown');
  const silent = event.quality.length - told.length;
  return [
    told.length > 0 && table([
      ['Object', check => String(check.object_id)],
      ['Status', check => badge(STATUS_COLOURS[check.status], check.status)],
      ['Finding', check => check.detail, 'long']], told.sort((a, b) => a.status.localeCompare(b.status))),
    note(silent > 0 && `The message lacks the data for ${silent} of ${event.quality.length} checks. `, `The F-value is ${figure(event.f_value, 1)} of 10.`)];
}

const messages = (updates, more) => table([
  ['Created, UTC', update => utc(update.created)],
  ['Level', update => badge(update.level)],
  ['Pc', risk, 'number'],
  ['Miss', update => metres(update.miss_distance_m), 'number'],
  ['TCA, UTC', update => utc(update.tca), 'keep wide'],
  ...more], [...updates].reverse());

/**
 * Takes the event with its updates, and a source: section(name) promises an analysis, and judge(cell) the verdict on a
 * burn, if there is a server to give it. Its actions and columns are added to the heading and the messages.
 */
export function eventPage(event, source) {
  const explanation = source.section('explanation');
  const inPlane = plot => later(explanation, known =>
    known.sigma_major_m == null ? note('This needs a covariance for both objects, and a relative velocity.') : plot(known));
  const threshold = explanation.then(known => known.alarm_threshold, () => null);
  return html('article', {},
    html('div', {class: 'heading'},
      html('h1', {tabindex: -1}, badge(event.level), ` ${named(event, 'primary')} and ${named(event, 'secondary')}`), source.actions),
    html('div', {class: 'cards'},
      card('Verdict', later(explanation, known => [source.notice?.(known), verdict(known)]), `full edge ${event.level}`),
      card('Encounter plane', inPlane(planePlot)),
      card(`History: ${count(event.messages, 'message')}${event.trend === 'unknown' ? '' : `, ${event.trend}`}`,
        later(threshold, pc => historyPlots(event.updates, pc))),
      card('Forecast', later(source.section('forecast'), forecastPlot)),
      card('Avoid', later(source.section('plan'), plan => avoidance(plan, source.judge)), 'full'),
      card('Pc rate', later(source.section('rate'), ratePlot)),
      card('Dilution', inPlane(dilutionPlot)),
      card('Quality of the orbits', later(explanation, quality), 'tall'),
      card('Estimators', later(source.section('estimators'), estimators), 'full'),
      card('Messages', messages(event.updates, source.columns ?? [['Source', update => update.source, 'long']]), 'full')));
}
