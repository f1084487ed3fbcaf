// The jars in the plugin folders, with their state and what each offers.
import { $, fill, h, say } from './dom.js';
import { plural } from './format.js';
import { on, state } from './state.js';
import { swapNotice } from './swap-notice.js';

const folderOf = jar => jar.file.replace(/[^/\\]*$/, '');

function jarRow(jar) {
  const offers = jar.state === 'refused' || jar.state === 'duplicate' ? [] : Object.entries(state.plugins.kinds).flatMap(([kind, all]) =>
    all.filter(offer => offer.bundle === jar.name && offer.version === jar.version).map(offer => ({ kind, ...offer })));
  return h('div', { className: 'jar' },
    h('div', { className: 'bar' },
      h('h3', {}, jar.file.slice(folderOf(jar).length), ' ', h('span', { className: 'muted mono' }, `${jar.name} ${jar.version}`)),
      h('span', { className: `badge ${jar.problem ? 'bad' : ''}` }, jar.state)),
    jar.detail && h('p', { className: jar.problem ? 'fault' : 'muted' }, jar.detail),
    offers.map(offer => h('p', { className: 'muted small' }, `${offer.kind} `, h('strong', {}, offer.name), ` – ${offer.summary}`)));
}

function render() {
  const { jars, news } = state.plugins;
  const problems = jars.filter(jar => jar.problem).length;
  say($('plugin-problems'), problems ? plural(problems, 'problem') : '');
  // The user's own folders come last on the command line, and matter most here.
  const folders = [...new Set(jars.map(folderOf))].reverse();
  fill($('view-plugins'),
    swapNotice('again-from-plugins'),
    h('section', { className: 'card' },
      h('h2', {}, 'Plugins'),
      h('p', { className: 'muted' }, 'Drop a jar into a plugin folder, or build over one: it appears here and in the forms. ',
        'Name your own folders with ', h('code', {}, 'linklab lab --plugins DIR'), '.'),
      news && h('p', { role: 'status' }, `Latest: ${news}`)),
    folders.map(folder => h('section', { className: 'card' },
      h('h2', { className: 'mono' }, folder),
      h('div', { className: 'rows' }, jars.filter(jar => folderOf(jar) === folder).sort((a, b) => b.problem - a.problem).map(jarRow)))));
}

export function startPluginsView() {
  let outdated;
  on('plugins', render);
  on('run', () => {
    if (String(state.run?.outdated) !== outdated) render();
    outdated = String(state.run?.outdated);
  });
  render();
  return render;
}
