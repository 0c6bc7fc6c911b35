// Loaded before the command: says the most that had been resident by the end of each tenth of the run, in kB of
// 1,000 bytes.
const peak = () => Math.round(1.024 * process.resourceUsage().maxRSS);
const history = [];
setInterval(() => history.push(peak()), 100).unref();
process.on('exit', () => {
  history.push(peak());
  const tenths = Array.from(
    { length: 10 },
    (_, k) => history[Math.ceil((history.length * (k + 1)) / 10) - 1],
  );
  console.error(`peaks ${tenths.join(' ')}`);
});
