/** @fileoverview What the reader must know before believing or touching anything. */
import {h} from '../core/dom.js';
import {command} from '../core/format.js';
import {state, update} from '../core/state.js';

const NEEDS_TOKEN =
  'This page needs the study’s token. Open the whole address that welltree ' +
  'printed when it last started.';

/** The page while it has no study. */
export function waitingRoom() {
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

export function banners(study) {
  return [failure(study), contact(study), state.notice && notice(state.notice)];
}

function failure({results: {error}}) {
  return (
    error &&
    h(
      'div.banner.bad',
      {},
      h('strong', {}, 'The study has stopped on an error, and has lost nothing.'),
      h('p.verbatim', {}, error),
      state.live && h('a', {href: '#activity'}, 'See the failed runs'),
    )
  );
}

function contact({results: {status, error}, data: {folder}}) {
  const typed = (verb) => h('code', {}, command(verb, folder));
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
  switch (state.contact) {
    case 'refused':
      return h('div.banner.bad', {}, NEEDS_TOKEN);
    case 'lost':
      return h(
        'div.banner.caution',
        {},
        'The study’s process does not answer, so this is what it ',
        'last said. If it has been killed, continue with ',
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

function notice({text, failed, link}) {
  return h(
    'div.banner.notice',
    {class: failed && 'bad'},
    h('span', {}, text, ' ', link && h('a', {href: link.href}, link.text)),
    h('button.close', {'aria-label': 'Dismiss', 'onclick': () => update({notice: null})}, '×'),
  );
}
