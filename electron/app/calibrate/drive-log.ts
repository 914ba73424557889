import { basename } from 'node:path';
import { Readable } from 'node:stream';
import { SaxesParser } from 'saxes';
import { MAX_DRAFT_VIAS, type Draft } from '../../../shared/calibrate/recorded';
import { messageOf, TurnoutError } from '../../../shared/errors';
import { distanceM, pointSchema, toLonLat, type Point } from '../../../shared/geometry';
import { decodeText, readBytes } from '../../files/text';
import { readLog } from '../../gps/read-log';

const MAX_LOG_BYTES = 32 * 2 ** 20;
/** Far enough apart that a fix's error cannot reverse their order, and near enough to fix the streets between. */
const VIA_EVERY_M = 150;

const apartM = (a: Point, b: Point) => distanceM(toLonLat(a), toLonLat(b));

/** The track's points, or else the route's. */
function gpxPoints(text: string, fileName: string): Point[] {
  const points = { trkpt: [] as Point[], rtept: [] as Point[] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes: { lat, lon } }) => {
    const kind = name.replace(/^.*:/, '');
    if (kind !== 'trkpt' && kind !== 'rtept') return;
    const { data } = pointSchema.safeParse({ lat: Number(lat || NaN), lon: Number(lon || NaN) });
    if (data) points[kind].push(data);
    else parser.fail('a point needs "lat" and "lon" in degrees.');
  });
  try {
    parser.write(text.trimStart()).close();
  } catch (error) {
    throw new TurnoutError('bad-input', `${fileName} is not valid GPX, at ${messageOf(error)}`);
  }
  return points.trkpt.length > 0 ? points.trkpt : points.rtept;
}

async function pointsIn(path: string): Promise<Point[]> {
  const bytes = await readBytes(path, MAX_LOG_BYTES);
  const text = decodeText(bytes);
  if (/<(\w+:)?gpx[\s>]/.test(text.slice(0, 4096))) return gpxPoints(text, basename(path));
  const points: Point[] = [];
  for await (const { lat, lon } of readLog(Readable.from([bytes]), basename(path))) points.push({ lat, lon });
  return points;
}

/** A GPS log of one run, as a route to confirm. Of a run there and back, it takes the way there. */
export async function readDrive({ path }: { path: string }): Promise<{ draft: Draft; note?: string }> {
  const points = await pointsIn(path);
  const [from] = points;
  const awayM = points.map((point) => apartM(from, point));
  const farthest = awayM.reduce((best, distance, i) => (distance > awayM[best] ? i : best), 0);
  if (points.length < 2 || awayM[farthest] < VIA_EVERY_M) {
    throw new TurnoutError('bad-input', `${basename(path)} holds no drive: its positions never leave one spot.`);
  }
  const comesBack = awayM[points.length - 1] < awayM[farthest] / 2;
  const end = comesBack ? farthest : points.length - 1;
  const via: Point[] = [];
  for (const point of points.slice(0, end)) if (apartM(via.at(-1) ?? from, point) >= VIA_EVERY_M) via.push(point);
  if (via.length > MAX_DRAFT_VIAS) {
    const limitKm = (MAX_DRAFT_VIAS * VIA_EVERY_M) / 1000;
    throw new TurnoutError(
      'bad-input',
      `${basename(path)} holds over ${limitKm} km of driving. Load one run at a time.`,
    );
  }
  const note = comesBack
    ? 'This log comes back toward its start, so only the way to its farthest point is used.'
    : undefined;
  return { draft: { from, to: points[end], via }, note };
}
