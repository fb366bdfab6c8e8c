/** @fileoverview Numbers and names as people read them, the same in every locale. */
/** @import {Column} from '../study/types.js' */
/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/** The code of the study's currency. A page shows one study, and so has one. */
export let currency = '';

/** @param {string} code */
export function setCurrency(code) {
  currency = code;
}

/**
 * @param {number} value
 * @param {Intl.NumberFormatOptions} options
 */
function format(value, options) {
  const key = JSON.stringify(options);
  const formatter = formats.get(key) ?? new Intl.NumberFormat('en-US', options);
  formats.set(key, formatter);
  return formatter
    .format(value)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}

/**
 * @param {number} value
 * @param {number} [decimals]
 */
export function fixed(value, decimals = 0) {
  return format(value, {minimumFractionDigits: decimals, maximumFractionDigits: decimals});
}

/**
 * With no more than so many significant digits, but never fewer than its whole part has.
 *
 * @param {number} value
 * @param {number} [digits]
 */
export function number(value, digits = 3) {
  return Math.abs(value) >= 10 ** digits
    ? fixed(value)
    : format(value, {maximumSignificantDigits: digits});
}

/**
 * Such as "113.9 M USD", as on the command line. Smaller sums keep at least three digits.
 *
 * @param {number | null | undefined} sum
 */
export function money(sum) {
  if (sum === null || sum === undefined) {
    return '–';
  }
  const size = Math.abs(sum);
  return size < 1e6 ? `${fixed(sum)} ${currency}` : millions(sum, size < 1e7 ? 2 : 1);
}

/**
 * A difference between two sums of about `scale`, in the same unit as they.
 *
 * @param {number} sum
 * @param {number} scale
 */
export function moneyApart(sum, scale) {
  return Math.abs(scale) < 1e6 ? money(sum) : millions(sum, Math.abs(scale) < 1e9 ? 2 : 1);
}

/**
 * @param {number} sum
 * @param {number} decimals
 */
function millions(sum, decimals) {
  return `${fixed(sum / 1e6, decimals)} M ${currency}`;
}

/**
 * @param {number} fraction
 * @param {number} [decimals]
 */
export function percent(fraction, decimals = 1) {
  return `${fixed(100 * fraction, decimals)}%`;
}

/**
 * Such as "+12.3%"; empty if it is not known.
 *
 * @param {number | null} fraction
 */
export function gain(fraction) {
  return fraction === null ? '' : percent(fraction).replace(/^(?!−)/, '+');
}

/**
 * @param {number} amount
 * @param {string} noun
 */
export function count(amount, noun) {
  const plural = noun.endsWith('ch') ? 'es' : 's';
  return `${number(amount)} ${noun}${amount === 1 ? '' : plural}`;
}

/**
 * An estimate, so no finer than it deserves.
 *
 * @param {number} seconds
 */
export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 55) {
    return `${10 * Math.max(1, Math.round(seconds / 10))} s`;
  }
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** @param {Column} column */
export function column({i, j}) {
  return `(${i}, ${j})`;
}

/**
 * A plan's name where it does not start a sentence.
 *
 * @param {{id: string, name: string}} plan
 */
export function inSentence(plan) {
  return plan.id === 'base' ? 'the base case' : plan.name;
}

/** @param {string} text */
export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Such as "A, B and C".
 *
 * @param {string[]} names
 */
export function listed(names) {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

/**
 * A welltree command, as it is typed into a shell.
 *
 * @param {...string} words
 */
export function command(...words) {
  const quoted = (/** @type {string} */ word) =>
    /^[\w./+=:@,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ['welltree', ...words.map(quoted)].join(' ');
}
