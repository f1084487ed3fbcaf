// What the views share. All of it is a copy of what the server holds.
import { get, newestOnly, post } from './server.js';

export const state = {
  /** The open run's name, the form, the hidden curves and the inspected code. */
  desk: null,
  plugins: null,
  /** The open run, or null before it starts. */
  run: null,
  /** The names of the runs at work. */
  active: [],
};

const bus = new EventTarget();

/** The topics are "plugins", "run", "draft", "active" and "fault". */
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

/** Fetches the open run, and announces it if it has changed. */
export const refreshRun = newestOnly(
  async () => state.desk.run ? get('run', { run: state.desk.run }) : null,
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
  if (state.desk.run && name !== state.desk.run) state.desk.hidden = [];
  state.desk.run = name;
  announce('fault', '');
  await Promise.all([saveDesk(), refreshRun()]);
}

/** Asks the server to start work, and shows the run that it went to. */
export async function startWork(path, body) {
  await showRun((await post(path, body)).run);
}
