/** @fileoverview The pieces that views are made of. */
/** @import {ComponentChildren} from 'preact' */
/** @import {Plan} from '../study/types.js' */
/** @import {Cost} from '../study/valuation.js' */
import {h} from '../core/dom.js';
import {gain, money, moneyApart, percent} from '../core/format.js';
import {select, selectedPlan, shownStudy, state, update} from '../core/state.js';
import {saveButtons} from '../save/buttons.js';
import {areVerified, worth} from '../study/valuation.js';

/**
 * Any figure or table in it can be saved.
 *
 * @param {{title: string, tools?: ComponentChildren, class?: string}} props
 * @param {...ComponentChildren} content
 */
export function card({title, tools = null, ...props}, ...content) {
  const header = h('header', {}, h('h2', {}, title), saveButtons(title), tools);
  return h('section.card', props, header, content);
}

/** @param {string} text */
export function empty(text) {
  return h('p.empty', {}, text);
}

/** @param {...(string | false | null | undefined)} sentences */
export function caption(...sentences) {
  return h('p.caption', {}, sentences.filter(Boolean).join(' '));
}

/**
 * `options` are pairs of a value and its text.
 *
 * @param {string} label
 * @param {(string | number | boolean)[][]} options
 * @param {string | number | boolean} chosen
 * @param {(value: string) => void} onchoose
 */
export function choice(label, options, chosen, onchoose) {
  const onchange = (/** @type {{target: HTMLSelectElement}} */ {target}) => onchoose(target.value);
  return h(
    'label.choice',
    {},
    h('span', {}, label),
    h(
      'select',
      {'aria-label': label, 'value': chosen, onchange},
      options.map(([value, text]) => h('option', {value}, text)),
    ),
  );
}

/**
 * A button that keeps the focus while an action is under way, which a disabled one would not.
 *
 * @param {string} text
 * @param {() => void} onclick
 * @param {Record<string, unknown>} [props]
 */
export function action(text, onclick, props = {}) {
  return h('button.button', {'key': text, 'aria-disabled': state.busy, onclick, ...props}, text);
}

/**
 * A heading that starts with ">" is that of a column of numbers. Rows are lists of cells.
 * @param {string[]} headings
 * @param {ComponentChildren[][]} rows
 * @param {(index: number) => Record<string, unknown>} [rowProps]
 */
export function table(headings, rows, rowProps = () => ({})) {
  const kinds = headings.map((heading) => (heading.startsWith('>') ? 'number' : null));
  return h(
    'div.scroller',
    {},
    h(
      'table',
      {},
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          headings.map((heading, n) =>
            h('th', {scope: 'col', class: kinds[n]}, heading.replace(/^>/, '')),
          ),
        ),
      ),
      h(
        'tbody',
        {},
        rows.map((cells, index) =>
          h(
            'tr',
            rowProps(index),
            cells.map((cell, n) => h('td', {class: kinds[n]}, cell)),
          ),
        ),
      ),
    ),
  );
}

/**
 * A plan's name, which selects it.
 *
 * @param {Plan} plan
 */
export function planButton(plan) {
  return h(
    'button.plan-name',
    {
      'aria-pressed': plan === selectedPlan(),
      'onclick': () => select(plan.id),
    },
    plan.name,
  );
}

/**
 * Makes a table's row stand for a plan. Its button does the same from the keyboard.
 *
 * @param {Plan | null} plan
 */
export function planRow(plan) {
  return plan
    ? {class: plan === selectedPlan() ? 'pick picked' : 'pick', onclick: () => select(plan.id)}
    : {};
}

/**
 * A well's name, which selects it.
 *
 * @param {string} name
 * @param {string | undefined} shown
 */
export function wellButton(name, shown) {
  const props = {'aria-pressed': name === shown, 'onclick': () => update({well: name})};
  return h('button.plan-name.well-button', props, name);
}

/**
 * A plan's NPV and gain as two cells, comparable with those of `others`.
 *
 * @param {Plan} plan
 * @param {Plan[]} others
 */
export function worthCells(plan, others) {
  const value = worth(plan, ...others);
  return [money(value.npv), gain(value.gain)];
}

/**
 * Such as "1.25 M USD (1.1%)".
 *
 * @param {Cost} cost
 */
export function costText({sum, share, of}) {
  return `${moneyApart(sum, of)} (${percent(share)})`;
}

/**
 * Says whose figures the NPVs of `plans` are.
 *
 * @param {Plan[]} plans
 */
export function whoseFigures(plans) {
  const {simulator, verifier} = shownStudy();
  return `NPV by ${areVerified(...plans) ? verifier : simulator}.`;
}

/**
 * @param {number} done
 * @param {number} total
 * @param {string} label
 */
export function meter(done, total, label) {
  return h('progress', {'max': Math.max(1, total), 'value': done, 'aria-label': label});
}
