/** @fileoverview All that the views show: the study, and what the reader has chosen. */
import {Study} from '../study/study.js';
import {setCurrency} from './format.js';

export const state = {
  study: null,
  /** Whether a server stands behind the page, and the state of the line to it. */
  live: false,
  contact: 'connecting',
  /** What came of the last action: {text, failed, link}. */
  notice: null,
  busy: false,

  view: '',
  /** Ids. Null follows the best plan, and the branch that found a plan that was chosen. */
  selected: null,
  compared: 'base',
  branch: null,
  well: null,
  layer: 0,
  cumulative: false,
  wholeWell: false,
  /** The areas that the reader has marked, and the radius of the next. */
  marks: [],
  radius: 3,
};

let listener = () => {};
let due = false;

export function onChange(callback) {
  listener = callback;
}

export function update(changes) {
  Object.assign(state, changes);
  if (!due) {
    due = true;
    queueMicrotask(() => {
      due = false;
      listener();
    });
  }
}

/** Takes in what the server or the report says. What it leaves out stays. */
export function receive(news) {
  const study = new Study({...state.study?.data, ...news});
  setCurrency(study.results.currency);
  update({study});
}

/** Takes in how a plan drains the field, or why that is not known. */
export function receiveDrainage(id, drainage) {
  receive({drainage: {...state.study.data.drainage, [id]: drainage}});
}

/** Selects a plan in every view. */
export function select(id) {
  update({selected: id, branch: null});
}

export function selectedPlan() {
  const {study} = state;
  return study.plan(state.selected) ?? study.best ?? study.base;
}

/** Null if there is nothing to compare the selected plan with. */
export function comparedPlan() {
  const plan = state.study.plan(state.compared);
  return plan && plan !== selectedPlan() ? plan : null;
}

/** Whether the server would hear a request. */
export function canAct() {
  return state.live && state.contact === 'open';
}
