import assert from 'node:assert/strict';
import {test} from 'node:test';
import {csvOf} from '../../main/js/save/csv.js';

/**
 * @param {string[]} texts
 * @param {boolean} isFigure
 */
function column(texts, isFigure) {
  return csvOf(
    ['A'],
    texts.map((text) => [{text, isFigure}]),
  )
    .split('\r\n')
    .slice(0, -1);
}

test('figures become numbers, and their unit moves to the heading', () => {
  assert.deepEqual(column(['1,149.6 M EUR', '−841,509 EUR', '–'], true), [
    'A (EUR)',
    '1149600000',
    '-841509',
    '',
  ]);
  assert.deepEqual(column(['+12.3%', '−0.5%'], true), ['A (%)', '12.3', '-0.5']);
});

test('figures in different units keep them', () => {
  assert.deepEqual(column(['2,857 thousand sm³', '96.1 M USD', '7'], true), [
    'A',
    '"2,857 thousand sm³"',
    '96.1 M USD',
    '7',
  ]);
});

test('a name is never a formula, nor read for a number', () => {
  assert.deepEqual(
    column(['=A1', '+1', '-2', '@SUM(A1)', ' =1', '1,000', 'say "no"', 'a;b'], false),
    ['A', "'=A1", "'+1", "'-2", "'@SUM(A1)", "' =1", '"1,000"', '"say ""no"""', '"a;b"'],
  );
});

test('nor is a heading, or text among figures', () => {
  assert.equal(csvOf(['=B'], [[{text: '+1+A1', isFigure: true}]]), "'=B\r\n'+1+A1\r\n");
});
