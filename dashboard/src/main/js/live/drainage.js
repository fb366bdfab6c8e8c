/** @fileoverview Gets how a plan drains the field: from the report, or by asking the server. */
/** @import {Study} from '../study/study.js' */
/** @import {Drainage, Plan} from '../study/types.js' */
import {command, inSentence} from '../core/format.js';
import {canAct, receiveDrainage} from '../core/state.js';
import {reasonOf, request} from './connection.js';

/** @type {Set<string>} */
const asked = new Set();

/**
 * The plan's drainage, or a sentence that says why there is none yet.
 *
 * @param {Study} study
 * @param {Plan} plan
 * @returns {Drainage | string}
 */
export function drainageOf(study, plan) {
  const known = study.data.drainage?.[plan.id];
  if (known) {
    return 'error' in known ? `This plan could not be run once more. ${known.error}` : known;
  }
  if (!plan.profile) {
    return 'This appears when the base case has been simulated.';
  }
  if (!canAct()) {
    const remedy = command('report', study.data.folder, '--plan', plan.id);
    return `This page does not have ${inSentence(plan)} in detail. To add it, run: ${remedy}`;
  }
  if (!asked.has(plan.id)) {
    asked.add(plan.id);
    fetchDrainage(plan.id);
  }
  return `Simulating ${inSentence(plan)} once more…`;
}

/** @param {string} id */
async function fetchDrainage(id) {
  try {
    receiveDrainage(id, await (await request(`page/drainage/${encodeURIComponent(id)}`)).json());
  } catch (error) {
    receiveDrainage(id, {error: reasonOf(error)});
  }
}
