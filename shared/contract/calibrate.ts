export const calibrateRequests = {};
