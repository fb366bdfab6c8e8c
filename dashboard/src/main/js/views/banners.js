/** @fileoverview What the reader must know before believing or touching anything. */
/** @import {Study} from '../study/study.js' */
/** @import {Notice} from '../core/state.js' */
import {h} from '../core/dom.js';
import {command} from '../core/format.js';
import {linkTo, state, update} from '../core/state.js';

const NEEDS_TOKEN =
  'This page needs the study’s token. Open the whole address that welltree ' +
  'printed when it last started.';

/** The page while it has no study. */
export function waitingRoom() {
  /** @type {Record<string, string>} */
  const text = {
    connecting: 'Connecting to the study…',
    refused: NEEDS_TOKEN,
    lost: 'The study’s process does not answer. Trying again…',
  };
  return h(
    'div.waiting-room',
    {},
    h('h1', {}, 'welltree'),
    h('p', {role: 'status'}, text[state.contact]),
  );
}

/** @param {Study} study */
export function banners(study) {
  return [failure(study), contact(study), state.notice && notice(state.notice)];
}

/** @param {Study} study */
function failure({results: {error}}) {
  return (
    error &&
    h(
      'div.banner.bad',
      {},
      h('strong', {}, 'The study has stopped on an error, and has lost nothing.'),
      h('p.verbatim', {}, error),
      state.live && h('a', {href: linkTo('activity')}, 'See the failed runs'),
    )
  );
}

/** @param {Study} study */
function contact({results: {status, error}, data: {folder}}) {
  const typed = (/** @type {string} */ verb) => h('code', {}, command(verb, folder));
  if (!state.live) {
    return (
      status !== 'finished' &&
      h(
        'div.banner.caution',
        {},
        'This report was written before the study had finished, so better plans may follow.',
      )
    );
  }
  const old = `These figures are old: they are from ${state.heard.toLocaleString()}. `;
  switch (state.contact) {
    case 'refused':
      return h('div.banner.bad', {}, old, NEEDS_TOKEN);
    case 'lost':
      return h(
        'div.banner.caution',
        {},
        old,
        'The study’s process does not answer. If it has been killed, continue with ',
        typed('resume'),
      );
    case 'ended':
      return status === 'finished'
        ? h(
            'div.banner',
            {},
            'The study has finished, and its folder holds report.html. ',
            'To start what-ifs or download decks here, run ',
            typed('serve'),
          )
        : h(
            'div.banner.caution',
            {},
            'The study’s process has ended. ',
            error ? 'Mend the cause, then continue with ' : 'Continue with ',
            typed('resume'),
          );
    default:
      return null;
  }
}

/** @param {Notice} notice */
function notice({text, failed, link}) {
  return h(
    'div.banner.notice',
    {class: failed && 'bad'},
    h('span', {}, text, ' ', link && h('a', {href: linkTo(link.view)}, link.text)),
    h('button.close', {'aria-label': 'Dismiss', 'onclick': () => update({notice: null})}, '×'),
  );
}
