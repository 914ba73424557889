import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scratchDir } from '../../tests/support/scratch';
import { sampleFacts } from '../importers/sample';
import { buildPack } from './build-pack';
import { decodePack, encodePack, isPackFile, readPack, writePack } from './pack-file';

const pack = buildPack(sampleFacts());
const bytes = () => new Uint8Array(Buffer.concat(encodePack(pack)));
const decode = (data) => decodePack(data.slice().buffer, 'town.turnout');

describe('a pack file', () => {
  it('reads back as it was written, and leaves no temporary file', async () => {
    const folder = scratchDir();
    await writePack(join(folder, 'town.map'), pack);
    expect(await readPack(join(folder, 'town.map'))).toEqual(pack);
    expect(readdirSync(folder)).toEqual(['town.map']);
    expect(await isPackFile(join(folder, 'town.map'))).toBe(true);
    writeFileSync(join(folder, 'other.json'), '{}');
    expect(await isPackFile(join(folder, 'other.json'))).toBe(false);
    await expect(readPack(join(folder, 'gone.turnout'))).rejects.toThrow(/gone\.turnout: there is no such file/);
  });

  it('finds a changed byte in any part of a file', async () => {
    const path = join(scratchDir(), 'town.turnout');
    const { length } = bytes();
    for (const at of [56, length >> 5, length >> 1, length - 1]) {
      writeFileSync(
        path,
        bytes().map((byte, i) => (i === at ? byte ^ 1 : byte)),
      );
      await expect(readPack(path)).rejects.toThrow(/checksum/);
    }
  });

  it('loads its arrays as views of the file', () => {
    const { buffer } = bytes();
    expect(decodePack(buffer, 'town.turnout').graph.edgeHead.buffer).toBe(buffer);
  });

  it('says when it is cut short, changed, or from a later release', () => {
    expect(() => decode(bytes().subarray(0, 5000))).toThrow(/town\.turnout is a damaged map pack: it is cut short/);
    expect(() => decode(bytes().fill(7, 4000, 4010))).toThrow(/checksum/);
    expect(() => decode(bytes().fill(9, 8, 9))).toThrow(/version 9.*Update Turnout/);
    expect(() => decode(new Uint8Array(0))).toThrow(/not a map pack/);
  });

  it('refuses any changed byte and any cut, by name', () => {
    const whole = bytes();
    const position = fc.oneof(fc.nat(70), fc.nat(whole.length - 1));
    fc.assert(
      fc.property(position, fc.integer({ min: 1, max: 255 }), fc.boolean(), (at, flip, cut) => {
        const changed = whole.slice(0, cut ? at : undefined);
        if (!cut) changed[at] ^= flip;
        expect(() => decode(changed)).toThrow(/^town\.turnout /);
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});
