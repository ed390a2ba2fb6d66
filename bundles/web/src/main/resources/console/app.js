// Shows the page that the address names, and the server's health above it.
import {TokenNeeded, send, setToken} from './api.js';
import {fill, html} from './dom.js';
import {eventList, eventView} from './events.js';
import {jobList, jobView} from './jobs.js';
import {objectList, objectView} from './objects.js';
import {providerList} from './providers.js';
import {attempt, filled, heading, input, notices, tell} from './widgets.js';

const PAGES = {
  events: (id, query) => id ? eventView(id, draw) : eventList(query),
  jobs: (id, query) => id ? jobView(id, query) : jobList(query),
  objects: (id, query) => id ? objectView(id) : objectList(query),
  providers: providerList,
};

function signIn() {
  const form = html('form', {class: 'card', onsubmit: attempt(async () => {
    setToken(filled(form).token.trim());
    await draw();
    if (document.querySelector('[name=token]')) throw new Error('That is not the token.');
  })}, input('Token', 'token', {type: 'password', required: true, pattern: '[ -~]+'}), html('button', {class: 'primary'}, 'Sign in'));
  return [heading('This server needs its token'), form];
}

let newest = 0;

async function draw() {
  const turn = ++newest;
  const [path, search] = location.hash.split('?');
  const [, wanted, id] = path.split('/');
  const page = Object.hasOwn(PAGES, wanted ?? '') ? wanted : 'events';
  document.querySelectorAll('nav a').forEach(link => link.ariaCurrent = link.hash === `#/${page}` ? 'page' : null);
  const content = await PAGES[page](id, Object.fromEntries(new URLSearchParams(search))).catch(failure =>
    failure instanceof TokenNeeded ? signIn() : [heading('This page cannot be shown'), notices('red', [failure.message])]);
  if (turn !== newest) return;
  document.title = `${fill(document.querySelector('main'), content).querySelector('h1').textContent} · Nearpass`;
}

async function watchHealth() {
  const health = await send('GET', 'health').then(response => response.json()).catch(() => ({
    status: 'down', problems: ['The server does not answer, so what you see may be out of date.']}));
  const place = document.getElementById('health');
  if (place.textContent !== health.problems.join('')) fill(place, notices(health.status === 'down' ? 'red' : 'yellow', health.problems));
  setTimeout(watchHealth, 5000);
}

const root = document.documentElement;
root.dataset.theme = localStorage.getItem('nearpass.theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
document.getElementById('theme').addEventListener('click', () => {
  root.dataset.theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
  localStorage.setItem('nearpass.theme', root.dataset.theme);
});
window.addEventListener('hashchange', async () => {
  tell();
  await draw();
  window.scrollTo(0, 0);
  document.querySelector('h1').focus({preventScroll: true});
});
draw();
watchHealth();
