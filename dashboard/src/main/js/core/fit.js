/** @fileoverview Deals with what is wider than its card: it shrinks, or says that it scrolls. */

/** A tree that is any smaller is hard to read. */
const SMALLEST_TREE = 0.8;

/** Classes that make a table narrower, in the order in which they are tried. */
const SQUEEZES = ['snug', 'wrapped'];

/** @type {WeakMap<Element, string | null>} */
const revealed = new WeakMap();

/** @param {boolean} onPaper where nothing can be scrolled */
export function fitScrollers(onPaper) {
  for (const scroller of document.querySelectorAll('.scroller')) {
    const content = /** @type {HTMLElement} */ (scroller.firstElementChild);
    const isTree = content.matches('.tree');
    const {scrollLeft} = scroller;
    content.style.zoom = '';
    scroller.classList.remove(...SQUEEZES);
    SQUEEZES.forEach((squeeze) => scroller.classList.toggle(squeeze, overflows(scroller)));
    // Broken lines are worth it only if the table then fits, and cannot shrink in their place.
    if (onPaper || overflows(scroller)) {
      scroller.classList.remove('wrapped');
    }
    if (overflows(scroller) && (onPaper || isTree)) {
      // Borders do not shrink below a pixel, so a little is left to spare.
      const room = (0.98 * scroller.clientWidth) / scroller.scrollWidth;
      content.style.zoom = String(onPaper ? room : Math.max(SMALLEST_TREE, room));
    }
    scroller.scrollLeft = scrollLeft;
    scroller.classList.toggle('overflows', overflows(scroller));
    if (isTree) {
      revealSelected(scroller);
    }
  }
}

/** @param {Element} scroller */
function overflows(scroller) {
  return scroller.scrollWidth > scroller.clientWidth + 1;
}

/**
 * Once for each plan, so that a live update does not undo the reader's own scrolling.
 *
 * @param {Element} scroller
 */
function revealSelected(scroller) {
  const node = scroller.querySelector('[aria-pressed=true]');
  const id = node?.getAttribute('data-plan') ?? null;
  if (revealed.get(scroller) !== id && scroller.closest('main.tree-view')) {
    revealed.set(scroller, id);
    node?.scrollIntoView({block: 'nearest', inline: 'nearest'});
  }
}
