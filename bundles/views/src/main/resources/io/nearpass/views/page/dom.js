// Builds elements. Texts become text nodes and nothing is ever parsed as markup, so names cannot act.

function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (typeof value === 'function') element.addEventListener(name.slice('on'.length), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? '' : value);
  }
  return fill(element, children);
}

/** Replaces an element's children. Lists are flattened, and null and false are left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(child => child != null && child !== false));
  return element;
}

export const html = (tag, attributes, ...children) => furnish(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  furnish(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

export const note = (...text) => html('p', {class: 'note'}, text);

export const list = texts => texts.length > 0 && html('ul', {class: 'remarks'}, texts.map(text => html('li', {}, text)));

export const badge = (kind, text = kind) => html('span', {class: `badge ${kind}`}, text);

export const card = (title, body, width = '') => html('section', {class: `card ${width}`}, html('h2', {}, title), body);

/** Takes pairs of a name and a value. */
export const facts = pairs =>
  html('dl', {class: 'facts'}, pairs.map(([name, value]) => html('div', {}, html('dt', {}, name), html('dd', {}, value))));

/** Each column is a heading, a function that gives a row's cell, and perhaps classes. */
export const table = (columns, rows) =>
  html('div', {class: 'scroll'}, html('table', {},
    html('thead', {}, html('tr', {}, columns.map(([heading, , kind]) => html('th', {class: kind, scope: 'col'}, heading)))),
    html('tbody', {}, rows.map(row => html('tr', {}, columns.map(([, cell, kind]) => html('td', {class: kind}, cell(row))))))));

/** Returns a place that shows data once they come, or why they do not. */
export function later(promise, show) {
  const place = html('div', {'aria-busy': 'true'}, note('Working…'));
  promise
    .then(data => fill(place, show(data)))
    .catch(failure => fill(place, note(`Not available: ${failure.message}`)))
    .finally(() => place.removeAttribute('aria-busy'));
  return place;
}

export function save(name, content) {
  const url = URL.createObjectURL(new Blob([content], {type: 'application/octet-stream'}));
  html('a', {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
