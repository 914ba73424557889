export const importingJobs = {};
