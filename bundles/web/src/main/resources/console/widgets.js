// What the console's pages share: forms, paging, uploads, and lists that keep themselves current.
import {call, get} from './api.js';
import {fill, html, note} from './dom.js';
import {count, figure} from './format.js';

const PAGE = 50;

export const heading = (title, ...actions) =>
  html('div', {class: 'heading'}, html('h1', {tabindex: -1}, title), html('div', {class: 'actions'}, actions));

export const notices = (tone, texts) => texts.map(text => html('p', {class: `notice ${tone}`}, text));

export const tell = (...content) => fill(document.getElementById('outcome'), content);

/** Returns a handler that shows why its work failed. */
export const attempt = work => async event => {
  event.preventDefault();
  tell();
  try {
    await work(event);
  } catch (failure) {
    tell(notices('red', [failure.message]));
  }
};

export const button = (text, work, attributes = {}) => html('button', {type: 'button', ...attributes, onclick: attempt(work)}, text);

export const input = (label, name, attributes = {}) => html('label', {}, label, html('input', {name, ...attributes}));

/** Takes pairs of a value and its text. */
export const select = (label, name, options, chosen) => html('label', {}, label,
  html('select', {name}, options.map(([value, text]) => html('option', {value, selected: value === chosen}, text))));

export const filled = form => Object.fromEntries([...new FormData(form)].filter(([, value]) => value !== ''));

export function uploader(text, path, noun, done) {
  const picker = html('input', {type: 'file', multiple: true, hidden: true, onchange: attempt(async () => {
    const outcomes = [];
    for (const chosen of [...picker.files]) {
      tell(outcomes, notices('plain', [`Taking in ${chosen.name}…`]));
      outcomes.push(await call('POST', `${path}?${new URLSearchParams({name: chosen.name})}`, chosen).then(
        intake => [notices('green', [`${chosen.name}: ${count(intake.added, `new ${noun}`)}${intake.duplicates ? `, ${figure(intake.duplicates)} known already` : ''}.`]),
          notices('red', intake.errors), notices('yellow', intake.warnings)],
        failure => notices('red', [failure.message])));
    }
    tell(outcomes);
    picker.value = '';
    await done();
  })});
  return [button(text, () => picker.click(), {class: 'primary'}), picker];
}

/** Returns a place that loads its data again every so many seconds while it is shown, and keeps the focus. */
export async function live(load, show, seconds) {
  const place = html('div');
  let shown;
  let newest = 0;
  place.refresh = async () => {
    const turn = ++newest;
    const data = await load();
    // The minute counts too, since times are shown from now.
    const state = JSON.stringify(data) + Math.floor(Date.now() / 60_000);
    if (turn !== newest || state === shown) return;
    shown = state;
    const controls = () => [...place.querySelectorAll('a, button')];
    const identity = control => control.getAttribute('href') ?? control.getAttribute('aria-label') ?? control.textContent;
    const focused = controls().filter(control => control === document.activeElement).map(identity)[0];
    fill(place, show(data));
    controls().find(control => identity(control) === focused)?.focus();
  };
  await place.refresh();
  // The health banner tells when the server fails.
  const again = () => setTimeout(() => place.isConnected && place.refresh().catch(() => {}).finally(again), 1000 * seconds);
  again();
  return place;
}

/** Returns a live, paged list and a form of its filters. Both keep their state in the address. */
export async function paged(path, query, filters, show, seconds) {
  const go = change => {
    query = change;
    history.replaceState(null, '', `${location.hash.split('?')[0]}?${new URLSearchParams(query)}`);
    return place.refresh();
  };
  const turn = (text, offset, possible) => button(text, () => go({...query, offset}), {disabled: !possible});
  const pager = ({offset, items, total}) => (total > PAGE || offset > 0) && html('div', {class: 'actions pager'},
    turn('Previous', Math.max(0, offset - PAGE), offset > 0),
    note(`${figure(offset + 1)} to ${figure(offset + items.length)} of ${figure(total)}`),
    turn('Next', offset + PAGE, offset + PAGE < total));
  const place = await live(() => get(path, {...query, limit: PAGE}), page => [show(page, Object.keys(query).length > 0), pager(page)], seconds);
  const apply = attempt(() => go(filled(form)));
  const form = html('form', {role: 'search', oninput: apply, onsubmit: apply}, filters);
  return {refresh: place.refresh, element: html('div', {class: 'card'}, filters.length > 0 && form, place)};
}

export const searchBox = query => input('Object', 'search', {type: 'search', placeholder: 'Name or number', value: query.search});

export const empty = (...content) => html('div', {class: 'empty'}, content);
