/** @fileoverview Numbers and names as people read them, the same in every locale. */
const formats = new Map();

/** The code of the study's currency. A page shows one study, and so has one. */
export let currency = '';

/** @param {string} code */
export function setCurrency(code) {
  currency = code;
}

function format(value, options) {
  const key = JSON.stringify(options);
  if (!formats.has(key)) {
    formats.set(key, new Intl.NumberFormat('en-US', options));
  }
  return formats
    .get(key)
    .format(value)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−');
}

export function fixed(value, decimals = 0) {
  return format(value, {minimumFractionDigits: decimals, maximumFractionDigits: decimals});
}

/** With no more than so many significant digits, but never fewer than its whole part has. */
export function number(value, digits = 3) {
  return Math.abs(value) >= 10 ** digits
    ? fixed(value)
    : format(value, {maximumSignificantDigits: digits});
}

/** Such as "113.9 M USD", as on the command line. Smaller sums keep at least three digits. */
export function money(sum) {
  const size = Math.abs(sum);
  return size < 1e6 ? `${fixed(sum)} ${currency}` : millions(sum, size < 1e7 ? 2 : 1);
}

/** A difference between two sums of about `scale`, in the same unit as they. */
export function moneyApart(sum, scale) {
  return Math.abs(scale) < 1e6 ? money(sum) : millions(sum, Math.abs(scale) < 1e9 ? 2 : 1);
}

function millions(sum, decimals) {
  return `${fixed(sum / 1e6, decimals)} M ${currency}`;
}

export function percent(fraction, decimals = 1) {
  return `${fixed(100 * fraction, decimals)}%`;
}

/** Such as "+12.3%"; empty if it is not known. */
export function gain(fraction) {
  return fraction === null ? '' : percent(fraction).replace(/^(?!−)/, '+');
}

export function count(amount, noun) {
  const plural = noun.endsWith('ch') ? 'es' : 's';
  return `${number(amount)} ${noun}${amount === 1 ? '' : plural}`;
}

/** An estimate, so no finer than it deserves. */
export function duration(seconds) {
  const minutes = Math.round(seconds / 60);
  if (seconds < 55) {
    return `${10 * Math.max(1, Math.round(seconds / 10))} s`;
  }
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function column({i, j}) {
  return `(${i}, ${j})`;
}

/** A plan's name where it does not start a sentence. */
export function inSentence(plan) {
  return plan.id === 'base' ? 'the base case' : plan.name;
}

export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Such as "A, B and C". */
export function listed(names) {
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

/** A welltree command on a folder, as it is typed into a shell. */
export function command(verb, folder, ...options) {
  const quoted = /^[\w./+=:@-]+$/.test(folder) ? folder : `'${folder.replaceAll("'", "'\\''")}'`;
  return ['welltree', verb, quoted, ...options].join(' ');
}
