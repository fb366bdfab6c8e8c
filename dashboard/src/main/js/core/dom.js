/**
 * @fileoverview Views describe elements, and Preact makes the document match. A string only ever
 * becomes text or an attribute's value, so no name from a deck is read as markup.
 */
/** @import {ComponentChildren, VNode} from 'preact' */

export const render = preact.render;

/**
 * Describes an element.
 *
 * @param {string} selector a tag with its classes, as in "td.number"
 * @param {Record<string, unknown>} props
 * @param {...ComponentChildren} children
 * @returns {VNode<any>}
 */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split('.');
  const all = [...classes, props.class].filter(Boolean).join(' ');
  return preact.h(tag, {...props, class: all || null}, ...children);
}

/**
 * Describes an element whose content is not Preact's. `fill` is called after each rendering.
 *
 * @param {string} selector
 * @param {Record<string, unknown>} props
 * @param {(element: HTMLElement) => void} fill
 */
export function filledBy(selector, props, fill) {
  // The key keeps Preact from reusing the element, with that content, for something else.
  const ref = (/** @type {HTMLElement | null} */ element) => element && fill(element);
  return h(selector, {...props, key: selector, ref});
}
