export const overlayRequests = {};

export type OverlayEvents = unknown;
