export const tileRequests = {};
