import assert from 'node:assert/strict';
import {test} from 'node:test';
import {choicesIn, fragmentOf} from '../../main/js/core/address.js';

test('what is as it is at first is left out', () => {
  assert.equal(fragmentOf({...choicesIn(''), view: 'map'}), '#map');
  assert.equal(
    fragmentOf({...choicesIn('#map'), selected: 'L2', compared: ''}),
    '#map?plan=L2&compared=',
  );
});

test('every choice survives its address, whatever is in a name', () => {
  /** @type {import('../../main/js/core/address.js').Choices} */
  const choices = {
    view: 'wells',
    selected: 'B1L2',
    compared: 'L1',
    branch: 'L1C',
    well: 'A&b=?#% +é',
    layer: 2,
    cumulative: true,
    wholeWell: true,
    marks: [{i: 3, j: 4, radius: 1.5}],
    polygons: [
      [
        [0, -5],
        [10, 0],
        [5, 8],
      ],
    ],
  };

  assert.deepEqual(choicesIn(fragmentOf(choices)), choices);
});

test('a damaged link gives what can be read of it', () => {
  const {selected, layer, marks, polygons} = choicesIn(
    '#map?plan=L1&layer=x&avoid=3_4&avoid=1_2_-1&polygon=1_2_3',
  );

  assert.deepEqual([selected, layer, marks, polygons], ['L1', 0, [], [[[1, 2]]]]);
});
