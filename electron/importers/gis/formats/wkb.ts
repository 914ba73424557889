import { collected, type Position, type Shape } from '../layer';

const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const EMPTY_FLAG = 0x10;
const MAX_DEPTH = 8;
const [POINT, LINE, POLYGON, ARC, COMPOUND_CURVE, CURVE_POLYGON, MULTI_SURFACE] = [1, 2, 3, 8, 9, 10, 12];
const ARC_STEP_RADIANS = Math.PI / 18;

/** The points after `a` on the circle through all three. */
function alongArc(a: Position, b: Position, c: Position): Position[] {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
  const [cross, bb, cc] = [2 * (bx * cy - by * cx), bx * bx + by * by, cx * cx + cy * cy];
  if (cc > 0 && !(Math.abs(cross) > cc * 1e-6)) return [b, c];
  const [x, y] = cc === 0 ? [bx / 2, by / 2] : [(cy * bb - by * cc) / cross, (bx * cc - cx * bb) / cross];
  const [start, turn, radius] = [Math.atan2(-y, -x), cross < 0 ? -1 : 1, Math.hypot(x, y)];
  const sweep = (turn * (Math.atan2(cy - y, cx - x) - start) + 4 * Math.PI) % (2 * Math.PI) || 2 * Math.PI;
  const steps = Math.ceil(sweep / ARC_STEP_RADIANS);
  const between = Array.from({ length: steps - 1 }, (_, i): Position => {
    const angle = start + (turn * sweep * (i + 1)) / steps;
    return [a[0] + x + radius * Math.cos(angle), a[1] + y + radius * Math.sin(angle)];
  });
  return [...between, c];
}

/** A GeoPackage geometry: a short header, then well-known binary. Throws a RangeError if it is malformed. */
export function readGeometry(blob: Uint8Array): Shape | undefined {
  const envelopeBytes = ENVELOPE_BYTES.at((blob[3] >> 1) & 7);
  if (blob[0] !== 0x47 || blob[1] !== 0x50 || envelopeBytes === undefined) throw new RangeError();
  if (blob[3] & EMPTY_FLAG) return undefined;
  const view = new DataView(blob.buffer, blob.byteOffset, blob.length);
  let at = 8 + envelopeBytes;

  function geometry(depth: number): Shape | undefined {
    const little = view.getUint8(at++) === 1;
    const whole = () => view.getUint32((at += 4) - 4, little);
    const real = () => view.getFloat64((at += 8) - 8, little);
    const code = whole();
    const [type, extras] = [code % 1000, Math.floor(code / 1000)];
    if (depth > MAX_DEPTH || extras > 3 || type < POINT || type > MULTI_SURFACE) throw new RangeError();
    const position = (): Position => {
      const point: Position = extras & 1 ? [real(), real(), real()] : [real(), real()];
      if (extras & 2) real();
      return point;
    };
    const several = <T>(read: () => T): T[] => {
      const length = whole();
      if (length * 4 > blob.length - at) throw new RangeError();
      return Array.from({ length }, read);
    };
    if (type === POINT) return { type: 'point', parts: [[position()]] };
    if (type === LINE) return { type: 'line', parts: [several(position)] };
    if (type === POLYGON) return { type: 'area', parts: several(() => several(position)) };
    if (type === ARC) {
      const points = several(position);
      const curve = points.flatMap((c, i) => (i === 0 ? [c] : i % 2 ? [] : alongArc(points[i - 2], points[i - 1], c)));
      return { type: 'line', parts: [curve] };
    }
    const members = collected(several(() => geometry(depth + 1)));
    if (members && type === COMPOUND_CURVE) return { type: 'line', parts: [members.parts.flat()] };
    return members && type === CURVE_POLYGON ? { type: 'area', parts: members.parts } : members;
  }
  return geometry(0);
}
