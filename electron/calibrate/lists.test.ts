import { describe, expect, it } from 'vitest';
import { drawTrips } from '../../tests/support/trips';
import { parseTables } from '../files/table';
import { createSearch } from '../search';
import { isFlowHeader, matchFlows } from './flow-list';
import { isSignalHeader, matchSignals } from './signal-list';

const tableOf = async (text, isHeader) => (await parseTables(Buffer.from(text), 'list.csv', { isHeader }))[0];
const statuses = ({ rows }) => rows.map(({ status }) => status);

describe('a list of pre-empted signals', () => {
  const street = (name) => ({ highway: 'residential', name });
  const { pack, at } = drawTrips(
    `
    A-B-C-D---E-F
      | | |   |
      G H I---J`,
    {
      ways: {
        ABCDEF: street('Main Street'),
        BG: street('Oak Avenue'),
        CH: street('Elm Road'),
        DIJE: street('Bow Lane'),
      },
    },
  );
  const match = async (text) =>
    matchSignals(await tableOf(text, isSignalHeader), 'list.csv', pack.graph, createSearch(pack));

  it.each([
    ['one column', 'Intersection\nMAIN ST @ OAK AVE\nElm Rd / Main St'],
    ['no heading', 'Main St & Oak Ave\nElm Rd and Main St'],
    ['two columns', 'No.,Major Street,Minor Street,Cabinet\n1,Main St,Oak Ave,NEMA\n2,Elm Rd,Main St,NEMA'],
    ['two columns and no heading', 'Main St,Oak Ave\nElm Rd,Main St'],
    ['a title', 'Signals of the county\n\nID;Location\n7;Main St at Oak Ave\n8;Main St & Elm Rd'],
  ])('reads %s', async (_, text) => {
    const preview = await match(text);
    expect(statuses(preview)).toEqual(['ready', 'ready']);
    expect(preview.rows[0].choices[0].edit).toMatchObject({
      control: 'preemptionSignal',
      geometry: { coordinates: [at('B').lon, at('B').lat] },
    });
  });

  it('shows every row, and guesses none', async () => {
    const preview = await match('Nowhere & Never\nMain St & Bow Ln\nMian St & Oak Ave\nMain & Elm\nElm Rd & Main St');
    expect(statuses(preview)).toEqual(['unmatched', 'unsure', 'unsure', 'ready', 'unchanged']);
    expect(preview.rows[1].choices).toHaveLength(2);
  });

  it('obeys a column that says which have pre-emption', async () => {
    const text = 'Intersection,Pre-emption\nMain & Oak,No\nMain & Oak,planned\nMain & Oak,\nMain & Elm,Y';
    expect(statuses(await match(text))).toEqual(['unchanged', 'unsure', 'unchanged', 'ready']);
  });

  it('refuses a list of something else', async () => {
    await expect(match('Name,Rank\nAl,Chief')).rejects.toThrow(/list\.csv: no column names intersections/);
  });
});

describe('a list of flow tests', () => {
  const ids = ['H-012', '0034', 'twin', 'twin', '1-23', 'K9'];
  const hydrants = ids.map((id, i) => ({ id, kind: 'hydrant', lat: 38, lon: -78 + i / 100, flowGpm: 500 }));
  const match = async (text) => matchFlows(await tableOf(text, isFlowHeader), 'list.csv', hydrants);

  it.each([
    ['H-012,"1,250"', 'ready', 1250],
    ['h12,900 gpm', 'ready', 900],
    ['34,0', 'ready', 0],
    ['K9,500', 'unchanged', undefined],
    ['twin,700', 'unsure', 700],
    ['K9,700\nK9,800', 'unsure', 700],
    ['12-3,700', 'unmatched', undefined],
    [',700', 'unmatched', undefined],
    ['K9,n/a', 'unmatched', undefined],
    ['K9,1.250', 'unmatched', undefined],
    ['K9,-5', 'unmatched', undefined],
  ])('reads %j as %s', async (row, status, flowGpm) => {
    const [first] = (await match(`Hydrant #,Flow (GPM)\n${row}`)).rows;
    expect([first.status, first.choices[0]?.edit.flowGpm]).toEqual([status, flowGpm]);
  });

  it.each([
    ['ID,Static,Test Flow,Flow at 20 psi\nK9,70,900,1400', 1400],
    ['ID,Flow test date,Flow (L/min)\nK9,2020-01-02,3785', 1000],
    ['ID,Flow Test 2025,GPM\nK9,passed,800', 800],
  ])('picks the flow from %j', async (text, flowGpm) => {
    expect((await match(text)).rows[0].choices[0].edit.flowGpm).toBe(flowGpm);
  });

  it('names a missing column', async () => {
    await expect(match('Hydrant ID,Static\nK9,70')).rejects.toThrow(/"Flow GPM". It has: Hydrant ID, Static/);
  });
});
