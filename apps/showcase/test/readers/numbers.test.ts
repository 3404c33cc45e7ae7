import { seq } from '@patterns/iterator';
import { describe, expect, it } from 'vitest';
import { inCommandWords } from '../../src/cli/shell/command-words.js';
import { UserError } from '../../src/errors.js';
import { numberReader, type NumberKind } from '../../src/readers/table/numbers.js';
import type { Table } from '../../src/readers/table/table.js';

interface Sheet {
  kind?: NumberKind;
  delimiter?: string;
  /** A cell of another numeric column. */
  neighbour?: string;
  decimal?: 'point' | 'comma';
}

function read(column: string[], { kind = 'measure', delimiter = ',', neighbour = '', decimal }: Sheet = {}) {
  const rows = column.map((n, index) => ({ number: index + 2, cells: { n, other: neighbour } }));
  const table: Table<'n' | 'other'> = {
    name: 'file',
    delimiter,
    known: undefined,
    headers: {},
    keys: [],
    rows: seq(rows),
    rowCount: rows.length,
    rowAt: (index) => rows[index]!,
    column: (field) => seq(rows).map(({ cells }) => cells[field]),
    fault: (_row, _field, problem, question) => new UserError(inCommandWords({ problem, question })),
  };
  const numberOf = numberReader(table, { n: kind, other: 'amount' }, { decimal });
  return rows.map((row) => numberOf(row, 'n'));
}

it.each([
  ['5', '5'],
  ['007', '7'],
  ['+5.50', '5.50'],
  ['.5', '0.5'],
  ['5.', '5'],
  ['0,402', '0.402'],
  ['1,234.5', '1234.5'],
  ['1.234,5', '1234.5'],
  ['1,234,567', '1234567'],
  ['1,23,456', '123456'],
  ['1 234,5', '1234.5'],
  ['1\u202F234', '1234'],
  ['1 234,567', '1234.567'],
  ["1'234.5", '1234.5'],
  ['1.5E+03', '1500'],
  ['2,5e-3', '0.0025'],
  ["'12", '12'],
  ['１２．５', '12.5'],
  ['-0', '0'],
  ['n/a', undefined],
  ['-', undefined],
])('reads %j as %j', (cell, number) => {
  expect(read([cell])).toEqual([number]);
});

it.each(['-3', '−3', '(3.00)'])('refuses the negative %j', (cell) => {
  expect(() => read([cell])).toThrow('is negative');
});

it.each(['abc', '1,2,3', '1.2.3', '12 3', '0x10', 'Infinity', '1e999', '5)', '9'.repeat(50)])(
  'refuses %j',
  (cell) => {
    expect(() => read([cell])).toThrow('is not a number');
  },
);

describe('three digits after a lone separator', () => {
  it('follows the rest of the column', () => {
    expect(read(['1,250', '0,5'])).toEqual(['1.250', '0.5']);
    expect(read(['1,250', '0.5'])).toEqual(['1250', '0.5']);
    expect(read(['1.250', '0,5'])).toEqual(['1250', '0.5']);
  });

  it('else follows the other columns', () => {
    expect(read(['1,250'], { neighbour: '19,99' })).toEqual(['1.250']);
    expect(read(['1,250'], { neighbour: '19.99' })).toEqual(['1250']);
  });

  it('is thousands in a count', () => {
    expect(read(['9,999'], { kind: 'count' })).toEqual(['9999']);
    expect(read(['9.999'], { kind: 'count', delimiter: ';' })).toEqual(['9999']);
  });

  it('is read the English way in a comma-separated sheet, where that is plausible', () => {
    expect(read(['1,250'], { kind: 'amount' })).toEqual(['1250']);
    expect(read(['1.250'])).toEqual(['1.250']);
  });

  it('asks for --decimal when nothing settles it, and then obeys', () => {
    expect(() => read(['1,250'])).toThrow('--decimal');
    expect(() => read(['1.250'], { kind: 'amount' })).toThrow('--decimal');
    expect(() => read(['1.250'], { delimiter: ';' })).toThrow('--decimal');
    expect(() => read(['1,250', '0.5', '0,5'])).toThrow('--decimal');
    expect(read(['1,250'], { decimal: 'comma' })).toEqual(['1.250']);
    expect(read(['1,250'], { decimal: 'point' })).toEqual(['1250']);
  });
});
