export const importingRequests = {};
