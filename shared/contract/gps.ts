export const gpsRequests = {};

export type GpsEvents = unknown;
