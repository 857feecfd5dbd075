export const surveyRequests = {};
