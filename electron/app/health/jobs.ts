export const healthJobs = {};
