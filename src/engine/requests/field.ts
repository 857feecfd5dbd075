export const fieldRequests = {};
