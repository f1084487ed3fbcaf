// The experiment's form. The server checks it at every pause in typing.
import { chainEditor, DEFAULTS, emptyChain } from './chain-editor.js';
import { $, fill, h, quietButton, reveal, unfold } from './dom.js';
import { emptyPart, lookUp } from './part-editor.js';
import { afterPause, newestOnly, post } from './server.js';
import { axisOf, setAxis, settingsEditor } from './settings-editor.js';
import { on, saveDesk, state } from './state.js';

const draft = () => state.desk.draft;
const formFault = h('p', { className: 'fault', role: 'alert' });
let cards = [];
let settings;

function show(findings) {
  formFault.textContent = '';
  settings.show(findings.settings);
  if (findings.chains.length === cards.length) findings.chains.forEach((chain, index) => cards[index].show(chain));
}

const check = newestOnly(() => post('check', draft()), show, message => { formFault.textContent = message; });
const checkSoon = afterPause(check);

const actions = {
  edited() {
    saveDesk();
    checkSoon();
  },

  rebuild(focusId) {
    render();
    saveDesk();
    $(focusId)?.focus();
  },

  /** The axis follows the channels, once none of them can be swept over it. */
  channelChosen(chain) {
    const axes = each => lookUp('channel', each.channel.name || DEFAULTS.channel).offer?.axes ?? [];
    const axis = axisOf(draft().settings);
    if (axes(chain).length && !draft().chains.some(each => axes(each).includes(axis))) setAxis(draft().settings, axes(chain)[0]);
    actions.rebuild();
  },

  /** Puts every chain on one channel. Bounds are for a channel, and a modulator has no place on one that carries bits. */
  setChannel(name) {
    const carriesBits = !(lookUp('channel', name || DEFAULTS.channel).offer?.axes ?? []).includes('ebn0');
    for (const chain of draft().chains) {
      chain.channel = emptyPart(name);
      if (carriesBits) chain.modulator = emptyPart();
    }
    draft().settings.bounds = '';
    if (draft().chains.length) actions.channelChosen(draft().chains[0]);
    $('set-channel').focus();
  },
  shareLink(chain) {
    const { modulator, channel, stages, harq } = chain;
    for (const other of draft().chains.filter(each => each !== chain)) {
      Object.assign(other, structuredClone({ modulator, channel, stages, harq }));
    }
    actions.channelChosen(chain);
  },

  copy(chain) {
    const copy = { ...structuredClone(chain), label: '' };
    draft().chains.push(copy);
    unfold(copy);
    actions.rebuild(`chain${draft().chains.length - 1}-code`);
  },

  remove(chain) {
    draft().chains.splice(draft().chains.indexOf(chain), 1);
    actions.rebuild('add-chain');
  },

  inspect(chain) {
    Object.assign(state.desk.inspected, { code: structuredClone(chain.code), folder: chain.folder });
    saveDesk();
    location.hash = 'code';
  },
};

function render() {
  cards = draft().chains.map((chain, index) => chainEditor(chain, index, actions));
  settings = settingsEditor(draft().settings, actions);
  const add = quietButton('add-chain', 'Add a chain', () => actions.copy(draft().chains.at(-1) ?? emptyChain()));
  // On a narrow page the plot and its buttons are out of sight of the form.
  const run = h('button', { id: 'start-below', className: 'primary', onclick() { scrollTo(0, 0); $('start').click(); } }, 'Run');
  fill($('form'), h('div', { className: 'bar' }, h('h2', {}, 'Chains'), add), formFault,
    cards.map(card => card.node), settings.node, run);
  check();
}

/** Checks the form now. If it has a fault, moves the focus there and returns false. */
export async function formIsSound() {
  show(await post('check', draft()));
  const fault = $('form').querySelector('[aria-invalid=true], .fault:not(:empty)');
  if (fault) {
    reveal(fault);
    fault.scrollIntoView({ block: 'nearest' });
    fault.focus();
  }
  return !fault;
}

export function startForm() {
  on('plugins', render);
  on('draft', render);
  render();
}
