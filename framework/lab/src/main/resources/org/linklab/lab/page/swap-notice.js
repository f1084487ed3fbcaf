// The offer to run chains again after their plugins were replaced.
import { h } from './dom.js';
import { announce, startWork, state } from './state.js';

export function swapNotice(id) {
  const outdated = state.run?.outdated ?? [];
  async function again(event) {
    event.target.disabled = true;
    location.hash = 'curves';
    await startWork('again', { run: state.desk.run }).catch(error => announce('fault', error.message));
    event.target.disabled = false;
  }
  return outdated.length > 0 && h('div', { className: 'notice' },
    h('span', {}, `A plugin has changed under ${outdated.map(label => `“${label}”`).join(', ')}.`),
    h('button', { id, className: 'primary', onclick: again }, 'Run again beside the old'));
}
