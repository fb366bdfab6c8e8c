/** @fileoverview What the reader can do to a live study. Each action says what came of it. */
/** @import {Plan} from '../study/types.js' */
/** @import {Notice} from '../core/state.js' */
/** @import {BranchRequest} from '../study/requests.js' */
import {listed} from '../core/format.js';
import {state, update} from '../core/state.js';
import {download} from '../save/buttons.js';
import {reasonOf, request} from './connection.js';

export function pause() {
  act('The study was not paused.', async () => {
    await post('page/pause');
  });
}

export function resume() {
  act('The study was not resumed.', async () => {
    await post('resume');
  });
}

/** @param {string} id */
export function cancel(id) {
  if (confirm(`Cancel ${id} for good? Plans that have been delivered stay.`)) {
    act(`${id} was not cancelled.`, async () => {
      const {cancelled} = await post(`branches/${encodeURIComponent(id)}/cancel`);
      return {text: `Cancelled ${listed(cancelled)}.`};
    });
  }
}

/**
 * Resumes a paused study, as `welltree branch` does.
 *
 * @param {BranchRequest} question
 */
export function startBranch(question) {
  act('No branch was started.', async () => {
    const {id} = await post('branches', question);
    await post('resume');
    return {text: `Started what-if ${id}.`, link: {view: 'tree', text: 'Follow it in the tree'}};
  });
}

/** @param {Plan} plan */
export function downloadDeck(plan) {
  act('The deck could not be made.', async () => {
    const archive = await (await request(`solutions/${encodeURIComponent(plan.id)}/deck`)).blob();
    download(archive, plan.id, 'zip');
  });
}

/**
 * @param {string} route
 * @param {object} [body]
 */
async function post(route, body = {}) {
  return (await request(route, {method: 'POST', body: JSON.stringify(body)})).json();
}

/**
 * One at a time, so that a double click starts one branch.
 *
 * @param {string} failure
 * @param {() => Promise<Notice | void>} work
 */
async function act(failure, work) {
  if (state.busy) {
    return;
  }
  update({busy: true, notice: null});
  try {
    update({notice: (await work()) ?? null});
  } catch (error) {
    update({notice: {text: `${failure} ${reasonOf(error)}`, failed: true}});
  } finally {
    update({busy: false});
  }
}
