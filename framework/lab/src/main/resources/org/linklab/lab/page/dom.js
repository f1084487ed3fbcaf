// Builds elements. Strings only ever become text nodes, so no label or description can be markup.

export const $ = id => document.getElementById(id);

const present = children => children.flat(Infinity).filter(child => child || child === 0);

/** Properties with a hyphen, and "role", are attributes; the others are the element's own. */
export function h(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  node.append(...present(children));
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes('-') || name === 'role') node.setAttribute(name, value);
    else node[name] = value;
  }
  return node;
}

/** Replaces a node's content. The control with the same id gets back the focus and the caret. */
export function fill(node, ...children) {
  const { id, selectionStart, selectionEnd } = node.contains(document.activeElement) ? document.activeElement : {};
  node.replaceChildren(...present(children));
  const control = id && $(id);
  if (!control) return;
  control.focus({ preventScroll: true });
  if (typeof selectionStart === 'number') control.setSelectionRange?.(selectionStart, selectionEnd);
}

/** Shows a message, or hides the node if there is none. */
export function say(node, message) {
  node.textContent = message;
  node.hidden = !message;
}

export const field = (label, control, className = '') =>
  h('div', { className: `field ${className}` }, h('label', { htmlFor: control.id }, label), control);

export const textInput = (id, value, typed, properties = {}) =>
  h('input', {
    id, value: value ?? '', spellcheck: false, autocomplete: 'off', autocapitalize: 'off',
    oninput: event => typed(event.target.value), ...properties,
  });

export const option = (value, text = value) => h('option', { value }, text);

export const select = (id, value, chosen, ...options) =>
  h('select', { id, value, onchange: event => chosen(event.target.value) }, options);

export const quietButton = (id, text, onclick, properties = {}) =>
  h('button', { id, className: 'quiet', onclick, ...properties }, text);

export const definitions = pairs => pairs.map(([name, value]) => [h('dt', {}, name), h('dd', {}, value)]);

export const table = (className, headings, ...bodies) =>
  h('table', { className }, h('thead', {}, h('tr', {}, headings.map(text => h('th', { scope: 'col' }, text)))), bodies);

export const row = cells => h('tr', {}, cells.map(cell => h('td', {}, cell)));

const unfolded = new WeakMap();

/** A details element that is open or shut as the last one for the same model object was. */
export function fold(owner, openAtFirst, properties, summary, ...children) {
  return h('details', {
    open: unfolded.get(owner) ?? openAtFirst,
    ontoggle: event => unfolded.set(owner, event.target.open),
    ...properties,
  }, summary, children);
}

export const unfold = owner => unfolded.set(owner, true);

/** Opens the folds around a node. */
export function reveal(node) {
  for (let at = node.closest('details'); at; at = at.parentElement.closest('details')) at.open = true;
}

/** Puts warnings in a live region. The same text is not set again, or a screen reader would repeat it. */
export function showWarnings(node, warnings) {
  const text = warnings.map(warning => `Warning: ${warning}`).join('\n');
  if (node.textContent !== text) node.textContent = text;
}
