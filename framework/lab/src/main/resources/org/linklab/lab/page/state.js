// What the views share. All of it is a copy of what the server holds.
import { get, newestOnly, post } from './server.js';

export const state = {
  /** The open run's name, the form, the hidden curves, the overlays, the figure and the inspected code. */
  desk: null,
  plugins: null,
  /** The open run, or null before it starts. */
  run: null,
  /** The names of the runs at work. */
  active: [],
};

const bus = new EventTarget();

/** The topics are "plugins", "run", "draft", "active", "hidden" and "fault". */
export const on = (topic, listener) => bus.addEventListener(topic, event => listener(event.detail));

export const announce = (topic, detail) => bus.dispatchEvent(new CustomEvent(topic, { detail }));

let unsaved = false;

const send = newestOnly(() => post('desk', state.desk), () => { unsaved = false; }, () => {});

export function saveDesk() {
  unsaved = true;
  return send();
}

addEventListener('pagehide', () => unsaved && post('desk', state.desk, true));

let shown;
let unreadable = false;

/** Names the open run and its overlays, for a request. */
export const runQuery = () => [['run', state.desk.run], ...state.desk.overlays.map(({ name, n, k }) => ['overlay', `${n}|${k}|${name}`])];

/** Fetches the open run, and announces it if it has changed. */
export const refreshRun = newestOnly(
  async () => state.desk.run ? get('run', runQuery()) : null,
  run => {
    if (unreadable) announce('fault', '');
    unreadable = false;
    const text = JSON.stringify([state.desk.run, run]);
    if (text === shown) return;
    shown = text;
    state.run = run;
    announce('run');
  },
  message => {
    unreadable = true;
    announce('fault', message);
  });

/** Makes a run the open one; with an empty name, one that has not started. */
export async function showRun(name) {
  if (state.desk.run && name !== state.desk.run) {
    Object.assign(state.desk, { hidden: [], overlays: [] });
    for (const key of ['x', 'y', 'panel', 'xlim', 'ylim']) delete state.desk.figure[key];
  }
  state.desk.run = name;
  announce('fault', '');
  await Promise.all([saveDesk(), refreshRun()]);
}

/** Asks the server to start work, and shows the run that it went to. */
export async function startWork(path, body) {
  await showRun((await post(path, body)).run);
}
