/** @fileoverview What the reader can do to a live study. Each action says what came of it. */
import {listed} from '../core/format.js';
import {state, update} from '../core/state.js';
import {request} from './connection.js';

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

export function cancel(id) {
  if (confirm(`Cancel ${id} for good? Plans that have been delivered stay.`)) {
    act(`${id} was not cancelled.`, async () => {
      const {cancelled} = await post(`branches/${encodeURIComponent(id)}/cancel`);
      return {text: `Cancelled ${listed(cancelled)}.`};
    });
  }
}

/** Resumes a paused study, as `welltree branch` does. */
export function startBranch(from, areas) {
  act('No branch was started.', async () => {
    const {id} = await post('branches', {from: from.id, avoid: areas});
    await post('resume');
    return {text: `Started what-if ${id}.`, link: {href: '#tree', text: 'Follow it in the tree'}};
  });
}

export function downloadDeck(plan) {
  act('The deck could not be made.', async () => {
    const archive = await (await request(`solutions/${encodeURIComponent(plan.id)}/deck`)).blob();
    const link = document.createElement('a');
    link.href = URL.createObjectURL(archive);
    link.download = `${state.study.results.name}-${plan.id}.zip`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  });
}

async function post(route, body = {}) {
  return (await request(route, {method: 'POST', body: JSON.stringify(body)})).json();
}

/** One at a time, so that a double click starts one branch. */
async function act(failure, work) {
  if (state.busy) {
    return;
  }
  update({busy: true, notice: null});
  try {
    update({notice: (await work()) ?? null});
  } catch (error) {
    update({notice: {text: `${failure} ${error.message}`, failed: true}});
  } finally {
    update({busy: false});
  }
}
