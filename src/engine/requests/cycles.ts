export const cycleRequests = {};
