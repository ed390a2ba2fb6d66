// Screening jobs and their results.
import {call, get} from './api.js';
import {badge, card, facts, html, list, note, table} from './dom.js';
import {NONE, count, figure, fromNow, metres, named, probability, risk, utc} from './format.js';
import {attempt, button, empty, filled, heading, input, live, notices, paged, searchBox, select} from './widgets.js';

const TONES = {waiting: 'plain', running: 'yellow', done: 'green', cancelled: 'plain', failed: 'red'};
const isActive = job => job.state === 'waiting' || job.state === 'running';

const describe = job => job.kind !== 'screening' ? 'Assess all events again' : [
  job.primaries.length > 0 ? `${job.primaries.join(', ')} against all` : 'All against all',
  `${job.hours} h`, `${job.distance_km} km`, job.every_hours && `every ${Number(job.every_hours.toPrecision(3))} h`].filter(Boolean).join(', ');

const state = job => [badge(TONES[job.state], job.state), job.state === 'running' && [' ', html('progress', {value: job.progress, 'aria-label': 'Progress'})]];

const found = job => job.state !== 'done' && job.count === 0 ? NONE : job.kind === 'screening' ? count(job.count, 'approach', 'approaches') : count(job.count, 'event');

export async function jobList(query) {
  const providers = (await get('providers')).items;
  const choices = (kind, none) => [['', none], ...providers.filter(each => each.kind === kind && each.id !== 'message').map(each => [each.id, each.id])];
  const action = job => {
    const [text, method, path] = isActive(job) ? ['Cancel', 'POST', `jobs/${job.id}/cancel`] : ['Delete', 'DELETE', `jobs/${job.id}`];
    return button(text, () => call(method, path).then(jobs.refresh), {'aria-label': `${text} job ${job.id}`});
  };
  const jobs = await paged('jobs', query, [], page => page.total === 0 ? empty('There are no jobs yet.') : table([
    ['Job', job => html('a', {href: `#/jobs/${job.id}`}, describe(job))],
    ['State', state, 'keep'],
    ['Due', job => fromNow(job.due), 'number wide'],
    ['Found', found, 'number wide'],
    ['Action', action, 'number']], page.items), 1);
  const positive = value => ({type: 'number', min: 0, step: 'any', value});
  const form = html('form', {onsubmit: attempt(() => call('POST', 'screenings', filled(form)).then(jobs.refresh))},
    input('Primaries', 'primaries', {placeholder: 'All against all'}),
    input('Start, UTC', 'start', {placeholder: 'Now'}),
    input('Hours', 'hours', positive(24)),
    input('Distance, km', 'distance_km', positive(5)),
    select('Detector', 'detector', choices('detector', 'Default')),
    select('Covariance', 'covariance', choices('covariance', 'None')),
    input('Repeat, hours', 'every_hours', {...positive(), placeholder: 'Once'}),
    html('button', {class: 'primary'}, 'Screen'));
  return [heading('Screenings'), html('div', {class: 'stack'},
    card('New screening', [form, note('It screens the element sets under Objects. Their results are fit for triage, not for a manoeuvre decision.')]),
    jobs.element)];
}

export async function jobView(id, query) {
  const summary = await live(() => get(`jobs/${id}`), job => [
    facts([['Job', describe(job)], ['State', state(job)], ['Due, UTC', utc(job.due)], ['Found', found(job)]]),
    job.state !== 'done' && notices('yellow', ['The job is not done, so approaches may be missing.']),
    list(job.remarks)], 1);
  const object = role => row => html('a', {href: `#/objects/${encodeURIComponent(row[`${role}_id`])}`}, named(row, role));
  const approaches = await paged(`jobs/${id}/approaches`, query, [searchBox(query)], page => page.total === 0 ? empty('No approaches.') : table([
    ['Primary', object('primary')],
    ['Secondary', object('secondary')],
    ['Miss', row => metres(row.miss_distance_m), 'number'],
    ['Radial', row => metres(row.radial_m), 'number wide'],
    ['Pc', risk, 'number'],
    ['Maximum Pc', row => probability(row.max_pc), 'number wide'],
    ['Speed, m/s', row => figure(row.relative_speed_mps), 'number wide'],
    ['TCA, UTC', row => utc(row.tca), 'keep wide']], page.items), 3);
  return [heading(`Job ${id}`), html('div', {class: 'stack'}, html('div', {class: 'card'}, summary), approaches.element)];
}
