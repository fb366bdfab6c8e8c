/** @fileoverview Keeps the address in step with the reader's choices, for links and for Back. */
import {choicesIn, fragmentOf} from './address.js';
import {state, update} from './state.js';

/** Not read from the address, which changes a moment before the page is told so. */
let recorded = choicesIn('');

export function followAddress() {
  recorded = choicesIn(location.hash);
  update({...recorded, notice: null, drawing: false});
}

/** Another plan or view is a step that Back undoes. Lesser choices amend the present one. */
export function recordChoices() {
  const fragment = fragmentOf(state);
  if (fragment !== fragmentOf(recorded)) {
    const isStep =
      state.view !== recorded.view ||
      state.selected !== recorded.selected ||
      state.compared !== recorded.compared;
    history[isStep ? 'pushState' : 'replaceState'](null, '', fragment);
    recorded = choicesIn(fragment);
  }
}
