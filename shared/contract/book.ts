export const bookRequests = {};
