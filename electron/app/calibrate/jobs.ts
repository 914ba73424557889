export const calibrateJobs = {};
