// Requests to the lab. Addresses are relative, so they carry the token. A refusal throws its sentence.

async function request(path, options) {
  let response;
  try {
    response = await fetch(`api/${path}`, options);
  } catch {
    throw new Error('The lab does not answer.');
  }
  if (!response.ok) throw new Error(await response.text());
  return response;
}

const withQuery = (path, query) => `${path}?${new URLSearchParams(query)}`;

export const get = async (path, query = {}) => (await request(withQuery(path, query))).json();

export async function post(path, body, keepalive = false) {
  const headers = { 'Content-Type': 'application/json' };
  return (await request(path, { method: 'POST', headers, body: JSON.stringify(body), keepalive })).json();
}

export const downloadAddress = query => `api/${withQuery('download', query)}`;

/** Saves a file of a run, under the server's name for it. It is fetched first, so that a refusal is shown and not saved. */
export async function download(file, query) {
  const response = await request(withQuery('download', [...query, ['file', file]]));
  const link = document.createElement('a');
  link.href = URL.createObjectURL(await response.blob());
  link.download = response.headers.get('Content-Disposition').split('"')[1];
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Wraps a question so that one is under way at a time, and only the answer to the newest is used. */
export function newestOnly(ask, answered, failed) {
  let asked = 0;
  let underWay = null;
  async function askUntilCurrent() {
    let mine, outcome;
    do {
      mine = asked;
      outcome = await ask().then(value => () => answered(value), error => () => failed(error.message));
    } while (mine !== asked);
    underWay = null;
    outcome();
  }
  return () => {
    asked++;
    return underWay ??= askUntilCurrent();
  };
}

/** Wraps an action so that it waits for a pause in typing. */
export function afterPause(action) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, 200);
  };
}
