// The list of events, and one event.
import {call, file, get} from './api.js';
import {badge, html, note, save, table} from './dom.js';
import {eventPage} from './event.js';
import {figure, fromNow, metres, named, risk, utc} from './format.js';
import {button, empty, heading, notices, paged, searchBox, select, uploader} from './widgets.js';

const ARROWS = {rising: '↗ rising', falling: '↘ falling', steady: '→ steady', unknown: ''};
const isDemo = event => /^999000\d{3}$/.test(event.primary_id);

const COLUMNS = [
  ['Level', event => badge(event.level)],
  ['Objects', event => html('a', {href: `#/events/${event.id}`}, `${named(event, 'primary')} and ${named(event, 'secondary')}`)],
  ['Pc', risk, 'number'],
  ['Trend', event => ARROWS[event.trend], 'keep wide'],
  ['TCA', event => fromNow(event.tca), 'right'],
  ['TCA, UTC', event => utc(event.tca), 'keep wide'],
  ['Miss', event => metres(event.miss_distance_m), 'number wide'],
  ['Messages', event => figure(event.messages), 'number wide'],
  ['Estimator', event => event.estimator, 'note wide']];

export async function eventList(query) {
  const demo = (text, method) => button(text, async () => {
    await call(method, 'demo');
    await events.refresh();
  });
  const show = (page, filtered) => page.total > 0
    ? [table(COLUMNS, page.items), page.items.some(isDemo) && note('The demo’s events are made up. ', demo('Remove the demo data', 'DELETE'))]
    : empty(filtered
      ? 'No event matches.'
      : [html('p', {}, 'There are no events yet. Upload conjunction data messages, or put them in the inbox folder.'), demo('Load the demo data', 'POST')]);
  const events = await paged('events', query, [
    searchBox(query),
    select('Level', 'level', [['', 'Any'], ['red,unknown,yellow', 'All but green'], ['red', 'Red'], ['unknown', 'Unknown'], ['yellow', 'Yellow'], ['green', 'Green']], query.level),
    select('TCA', 'period', [['', 'Any'], ['upcoming', 'Upcoming'], ['past', 'Past']], query.period)], show, 3);
  return [heading('Events', uploader('Upload messages', 'messages', 'message', events.refresh)), events.element];
}

export async function eventView(id, redraw) {
  const path = `events/${id}`;
  const event = await get(path);
  const saving = (text, from, name) => button(text, async () => save(name, await file(from)));
  const page = eventPage(event, {
    section: name => get(`${path}/${name}`),
    judge: cell => get(`${path}/burn`, {time: cell.burn_time, delta_v_mps: cell.delta_v_mps}),
    notice: fresh => (fresh.estimator !== event.estimator || fresh.level !== event.level || risk(fresh) !== risk(event)) && notices('yellow', [
      `The stored Pc is ${risk(event)} (${event.level}, by ${event.estimator ?? 'no estimator'}). This page uses the present settings; assess again to store their result.`]),
    actions: html('div', {class: 'actions'},
      button('Assess again', () => call('POST', `${path}/assessments`).then(redraw)),
      saving('Report', `${path}/report`, `event-${id}.html`),
      button('Delete', async () => {
        if (!confirm('Delete this event with all its messages?')) return;
        await call('DELETE', path);
        location.hash = '#/events';
      })),
    columns: [
      ['Assessed by', update => update.estimator && `${update.estimator} ${update.estimator_version}`, 'note keep wide'],
      ['Source', update => update.source, 'note long wide'],
      ['File', update => saving('Original', `messages/${update.message_id}/original`, update.source.split('/')[0])]],
  });
  // An open page must not go on showing a verdict that a newer message has replaced.
  const watch = () => setTimeout(async () => {
    if (!page.isConnected) return;
    const now = await get(path).catch(failure => failure.status === 404 ? {} : event);
    if (page.isConnected && (now.messages !== event.messages || now.assessed !== event.assessed)) redraw();
    else watch();
  }, 5000);
  watch();
  return page;
}
