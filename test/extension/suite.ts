// What VS Code loads and runs.
export async function run() {
  const { default: Mocha } = await import('mocha');
  const mocha = new Mocha({ ui: 'bdd', timeout: 60_000, color: false });
  mocha.suite.emit('pre-require', globalThis, 'extension', mocha);
  await import('./commands.test');
  await new Promise<void>((passed, failed) => {
    const runner = mocha.run((failures) =>
      failures > 0 || runner.total === 0 ? failed(new Error(`${failures} failed`)) : passed(),
    );
  });
}
