// Starts the views, switches between them, and keeps asking the server what is new.
import { startCodeView } from './code-view.js';
import { startCurvesView } from './curves-view.js';
import { $, say } from './dom.js';
import { startPluginsView } from './plugins-view.js';
import { startRunsView } from './runs-view.js';
import { get } from './server.js';
import { announce, refreshRun, state } from './state.js';

const BUSY_MILLIS = 300;
const IDLE_MILLIS = 700;

async function pulse() {
  const { plugins, active } = await get('pulse');
  if (plugins !== state.plugins.revision) {
    state.plugins = await get('plugins');
    announce('plugins');
  }
  if (String(active) !== String(state.active)) {
    state.active = active;
    say($('runs-active'), active.length ? `${active.length} running` : '');
    announce('active');
  }
  await refreshRun();
}

async function follow() {
  if (!document.hidden) $('offline').hidden = await pulse().then(() => true, () => false);
  setTimeout(follow, state.run?.progress ? BUSY_MILLIS : IDLE_MILLIS);
}

function route(views) {
  const asked = location.hash.slice(1);
  const name = Object.hasOwn(views, asked) ? asked : 'curves';
  for (const each of Object.keys(views)) {
    $(`view-${each}`).hidden = each !== name;
    document.querySelector(`nav a[href="#${each}"]`).setAttribute('aria-current', each === name);
  }
  views[name]();
}

try {
  [state.desk, state.plugins] = await Promise.all([get('desk'), get('plugins')]);
} catch (error) {
  say($('offline'), error.message);
  throw error;
} finally {
  $('loading').hidden = true;
}
// Each returns what to do when it comes into view.
const views = { curves: startCurvesView(), code: startCodeView(), plugins: startPluginsView(), runs: startRunsView() };
addEventListener('hashchange', () => route(views));
route(views);
await refreshRun();
follow();
