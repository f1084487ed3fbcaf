// Zoom for a plot with a logarithmic y axis: drag a box, or use the buttons.
import { fill, h, quietButton } from './dom.js';

const LEAST_DRAG = 8;
const LEAST_SPAN = 1e-3;

/** A view is { x: [from, to], y: [from, to] }, with y as a power of ten. "whole" returns the one that shows all. */
export function zoomFor(node, buttons, chart, whole) {
  let zoomed = null;
  const view = () => zoomed ?? whole();

  function set(next) {
    if (next && [next.x, next.y].some(([from, to]) => !(to - from > LEAST_SPAN))) return;
    zoomed = next;
    chart().draw();
  }

  function scale(factor) {
    const about = ([from, to]) => [-1, 1].map(side => (from + to + side * factor * (to - from)) / 2);
    const next = { x: about(view().x), y: about(view().y) };
    const all = whole();
    set(['x', 'y'].every(key => next[key][1] - next[key][0] > 0.999 * (all[key][1] - all[key][0])) ? null : next);
  }

  node.addEventListener('mousedown', down => {
    if (down.button !== 0) return;
    const origin = node.getBoundingClientRect();
    const pixel = event => [event.clientX - origin.left, event.clientY - origin.top];
    const [x, y] = pixel(down);
    const box = node.appendChild(h('div', { className: 'selection', hidden: true }));
    const drag = new AbortController();
    addEventListener('mousemove', move => {
      const [toX, toY] = pixel(move);
      box.hidden = false;
      Object.assign(box.style, {
        left: `${Math.min(x, toX)}px`, top: `${Math.min(y, toY)}px`,
        width: `${Math.abs(x - toX)}px`, height: `${Math.abs(y - toY)}px`,
      });
    }, { signal: drag.signal });
    addEventListener('mouseup', up => {
      drag.abort();
      box.remove();
      const [toX, toY] = pixel(up);
      if (Math.abs(x - toX) < LEAST_DRAG || Math.abs(y - toY) < LEAST_DRAG) return;
      const corners = [[x, y], [toX, toY]].map(chart().valueAt);
      const span = values => values.sort((a, b) => a - b);
      set({ x: span(corners.map(([at]) => at)), y: span(corners.map(([, at]) => Math.log10(at))) });
    }, { signal: drag.signal });
  });
  node.addEventListener('dblclick', () => set(null));
  fill(buttons,
    quietButton('zoom-in', 'Zoom in', () => scale(2 / 3)),
    quietButton('zoom-out', 'Out', () => scale(3 / 2), { 'aria-label': 'Zoom out' }),
    quietButton('zoom-fit', 'Fit', () => set(null)));
  return { view, isZoomed: () => zoomed !== null, reset: () => set(null) };
}
