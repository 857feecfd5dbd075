export const basisRequests = {};
