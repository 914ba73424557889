export const coverageRequests = {};
