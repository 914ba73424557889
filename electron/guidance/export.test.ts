import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { inventedRoute } from '../../tests/support/invented-route';
import { routeToGeoJson, routeToGpx } from './export';

function parse(xml) {
  const elements = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => elements.push({ name: tag.name, uri: tag.uri, attributes: tag.attributes, text: '' }));
  parser.on('text', (text) => text.trim() && (elements.at(-1).text += text));
  parser.write(xml).close();
  return elements;
}

describe('GPX', () => {
  it('holds the steps as a route and the line as a track', () => {
    const elements = parse(routeToGpx(inventedRoute()));
    const at = (name) =>
      elements
        .filter((each) => each.name === name)
        .map(({ attributes }) => [+attributes.lon.value, +attributes.lat.value]);
    expect(elements[0].uri).toBe('http://www.topografix.com/GPX/1/1');
    expect(at('rtept')).toEqual(inventedRoute().steps.map((step) => step.location));
    expect(at('trkpt')).toEqual(inventedRoute().geometry.coordinates);
  });

  it('keeps markup as text and drops what XML cannot hold', () => {
    const elements = parse(routeToGpx(inventedRoute({ via: '<b>A & "B"</b>]]>\u0000\u001b\ud800\uffff São 🚒' })));
    expect(elements.map((each) => each.text)).toContain('<b>A & "B"</b>]]> São 🚒');
  });

  it('writes no exponent near the equator', () => {
    const gpx = routeToGpx(
      inventedRoute({
        geometry: {
          type: 'LineString',
          coordinates: [
            [1e-7, 0],
            [180, 0],
          ],
        },
      }),
    );
    expect(gpx).toContain('lat="0.0000000" lon="0.0000001"');
    expect(gpx).toContain('lon="-180.0000000"');
  });
});

it('writes GeoJSON with the line first, then the steps', () => {
  const route = inventedRoute();
  const [line, ...steps] = routeToGeoJson(route).features;
  expect(line).toMatchObject({ geometry: route.geometry, properties: { distanceM: 1000, durationS: 100 } });
  expect(steps.map((step) => step.properties.maneuver)).toEqual(['depart', 'arrive']);
  expect(steps[1].geometry).toEqual({ type: 'Point', coordinates: route.steps[1].location });
});
