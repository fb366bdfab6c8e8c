import assert from 'node:assert/strict';
import {test} from 'node:test';
import {
  command,
  count,
  duration,
  fixed,
  gain,
  listed,
  money,
  moneyApart,
  number,
  setCurrency,
} from '../../main/js/core/format.js';

test('money has the study’s currency and at least three digits', () => {
  setCurrency('NOK');

  assert.deepEqual([113_940_000, -1_234_000, 841_509.4, null].map(money), [
    '113.9 M NOK',
    '−1.23 M NOK',
    '841,509 NOK',
    '–',
  ]);
  assert.equal(moneyApart(290_000, 120e6), '0.29 M NOK');
});

test('what rounds to nothing has no minus sign', () => {
  assert.deepEqual(
    [fixed(-0.04, 1), gain(-1e-6), gain(-0.123), gain(null)],
    ['0.0', '+0.0%', '−12.3%', ''],
  );
});

test('a number keeps its whole part', () => {
  assert.deepEqual([number(12_345.6), number(0.012345)], ['12,346', '0.0123']);
});

test('counts, lists and times are in words', () => {
  assert.deepEqual(
    [count(1, 'plan'), count(2, 'branch'), listed(['A', 'B', 'C'])],
    ['1 plan', '2 branches', 'A, B and C'],
  );
  assert.deepEqual([2, 56, 3660].map(duration), ['10 s', '1 min', '1 h 1 min']);
});

test('a shell reads each word of a command as it stands', () => {
  assert.equal(
    command('branch', "Ann's study", '--drop', '$(P1)', '1,2'),
    "welltree branch 'Ann'\\''s study' --drop '$(P1)' 1,2",
  );
});
