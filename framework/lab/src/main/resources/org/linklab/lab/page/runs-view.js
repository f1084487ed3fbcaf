// The run folders of the workspace, from the lab or from the command line.
import { dropDefaults } from './chain-editor.js';
import { $, fill, h } from './dom.js';
import { plural } from './format.js';
import { get, newestOnly } from './server.js';
import { announce, on, saveDesk, showRun, state } from './state.js';

/** Shows a run, and fills the form with its chains so that Run extends it. */
async function open(name) {
  await showRun(name);
  location.hash = 'curves';
  try {
    state.desk.draft = await get('draft', { run: name });
    state.desk.draft.chains.forEach(dropDefaults);
    announce('draft');
    saveDesk();
  } catch (error) {
    announce('fault', `The form was not filled: ${error.message}`);
  }
}

function runRow(run, index) {
  const saved = new Date(run.modified).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
  return h('div', { className: 'bar' },
    h('div', { className: 'heading' },
      h('h3', {}, run.title || run.name, ' ', run.active && h('span', { className: 'badge' }, 'running')),
      h('p', { className: 'muted small' }, h('code', {}, run.name), ` · ${saved}`),
      h('p', { className: run.fault ? 'fault' : 'muted small' }, run.fault || run.curves.join(' · '))),
    !run.fault && h('button', { id: `open${index}`, 'aria-label': `Open ${run.name}`, onclick: () => open(run.name) }, 'Open'));
}

const render = newestOnly(() => get('runs'),
  ({ workspace, runs, more }) => fill($('view-runs'), h('section', { className: 'card' },
    h('h2', {}, 'Runs'),
    h('p', { className: 'muted' }, runs.length ? 'In ' : 'None yet in ', h('code', {}, workspace),
      '. Those that ', h('code', {}, 'linklab run'), ' makes there are listed too.'),
    h('div', { className: 'rows' }, runs.map(runRow)),
    more > 0 && h('p', { className: 'muted' }, `And ${plural(more, 'older run')}.`))),
  message => fill($('view-runs'), h('p', { className: 'notice bad' }, message)));

export function startRunsView() {
  on('active', () => !$('view-runs').hidden && render());
  return render;
}
