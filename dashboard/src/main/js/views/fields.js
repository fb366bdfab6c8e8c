/** @fileoverview The pieces that a form is made of. */
/** @import {ComponentChildren} from 'preact' */
import {h} from '../core/dom.js';
import {update} from '../core/state.js';

/**
 * @param {Record<string, unknown>} props
 * @param {string | number} value
 * @param {(field: HTMLInputElement) => void} onvalid hears of each valid value that is typed
 */
export function input(props, value, onvalid) {
  return h('input', {
    ...props,
    // A live update must not overwrite what is being typed.
    ref: (/** @type {HTMLInputElement | null} */ field) => {
      if (field && field !== document.activeElement) {
        field.value = String(value);
      }
    },
    oninput: (/** @type {{target: HTMLInputElement}} */ {target}) =>
      target.validity.valid && onvalid(target),
    // What was typed may be no valid value, and then the one in force comes back.
    onblur: () => update({}),
  });
}

/**
 * @param {string} name
 * @param {string} subject what it belongs to, for those who cannot see that
 * @param {number} value
 * @param {object} limits
 * @param {(value: number) => void} onchange
 */
export function numberField(name, subject, value, limits, onchange) {
  const props = {'type': 'number', 'required': true, 'aria-label': `${name} of ${subject}`};
  return h(
    'label',
    {},
    name,
    input({...props, ...limits}, value, (field) => onchange(field.valueAsNumber)),
  );
}

/**
 * Fields that belong together, with a button that removes them.
 *
 * @param {{subject: string, class: string, onremove: () => void}} props
 * @param {...ComponentChildren} fields
 */
export function fieldRow({subject, onremove, ...props}, ...fields) {
  const remove = h('button.close', {'aria-label': `Remove ${subject}`, 'onclick': onremove}, '×');
  return h('p.field-row', props, fields, h('span.spacer', {}), remove);
}

/**
 * @param {string} text
 * @param {() => void} onclick
 */
export function smallButton(text, onclick) {
  return h('button.button.small', {onclick}, text);
}
