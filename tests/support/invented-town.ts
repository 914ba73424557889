import { offsetBy, toPoint, type LonLat, type Point } from '../../shared/geometry';
import type { RoadAttributes, RoadLabel } from '../../shared/road';
import { emptyFacts, type AddressFact } from '../../electron/importers/facts';
import { buildPack } from '../../electron/map/build-pack';
import type { MapPack } from '../../electron/map/pack';

const ORIGIN: LonLat = [-76.8, 39.4];

/** Metres east and north of the invented town's origin. */
export const at = (eastM: number, northM: number): Point => toPoint(offsetBy(ORIGIN, eastM, northM));

const RESIDENTIAL: RoadAttributes = {
  roadClass: 'residential',
  access: 'public',
  speedMps: 11,
  lanes: 2,
  median: 'no',
  speedOrigin: 'inferred',
  lanesOrigin: 'inferred',
  medianOrigin: 'inferred',
};

/** A map for search's tests, full of names that are easy to confuse. */
export function inventedTown({ lots = {} }: { lots?: Record<string, string> } = {}): MapPack {
  const facts = emptyFacts('Elmstead');
  const spots: string[] = [];
  const pointOf = (spot: string) => at(Number(spot.split(',')[0]), Number(spot.split(',')[1]));
  const vertexAt = (spot: string) => (spots.includes(spot) ? spots.indexOf(spot) : spots.push(spot) - 1);
  const road = (label: string | RoadLabel, line: string, more?: Partial<RoadAttributes>) =>
    facts.roads.push({
      label: typeof label === 'string' ? { name: label } : label,
      vertices: line.split(' ').map(vertexAt),
      attributes: { ...RESIDENTIAL, ...more },
    });
  const house = (number: string, street: string, spot: string, more?: Partial<AddressFact>) =>
    facts.addresses.push({ number, street, ...pointOf(spot), town: 'Elmstead', postcode: '21999', ...more });

  road('North Main Street', '0,0 0,200 0,400 0,600 0,800 0,1000 0,1200');
  road('South Main Street', '0,0 0,-200 0,-400 0,-600 0,-800');
  road('Quillfeather Drive', '-300,0 0,0 300,0 600,0 990,0 1010,0');
  road('Larkmoor Circle', '300,0 300,150 600,150 600,0');
  road('5th Avenue', '0,200 -400,200');
  road('6th Avenue', '0,400 -400,400');
  road('Saint Charles Court', '0,600 -400,600');
  road('7 1/2 Street Southwest', '0,800 -400,800');
  road('S Street', '0,-200 -400,-200');
  road('South Street', '0,-400 -400,-400');
  road('North 500 West', '0,-600 -400,-600');
  road('Praça da República', '0,-800 -400,-800');
  road('Hauptstraße', '0,1000 -400,1000');
  road('McAdam Lane', '0,1200 -400,1200');
  road('Old Court Road', '0,1000 400,1000');
  road('Martin Luther King Jr. Boulevard', '0,1200 400,1200');
  road('Osier Road', '5000,0 5400,0');
  road('Osier Road', '0,400 400,400');
  const pike = { name: 'Kestrel Pike', refs: ['US 29'], aliases: ['Old Post Road'] };
  road(pike, '1010,-500 1010,0 1010,500', { oneWay: 'forward', roadClass: 'primary' });
  road(pike, '990,500 990,0 990,-500', { oneWay: 'forward', roadClass: 'primary' });
  road({ name: '', refs: ['I 95'] }, '800,-500 800,500', { roadClass: 'motorway', bridge: true });
  road('', '3000,0 3040,40 3000,80 2960,40 3000,0', { roundabout: true, oneWay: 'forward' });
  road('Tansy Trail', '3000,0 3000,-300');
  road('Wren Brook Road', '3040,40 3300,40');
  facts.vertexLon = spots.map((spot) => pointOf(spot).lon);
  facts.vertexLat = spots.map((spot) => pointOf(spot).lat);

  house('100', 'N Main St', '20,100');
  house('102', 'N Main St', '20,120');
  house('100', 'S Main St', '20,-100');
  house('410', 'Quillfeather Drive', '50,20');
  house('418', 'Quillfeather Drive', '130,20');
  house('418', 'Quillfeather Drive', '190,60', { unit: '4B' });
  for (const [unit, spot] of Object.entries(lots)) house('700', 'Quillfeather Drive', spot, { unit });
  house('411', 'Quillfeather Drive', '50,-20');
  house('12 1/2', 'Fifth Ave', '-50,220');
  house('14A', 'Fifth Ave', '-80,220');
  house('89-12', 'Fifth Ave', '-110,220');
  house('N56W12345', 'Fifth Ave', '-140,220');
  house('20;22', 'Fifth Ave', '-170,220');
  house('3', 'St. Charles Ct', '-50,620');
  house('300', '7 1/2 St SW', '-50,820');
  house('9', 'South Street', '-50,-380');
  house('150', 'N 500 W', '-50,-580');
  house('25', 'Praça da República', '-50,-780');
  house('12a', 'Hauptstraße', '-50,1020');
  house('8', 'McAdam Lane', '-50,1220');
  house('8', 'McAdam Lane', '-200,1205', { accessPoint: true });
  house('900', 'Osier Road', '200,420');
  house('900', 'Osier Road', '5200,20', { town: 'Fen Mills', postcode: '21888' });
  house('16', 'Old Court Road', '100,1020');
  house('10', 'Old Elm Court', '100,1100');
  house('50', 'Old Elm Court', '200,1100');
  house('52', 'South Old Elm Court', '900,1100');
  house('2/1', 'Hauptstraße', '-90,1020');
  house('1400', 'Kestrel Pike', '1040,300');
  const line: LonLat[] = [offsetBy(ORIGIN, 0, 400), offsetBy(ORIGIN, -400, 400)];
  facts.addressRanges.push(
    { street: '6th Ave', from: 1201, to: 1299, parity: 'odd', side: 'right', line },
    { street: '6th Ave', from: 1200, to: 1298, parity: 'even', side: 'left', line },
  );
  facts.places.push(
    { kind: 'station', name: 'Elmstead Volunteer Fire Company Station 41', ...at(30, 700) },
    { kind: 'school', name: 'Pellam Elementary School', ...at(30, 900) },
    { kind: 'mile-marker', name: '', ref: '12', street: 'I 95', ...at(800, 200) },
  );
  facts.exits.push({ vertex: vertexAt('800,500'), ref: '4B' });
  return buildPack(facts);
}
