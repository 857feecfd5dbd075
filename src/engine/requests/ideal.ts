export const idealRequests = {};
