// Loaded before the command: says how much was resident at the most, in kB of 1,000 bytes.
process.on('exit', () => console.error(`peak ${Math.round(1.024 * process.resourceUsage().maxRSS)}`));
