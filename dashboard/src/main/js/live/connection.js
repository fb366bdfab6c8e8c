/** @fileoverview The line to the study's process. Every request carries the study's token. */
/** @import {Update} from '../study/types.js' */
import {linkTo, receive, state, update} from '../core/state.js';

const RETRY_MILLISECONDS = 3000;

/**
 * Moves a token out of the address, and returns whether there was one. It came in the fragment,
 * which a browser sends to no server, and it is kept for this tab and origin alone.
 */
export function takeToken() {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token !== null) {
    sessionStorage.setItem('token', token);
    history.replaceState(null, '', linkTo(state.view));
  }
  return token !== null;
}

/**
 * Resolves to a successful response, or fails with the server's reason.
 *
 * @param {string} route
 * @param {RequestInit} [options]
 */
export async function request(route, options = {}) {
  const headers = {Authorization: `Bearer ${sessionStorage.getItem('token')}`};
  const response = await fetch(`api/${route}`, {...options, headers});
  if (response.status === 401) {
    update({contact: 'refused'});
  }
  if (!response.ok) {
    throw new Error((await response.json()).error);
  }
  return response;
}

/** @param {unknown} error */
export function reasonOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** Follows the study until its process ends, and tries again if the line breaks before. */
export async function connect() {
  if (sessionStorage.getItem('token') === null) {
    update({contact: 'refused'});
  }
  while (!isOver()) {
    await follow().catch((error) => console.info(error));
    if (!isOver()) {
      update({contact: 'lost'});
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }
}

function isOver() {
  return state.contact === 'refused' || state.contact === 'ended';
}

async function follow() {
  const line = new AbortController();
  try {
    for await (const news of events(await request('page/updates', {signal: line.signal}))) {
      const first = state.contact !== 'open';
      receive(news);
      update({contact: news.ended ? 'ended' : 'open', heard: new Date()});
      if (news.ended) {
        return;
      } else if (first && !state.study?.data.map) {
        fetchMap();
      }
    }
  } finally {
    // An ending process waits for this, to know that its last word has arrived.
    line.abort();
  }
}

/** By itself, since the deck of a large field takes a while to read. */
async function fetchMap() {
  try {
    receive({map: await (await request('page/map')).json()});
  } catch (error) {
    receive({mapError: reasonOf(error)});
  }
}

/**
 * Server-sent events, read by hand because an EventSource cannot send a token.
 *
 * @param {Response} response
 * @returns {AsyncGenerator<Partial<Update>>}
 */
async function* events(response) {
  const reader = /** @type {ReadableStream} */ (response.body)
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    const data = lines
      .filter((line) => line.startsWith('data:'))
      .map((line) => line.slice(5).trim());
    yield* data.filter(Boolean).map((json) => JSON.parse(json));
  }
}
