export const drillRequests = {};
