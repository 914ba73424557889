import { readdirSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { turnout } from '../../tests/support/cli';
import { nmea, rmc, taip } from '../../tests/support/drives';
import { describeWithRealData, realData } from '../../tests/support/real-data';
import { scratchFile } from '../../tests/support/scratch';
import { readLog } from './read-log';

async function fixesIn(...chunks) {
  const fixes = [];
  for await (const fix of readLog(Readable.from(chunks.map((chunk) => Buffer.from(chunk))), 'log')) fixes.push(fix);
  return fixes;
}

const PLACE = '3830.0000,N,07815.0000,W';
const RMC = `GPRMC,101500.00,A,${PLACE},10.0,90.0,140326,,,A`;
const gga = (time, quality = 1) => nmea(`GPGGA,${time},${PLACE},${quality},08,1.0,100.0,M,,M,,`);
const PV = 'RPV36900+3850000-0782500002009012;ID=7';
const at = (second, lat = 38.5) => rmc({ lat, lon: -78.25, time: new Date(second * 1000 + 1.7e12).toISOString() });

describe('NMEA', () => {
  it('merges the sentences of one instant into one fix', async () => {
    expect(await fixesIn(gga('101500') + nmea(RMC) + nmea(`GPGLL,${PLACE},101500.00,A,A`))).toEqual([
      { lat: 38.5, lon: -78.25, speedMps: 5.144, headingDeg: 90, time: '2026-03-14T10:15:00.000Z' },
    ]);
  });

  it('takes speed and heading from VTG, and marks a date that the receiver did not give', async () => {
    const [fix] = await fixesIn(gga('101500') + nmea('GPVTG,45.0,T,,M,,N,36.0,K,A'));
    expect(fix).toMatchObject({ speedMps: 10, headingDeg: 45, dateAssumed: true });
  });

  it('carries the date over midnight', async () => {
    const fixes = await fixesIn(nmea(RMC.replace('101500', '235959')) + gga('000000'));
    expect(fixes.map(({ time }) => time)).toEqual(['2026-03-14T23:59:59.000Z', '2026-03-15T00:00:00.000Z']);
  });

  it('keeps each fix of a receiver that gives five a second', async () => {
    const times = ['00.00', '00.20', '00.40', '00.60', '00.80', '01.00'];
    expect(await fixesIn(...times.map((time) => gga(`1015${time}`) + nmea(RMC.replace('00.00', time))))).toHaveLength(
      6,
    );
  });

  it('keeps half-seconds apart when a sentence is lost', async () => {
    expect(await fixesIn(gga('101500.00') + nmea(RMC.replace('00.00', '00.50')))).toHaveLength(2);
  });

  it.each([
    ['a wrong checksum', nmea(RMC).replace('3830', '3831')],
    ['no checksum', `$${RMC}\r\n`],
    ['a void fix', nmea(RMC.replace(',A,', ',V,'))],
    ['a simulated fix', nmea(RMC.replace(/A$/, 'S'))],
    ['quality 0', gga('101500', 0)],
    ['0,0', nmea(RMC.replace(PLACE, '0000.0000,N,00000.0000,E'))],
    ['75 minutes of arc', nmea(RMC.replace('3830', '3875'))],
    ['latitude 98', nmea(RMC.replace('3830', '9830'))],
    ['no hemisphere', nmea(RMC.replace(',W,', ',,'))],
    ["a maker's own sentence", nmea(RMC.replace('GP', 'PG'))],
    ['a sentence quoted in a note', `# as in ${nmea(RMC)}`],
    ['TAIP with a wrong checksum', taip(PV).replace('385', '386')],
    ['TAIP with no fix', taip(PV.replace('12;', '92;'))],
    ['TAIP that is unusable', taip(PV.replace('12;', '10;'))],
    ['TAIP cut short', `>${PV.slice(0, 25)}\n`],
  ])('finds no fix in %s', async (_, text) => expect(await fixesIn(text)).toEqual([]));
});

it.each([
  ['a router’s id in front', `rig7,${nmea(RMC)}`],
  ['no line end', nmea(RMC).trim()],
  ['half a sentence before it', `$GPGGA,1015${nmea(RMC)}`],
  ['a megabyte of noise before it', `$${'x'.repeat(2 ** 20)}${nmea(RMC)}`],
  ['UTF-16', Buffer.from(`\ufeff${nmea(RMC)}`, 'utf16le')],
  ['TAIP', taip(PV)],
  ['TAIP with neither checksum nor end', `>${PV}`],
])('reads a fix with %s', async (_, text) => expect(await fixesIn(text)).toMatchObject([{ lat: 38.5, lon: -78.25 }]));

describe('wild jumps', () => {
  const lats = async (...values) => (await fixesIn(...values.map((lat, i) => at(i, lat)))).map(({ lat }) => lat);

  it('drops them, singly, in a short run or at the end', async () => {
    expect(await lats(38, 38, 39, 38, 40, 40, 40, 38, 41, 42, 43, 44, 45, 46)).toEqual([38, 38, 38, 38]);
  });

  it('believes five fixes that agree', async () => {
    expect(await lats(38, 38, 39, 39, 39, 39, 39)).toEqual([38, 38, 39, 39, 39, 39, 39]);
  });

  it('believes a long way covered in a long silence', async () => {
    expect(await fixesIn(at(0), at(1), at(600, 38.6))).toHaveLength(3);
  });
});

describe('turnout gps', () => {
  it('reads standard input, and stops at --count', async () => {
    const { exitCode, jsonLines } = await turnout(['gps', '-', '--count', '2'], { stdin: at(0) + at(1) + at(2) });
    expect([exitCode, jsonLines.length]).toEqual([0, 2]);
  });

  it.each([
    [() => scratchFile('void.log', gga('101500', 0)), 1, /no valid NMEA or TAIP fix in .*void\.log/],
    [() => 'absent.log', 2, /absent\.log: there is no such file/],
    [() => 'udp://127.0.0.1', 2, /udp:\/\/ADDRESS:PORT/],
    [() => 'tcp://127.0.0.1:70000', 2, /tcp:\/\/HOST:PORT/],
  ])('says what is wrong (%#)', async (source, exitCode, cause) => {
    expect(await turnout(['gps', source()])).toMatchObject({
      exitCode,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });
});

/** Sound RMC and GGA sentences where a log was cut. gpsd waits for the rest of the burst, so it never reports them. */
const CUT_SHORT = { 'bt451.log': ['2009-12-09T15:25:08.500Z', '2009-12-09T14:33:08.500Z'] };

describeWithRealData('real receivers', () => {
  const bytesOf = (name) => readFileSync(realData('gps', name));
  const logs = readdirSync(realData('gps')).filter((name) => name.endsWith('.log'));

  it.each(logs)('%s agrees with gpsd', async (name) => {
    const lines = bytesOf(`${name}.chk`).toString().split('\n');
    const reports = lines.filter((line) => line.includes('"TPV"')).map((line) => JSON.parse(line));
    const located = reports.filter(({ mode, lat }) => mode >= 2 && lat !== undefined);
    const fixes = await fixesIn(bytesOf(name));
    const agree = (fix, tpv) =>
      Math.abs(fix.lat - tpv.lat) < 1e-8 && Math.abs(fix.lon - tpv.lon) < 1e-8 && (!tpv.time || tpv.time === fix.time);
    const beyond = fixes.filter((fix) => !located.some((tpv) => agree(fix, tpv)));
    expect(beyond.map(({ time }) => time)).toEqual(CUT_SHORT[name] ?? []);
    expect(
      located.filter((tpv) => !fixes.some((fix) => agree(fix, tpv))),
      'missed',
    ).toEqual([]);
    expect(new Set(fixes.map(({ time }) => time)).size).toBe(fixes.length);
    for (const fix of fixes) {
      const { speed, track } = located.findLast((tpv) => tpv.time === fix.time) ?? {};
      if (speed !== undefined) expect(fix.speedMps).toBeCloseTo(speed, 2);
      if (track !== undefined) expect(fix.headingDeg).toBeCloseTo(track, 2);
    }
  });

  it.each([...logs, 'taip-samples.txt'])('%s reads the same however it is split', async (name) => {
    const bytes = bytesOf(name).subarray(0, 8000);
    const whole = await fixesIn(bytes);
    const splitEvery = (sizes) => {
      const chunks = [];
      for (let from = 0; from < bytes.length; from += chunks.at(-1).length) {
        chunks.push(bytes.subarray(from, from + sizes[chunks.length % sizes.length]));
      }
      return chunks;
    };
    const sizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
    const property = fc.asyncProperty(
      sizes,
      async (each) => void expect(await fixesIn(...splitEvery(each))).toEqual(whole),
    );
    await fc.assert(property, { seed: 1, numRuns: 6, examples: [[[1]]] });
  });

  it('reads all 4,469 fixes of a drive across midnight, in order', async () => {
    const times = (await fixesIn(bytesOf('nevada-drive.nmea'))).map(({ time }) => time);
    expect(times).toHaveLength(4469);
    expect(times).toEqual([...new Set(times)].sort());
  });

  it('decodes the TAIP samples, but for the one with a bad checksum', async () => {
    const fixes = await fixesIn(bytesOf('taip-samples.txt'));
    expect(fixes).toHaveLength(14);
    expect(fixes).toContainEqual(expect.objectContaining({ lat: 33.7885218, lon: -85.7685155, speedMps: 0 }));
    expect(fixes).toContainEqual(
      expect.objectContaining({ lat: 35.70173, lon: 139.77427, speedMps: 14.305, headingDeg: 32 }),
    );
    expect(fixes.map(({ lat }) => lat)).not.toContain(37.39438);
  });
});
