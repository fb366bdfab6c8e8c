import assert from 'node:assert/strict';
import {test} from 'node:test';
import {branchOptions, branchRequest, phrases} from '../../main/js/study/requests.js';

const at = {i: 5, j: 6};

const REQUEST = branchRequest(
  'L1',
  {
    marks: [{i: 1, j: 2, radius: 3}],
    polygons: [
      [
        [0, 0],
        [9, 0],
        [0, 9],
      ],
      [[1, 1]],
    ],
    changes: {
      wells: [
        {well: 'A', action: 'fix', at},
        {well: 'B', action: 'move', at},
        {well: 'C', action: 'drop', at},
        {well: 'D', action: 'drilled', at},
      ],
      settings: [
        {path: ' seed ', value: '2'},
        {path: '', value: 'unfinished'},
        {path: 'economics.tax', value: ' '},
      ],
      asOf: '2031-01-01',
      design: {file: 'mine.json', content: {wells: {}}},
    },
  },
  'ft',
);

test('a what-if becomes the options of the command', () => {
  assert.deepEqual(REQUEST.design, {wells: {}});
  assert.equal(
    branchOptions(REQUEST, 'mine.json').join(' '),
    '--from L1 --avoid 1,2,3 --fix A --fix B@5,6 --drop C --drilled D --as-of 2031-01-01 ' +
      '--design mine.json --set seed=2 ' +
      '--set constraints.avoid.+={polygon: [[0 ft, 0 ft], [9 ft, 0 ft], [0 ft, 9 ft]]}',
  );
});

test('each option is one phrase', () => {
  assert.deepEqual(phrases({asked: branchOptions(REQUEST, 'mine.json').join(' ')}), [
    'Avoid 3 cells around (1, 2)',
    'Fix A',
    'Fix B at (5, 6)',
    'Drop C',
    'D is in the ground',
    'As of 2031-01-01',
    'Start from a given design',
    'seed = 2',
    'Avoid a polygon of 3 corners',
  ]);
  assert.deepEqual(phrases({asked: '--from L1'}), ['Search again']);
});
