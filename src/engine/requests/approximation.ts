export const approximationRequests = {};
