import assert from 'node:assert/strict';
import {test} from 'node:test';
import {cost, disagreement, worth} from '../../main/js/study/valuation.js';

const best = {npv: 110, verified_npv: 100, spread: null};
const verified = {npv: 105, verified_npv: 80, spread: null};
const unverified = {npv: 99, verified_npv: null, spread: null};

test('a figure of the verifier is never set against one of the search', () => {
  assert.deepEqual(cost(verified, best), {sum: 20, share: 0.2, of: 100});
  assert.deepEqual(cost(unverified, best), {sum: 11, share: 0.1, of: 110});
  assert.equal(worth(best, verified, unverified).npv, 110);
});

test('a disagreement is a share of the verifier’s NPV', () => {
  assert.equal(disagreement(best), 0.1);
});
