/** @fileoverview Gets what only the decks say of a plan: from the report, or from the server. */
/** @import {OilRange, WellSheet} from '../study/handover-types.js' */
/** @import {Study} from '../study/study.js' */
/** @import {Plan} from '../study/types.js' */
import {canAct, receive, state} from '../core/state.js';
import {request} from './connection.js';

/** @type {Set<string>} */
const asked = new Set();

/**
 * The sheets of a plan's wells, or a sentence that says why there are none yet.
 *
 * @param {Study} study
 * @param {Plan} plan
 * @returns {WellSheet[] | string}
 */
export function wellSheetsOf(study, plan) {
  /** @type {WellSheet[] | {error: string} | undefined} */
  const known = study.data.well_sheets?.[plan.id];
  if (known) {
    return 'error' in known ? known.error : known;
  }
  if (!canAct()) {
    return 'The deck was not read.';
  }
  if (!asked.has(plan.id)) {
    asked.add(plan.id);
    ask('well_sheets', plan);
  }
  return 'Reading the deck…';
}

/**
 * Has the server run a plan on one realization after another.
 *
 * @param {Plan} plan
 * @param {number} realizations
 */
export async function runEveryRealization(plan, realizations) {
  /** @type {Partial<OilRange>} */
  let range = {done: 0, realizations, layers: []};
  keep('oil_ranges', plan, range);
  while (!range.error && range.done !== range.realizations) {
    range = await ask('oil_ranges', plan);
  }
}

/**
 * @param {'well_sheets' | 'oil_ranges'} kind
 * @param {Plan} plan
 */
async function ask(kind, plan) {
  const answer = await request(`page/${kind}/${encodeURIComponent(plan.id)}`)
    .then((response) => response.json())
    .catch((/** @type {Error} */ error) => ({error: error.message}));
  keep(kind, plan, answer);
  return answer;
}

/**
 * @param {'well_sheets' | 'oil_ranges'} kind
 * @param {Plan} plan
 * @param {unknown} answer
 */
function keep(kind, plan, answer) {
  const study = /** @type {Study | null} */ (state.study);
  receive({[kind]: {...study?.data[kind], [plan.id]: answer}});
}
