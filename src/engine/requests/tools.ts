export const toolRequests = {};
