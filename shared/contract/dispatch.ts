export const dispatchRequests = {};

export type DispatchEvents = unknown;
