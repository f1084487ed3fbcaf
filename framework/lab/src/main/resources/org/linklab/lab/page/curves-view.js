// The main view: the buttons that drive a run, its state and its downloads.
import { startBlerPlot } from './bler-plot.js';
import { startCountsTable } from './counts-table.js';
import { $, fill, h, quietButton, say } from './dom.js';
import { figureQuery, startFigureView } from './figure-view.js';
import { formIsSound, startForm } from './form.js';
import { count, duration, plural } from './format.js';
import { startOverlays } from './overlays.js';
import { download, post } from './server.js';
import { axisOf } from './settings-editor.js';
import { announce, on, refreshRun, runQuery, saveDesk, showRun, startWork, state } from './state.js';
import { swapNotice } from './swap-notice.js';

const FILES = { 'results.csv': 'CSV', 'targets.csv': 'Targets', 'report.html': 'Report', 'experiment.yaml': 'Experiment file' };
const DEFAULT_ERRORS = '100';
const DEFAULT_PRECISION = '20%';

/** How many requests to start work are waiting or under way, and the last of them. */
let starting = 0;
let lastStart = Promise.resolve();
let noticed;

/** Wraps an action so that its refusal is shown above the plot. */
const guarded = action => async () => {
  announce('fault', '');
  await action().catch(error => announce('fault', error.message));
};

/** Wraps an action that starts work. One that is asked for while chains are being built waits for its turn. */
const inTurn = action => guarded(async () => {
  starting++;
  render();
  const mine = lastStart.then(action);
  lastStart = mine.catch(() => {});
  try {
    await mine;
  } finally {
    starting--;
    render();
  }
});

const start = inTurn(async () => {
  if (!await formIsSound()) return announce('fault', 'Nothing was started: the form has a fault, which is marked.');
  // A plot has one axis, so a channel with another one goes into a new run.
  const { draft } = state.desk;
  const fits = !state.run?.axis || state.run.axis === state.plugins.axes[axisOf(draft.settings)];
  return startWork('start', { run: fits ? state.desk.run : '', draft });
});

/** The server extends every curve of the run. The form follows, so that its next chain gets as much. */
const extend = inTurn(async () => {
  if (!state.desk.run) return announce('fault', 'There is no run to extend yet.');
  await startWork('extend', { run: state.desk.run });
  const { settings } = state.desk.draft;
  if (settings.method === 'rare') {
    const typed = settings.precision?.trim() || DEFAULT_PRECISION;
    settings.precision = `${Math.max(0.5, parseFloat(typed) * (typed.endsWith('%') ? 1 : 100) / 2)}%`;
  } else {
    settings.errors = settings.errors?.trim() || DEFAULT_ERRORS;
  }
  for (const key of ['errors', 'frames']) {
    const limit = Number(settings[key]?.replaceAll('_', ''));
    if (limit > 0) settings[key] = String(4 * limit);
  }
  announce('draft');
  return saveDesk();
});

function status() {
  const { run } = state;
  if (starting) return 'Building the chains…';
  if (!run) return 'Not started';
  const points = run.series.flatMap(series => series.points);
  const frames = plural(points.reduce((sum, point) => sum + point.frames, 0), 'frame');
  if (!run.progress) {
    const unfinished = !points.length || points.some(point => point.stop === 'interrupted');
    return `${run.series.some(series => series.failure) ? 'Ended with a failure' : unfinished ? 'Stopped' : 'Done'} · ${frames} · in ${state.desk.run}`;
  }
  const { openPoints, framesPerSecond, secondsLeft } = run.progress;
  const left = typeof secondsLeft === 'number' ? ` · about ${duration(Math.max(1, secondsLeft))} left` : '';
  return openPoints === 0 ? `Saving · ${frames}`
    : `Running · ${plural(openPoints, 'point')} open · ${count(Math.round(framesPerSecond))} frames/s${left}`;
}

function renderNotices() {
  const { run } = state;
  const faults = run ? [...run.series.filter(series => series.failure).map(series => `${series.label}: ${series.failure}`), ...run.notes] : [];
  const notices = JSON.stringify([faults, run?.outdated]);
  if (notices === noticed) return;
  noticed = notices;
  fill($('run-notices'), swapNotice('again'), faults.map(text => h('p', { className: 'notice bad' }, text)));
}

function render() {
  const { run, desk } = state;
  const title = run ? run.title || desk.run : 'New run';
  $('run-title').textContent = title;
  document.title = `${run?.progress ? '▶ ' : ''}${title} · linklab`;
  $('run-status').textContent = $('run-status').title = status();
  $('stop').disabled = !run?.progress;
  $('extend').disabled = !desk.run && !starting;
  $('new-run').disabled = !desk.run;
  $('plot-empty').hidden = Boolean(run);
  for (const id of ['plot-tools', 'plot-key', 'overlays', 'counts-card']) $(id).hidden = !run;
  renderNotices();
}

export function startCurvesView() {
  $('start').onclick = $('first-start').onclick = start;
  $('extend').onclick = extend;
  $('new-run').onclick = () => showRun('');
  $('stop').onclick = guarded(() => post('stop', { run: state.desk.run }).then(refreshRun));
  $('view-curves').addEventListener('keydown', event => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      start();
    }
  });
  fill($('downloads'), h('span', { className: 'muted small' }, 'Download'), Object.entries(FILES).map(([file, text]) =>
    quietButton(`download-${file}`, text, guarded(() => download(file, file === 'targets.csv' ? figureQuery() : runQuery())))));
  on('fault', message => say($('run-fault'), message));
  on('run', render);
  startForm();
  startBlerPlot();
  startCountsTable();
  startOverlays();
  startFigureView();
  return render;
}
