export const waterRequests = {};
