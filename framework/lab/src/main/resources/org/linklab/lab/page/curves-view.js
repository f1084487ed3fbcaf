// The main view: the buttons that drive a run, its state and its downloads.
import { startBlerPlot } from './bler-plot.js';
import { startCountsTable } from './counts-table.js';
import { $, fill, h, quietButton, say } from './dom.js';
import { formIsSound, startForm } from './form.js';
import { count, duration, plural } from './format.js';
import { download, post } from './server.js';
import { announce, on, refreshRun, saveDesk, showRun, startWork, state } from './state.js';
import { swapNotice } from './swap-notice.js';

const FILES = {
  'results.csv': 'CSV', 'bler.svg': 'SVG', 'bler.png': 'PNG', 'bler.pdf': 'PDF',
  'report.html': 'Report', 'experiment.yaml': 'Experiment file',
};
const DEFAULT_ERRORS = '100';

let starting = false;
let noticed;

/** Wraps an action so that its refusal is shown above the plot. */
const guarded = action => async () => {
  announce('fault', '');
  await action().catch(error => announce('fault', error.message));
};

const start = guarded(async () => {
  if (starting) return;
  starting = true;
  render();
  try {
    if (await formIsSound()) await startWork('start', { run: state.desk.run, draft: state.desk.draft });
    else announce('fault', 'Nothing was started: the form has a fault, which is marked.');
  } finally {
    starting = false;
    render();
  }
});

function extend() {
  const { settings } = state.desk.draft;
  settings.errors = settings.errors?.trim() || DEFAULT_ERRORS;
  for (const key of ['errors', 'frames']) {
    const limit = Number(settings[key]?.replaceAll('_', ''));
    if (limit > 0) settings[key] = String(4 * limit);
  }
  announce('draft');
  saveDesk();
  return start();
}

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
  return openPoints === 0 ? `Saving · ${frames}`
    : `Running · ${plural(openPoints, 'point')} open · ${count(Math.round(framesPerSecond))} frames/s · about ${duration(secondsLeft)} left`;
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
  $('extend').disabled = $('new-run').disabled = !desk.run;
  $('plot-empty').hidden = Boolean(run);
  for (const id of ['plot-tools', 'plot-key', 'counts-card']) $(id).hidden = !run;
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
    quietButton(`download-${file}`, text, guarded(() => download(state.desk.run, file, state.desk.hidden)))));
  on('fault', message => say($('run-fault'), message));
  on('run', render);
  startForm();
  startBlerPlot();
  startCountsTable();
  return render;
}
