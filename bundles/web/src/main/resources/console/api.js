// Calls of the REST API. The token lives in the tab's own storage, and travels only as a header.

export class TokenNeeded extends Error {}

export const setToken = token => sessionStorage.setItem('nearpass.token', token);

/** Returns the response, whatever its status but 401. */
export async function send(method, url, body) {
  const token = sessionStorage.getItem('nearpass.token');
  const headers = token ? {Authorization: `Bearer ${token}`} : {};
  const response = await fetch(url, {method, body, headers}).catch(() => {
    throw new Error('The server does not answer, so what you see may be out of date.');
  });
  if (response.status === 401) throw new TokenNeeded('The server needs its token; reload the page to give it.');
  return response;
}

async function succeeded(response) {
  if (response.ok) return response;
  const {error} = await response.json().catch(() => ({}));
  throw Object.assign(new Error(error ?? `The server answers ${response.status}.`), {status: response.status});
}

export async function call(method, path, body) {
  const response = await succeeded(await send(method, `api/v1/${path}`, body instanceof Blob ? body : JSON.stringify(body)));
  return response.status === 204 ? null : response.json();
}

export const get = (path, query = {}) => call('GET', `${path}?${new URLSearchParams(query)}`);

export const file = async path => (await succeeded(await send('GET', `api/v1/${path}`))).blob();
